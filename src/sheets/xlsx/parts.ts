import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";

/** The XML files inside an .xlsx file, by their paths. */
export type Parts = Record<string, string>;

const FONT_ORDER = "b i strike u vertAlign sz color name family charset scheme".split(" ");

/** Mends what hucre writes otherwise than Excel does. `edit` may change the parts further. */
export function finishedFile(file: Uint8Array, edit?: (parts: Parts) => void): Uint8Array {
  const parts = mapValues(unzipSync(file), (bytes, path) => mended(strFromU8(bytes), path));
  edit?.(parts);
  // With a fixed date, the same workbook makes the same file.
  return zipSync(
    mapValues(parts, (xml) => strToU8(xml)),
    { mtime: "2000-01-01T12:00" },
  );
}

function mended(xml: string, path: string): string {
  // Excel bends a line that does not say that it is straight.
  if (path.startsWith("xl/charts/"))
    return xml.replaceAll("</c:yVal></c:ser>", '</c:yVal><c:smooth val="0"/></c:ser>');
  if (path !== "xl/styles.xml") return xml;
  const rank = (element: string): number => FONT_ORDER.indexOf(/\w+/.exec(element)![0]);
  return xml.replace(/<font>(.+?)<\/font>/g, (_, inner: string) => {
    const elements = inner.match(/<[^>]+>/g)!.sort((a, b) => rank(a) - rank(b));
    return `<font>${elements.join("")}</font>`;
  });
}

function mapValues<From, To>(
  files: Record<string, From>,
  convert: (content: From, path: string) => To,
): Record<string, To> {
  return Object.fromEntries(
    Object.entries(files).map(([path, each]) => [path, convert(each, path)]),
  );
}
