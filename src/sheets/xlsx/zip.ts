import * as zip from "@zip.js/zip.js/index-native.cjs";

/** The XML files inside an .xlsx file, by their paths. Any other file is there, but empty. */
export type Parts = Record<string, string>;

const MOST_UNPACKED_BYTES = 150e6;
const IS_XML = /\.(xml|rels)$/i;

zip.configure({ useWebWorkers: false });

export class TooLarge extends Error {}

/** It holds each part to its stated size and its checksum, so a bomb or a damaged file throws. */
export async function unzipped(file: Uint8Array): Promise<Parts> {
  const entries = await new zip.ZipReader(new zip.Uint8ArrayReader(file)).getEntries();
  const parts: Parts = Object.create(null) as Parts;
  const wanted = entries.filter(({ filename }) => IS_XML.test(filename));
  if (wanted.reduce((sum, entry) => sum + entry.uncompressedSize, 0) > MOST_UNPACKED_BYTES)
    throw new TooLarge(`Unpacked, it is over the limit of ${MOST_UNPACKED_BYTES / 1e6} MB.`);
  for (const entry of entries) {
    const path = entry.filename.replaceAll("\\", "/");
    const isRead = IS_XML.test(path) && !entry.directory;
    parts[path] = isRead ? decoded(await entry.arrayBuffer({ checkCrc32: true })) : "";
  }
  return parts;
}

export async function zipped(parts: Parts): Promise<Uint8Array> {
  // Excel wants the plainest kind of zip. With a fixed date, one workbook always makes one file.
  const writer = new zip.ZipWriter(new zip.Uint8ArrayWriter(), {
    dataDescriptor: false,
    extendedTimestamp: false,
    zip64: false,
    lastModDate: new Date(2000, 0, 1),
  });
  for (const [path, xml] of Object.entries(parts))
    await writer.add(path, new zip.Uint8ArrayReader(new TextEncoder().encode(xml)));
  return writer.close();
}

function decoded(buffer: ArrayBuffer): string {
  const [first] = new Uint8Array(buffer);
  const encoding = { 0xff: "utf-16le", 0xfe: "utf-16be" }[first] ?? "utf-8";
  return new TextDecoder(encoding, { fatal: true }).decode(buffer);
}
