import type { Parts } from "./zip";

/** hucre cannot store an error as a formula's result, so one goes in as text behind this mark. */
export const ERROR_MARK = "\uFDD0";
const MARKED_ERROR = new RegExp(`t="str"(><f[^>]*>[^<]*</f><v>)${ERROR_MARK}`, "g");

const FONT_ORDER = "b i strike u vertAlign sz color name family charset scheme".split(" ");

/** Mends what hucre writes otherwise than Excel does. */
export function mend(parts: Parts): void {
  for (const [path, xml] of Object.entries(parts)) {
    // Unless a series says otherwise, Excel bends its line, and leaves its bars below 0 white.
    if (path.startsWith("xl/charts/"))
      parts[path] = xml
        .replaceAll("</c:yVal></c:ser>", '</c:yVal><c:smooth val="0"/></c:ser>')
        .replaceAll("</c:spPr><c:cat>", '</c:spPr><c:invertIfNegative val="0"/><c:cat>');
    if (path.startsWith("xl/worksheets/")) parts[path] = xml.replace(MARKED_ERROR, 't="e"$1');
  }
  const rank = (element: string): number => FONT_ORDER.indexOf(/\w+/.exec(element)![0]);
  parts["xl/styles.xml"] = parts["xl/styles.xml"].replace(
    /<font>(.+?)<\/font>/g,
    (_, inner: string) => {
      const elements = inner.match(/<[^>]+>/g)!.sort((a, b) => rank(a) - rank(b));
      return `<font>${elements.join("")}</font>`;
    },
  );
}
