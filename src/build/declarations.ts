import { join, relative, sep } from "node:path";
import ts from "typescript";
import { ROOT } from "./folders";
import type { Files } from "./plugins";

/** The library's types as TypeScript writes them, and an entry for each module system. */
export function declarationFiles(): Files {
  const entry = `export * from "./types/core/index.js";\n`;
  const files: Files = { "library/index.d.mts": entry, "library/index.d.cts": entry };
  const source = join(ROOT, "src");
  const program = ts.createProgram([join(source, "core/index.ts")], {
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    lib: ["lib.es2022.d.ts"],
    strict: true,
    declaration: true,
    emitDeclarationOnly: true,
    // Checking is `npm run typecheck`'s job.
    noCheck: true,
  });
  program.emit(undefined, (path, text) => {
    files[`library/types/${relative(source, path).replaceAll(sep, "/")}`] = text;
  });
  return files;
}
