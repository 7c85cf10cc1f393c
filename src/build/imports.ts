import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** Prettier gives every import the same form, so a pattern finds them in milliseconds. */
const IMPORT =
  /^(?:import|export) (type )?(?:[^;"]*? from )?"(\.[^"]*)"|\bimport\([^"]*"(\.[^"]*)"/gm;

/** The source file that `request` means in `folder`, if it means one of ours. */
export function sourceFile(folder: string, request: string): string | undefined {
  if (!request.startsWith(".")) return undefined;
  return [".ts", ".tsx", "/index.ts"].map((end) => join(folder, request + end)).find(existsSync);
}

export function importsOf(file: string, { types }: { types: boolean }): string[] {
  return [...readFileSync(file, "utf8").matchAll(IMPORT)]
    .filter(([, onlyTypes]) => types || !onlyTypes)
    .flatMap(([, , fixed, lazy]) => sourceFile(dirname(file), fixed ?? lazy) ?? []);
}

/** What `borrower` imports of the code that `lender` loads, so that a page with both has one copy. */
export function borrowedFiles(borrower: string, lender: string): string[] {
  const reached = (entry: string, ends = new Set<string>()): Set<string> => {
    const files = new Set([entry]);
    for (const file of files) {
      if (!ends.has(file)) importsOf(file, { types: false }).forEach((next) => files.add(next));
    }
    return files;
  };
  const lent = reached(lender);
  return [...reached(borrower, lent)].filter((file) => lent.has(file)).sort();
}

/** Each circle of imports that a walk from `files` meets, as the files on the way round. */
export function circlesFrom(files: string[]): string[][] {
  const circles: string[][] = [];
  const seen = new Set<string>();
  const visit = (file: string, path: string[]): void => {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file]);
    if (seen.has(file)) return;
    seen.add(file);
    for (const next of new Set(importsOf(file, { types: true }))) visit(next, [...path, file]);
  };
  for (const file of files) visit(file, []);
  return circles;
}
