/**
 * jstat is one script of 15 kB gzipped, which a bundler cannot trim. We use only its special
 * functions, and their source file needs nothing but an object to add them to.
 */
export default function specialFunctionsOnly(source: string): string {
  return `var jStat = { fn: {} };\n${source}\nexport default jStat;\n`;
}
