import { TooLarge, unzipped, type Parts } from "../zip";
import { parsed } from "./xml";

/** Its message tells the user why a file cannot be opened. */
export class Unreadable extends Error {}

const SAVE_AS = "Save it as an Excel Workbook (.xlsx) and open that.";

const startsWith = (file: Uint8Array, ...bytes: number[]): boolean =>
  bytes.every((byte, index) => file[index] === byte);
const isZip = (file: Uint8Array): boolean => startsWith(file, 0x50, 0x4b, 3, 4);
/** The container of both an .xls file and an encrypted .xlsx file. */
const isCompound = (file: Uint8Array): boolean => startsWith(file, 0xd0, 0xcf, 0x11, 0xe0);

/** By its first bytes, since exports often carry the wrong extension. */
export function looksLikeWorkbook(file: Uint8Array): boolean {
  return isZip(file) || isCompound(file);
}

/** The parts of an .xlsx file, and the links between them. */
export class Package {
  readonly workbookPath: string;

  private constructor(readonly parts: Parts) {
    const path = this.linked("", "officeDocument")[0]?.path ?? "";
    if (path.endsWith(".bin")) throw new Unreadable(`It is a binary workbook (.xlsb). ${SAVE_AS}`);
    if ("mimetype" in parts) throw new Unreadable(`It is an OpenDocument file. ${SAVE_AS}`);
    if (!/workbook[^/]*\.xml$/i.test(path)) throw new Unreadable("It is not an Excel workbook.");
    this.workbookPath = path;
  }

  static async open(file: Uint8Array): Promise<Package> {
    if (isCompound(file)) {
      const encrypted = new TextDecoder("utf-16le").decode(file).includes("EncryptedPackage");
      throw new Unreadable(
        encrypted
          ? "It is encrypted. In Excel, save a copy without its password or its protecting label."
          : `It is in Excel's old format (.xls). ${SAVE_AS}`,
      );
    }
    if (!isZip(file)) throw new Unreadable("It is not an Excel workbook.");
    return new Package(await unzipped(file));
  }

  /** Excel ignores the case of a part's name. */
  find(path: string): string | undefined {
    const same = (each: string): boolean => each.toLowerCase() === path.toLowerCase();
    return this.parts[Object.keys(this.parts).find(same) ?? ""];
  }

  text(path: string): string {
    const text = this.find(path);
    if (text === undefined) throw new Error(`The part ${path} is missing.`);
    return text;
  }

  /** The parts that one links to, by the last word of the link's type. */
  linked(from: string, type: string): { id: string; path: string }[] {
    const links = this.find(from.replace(/[^/]*$/, "_rels/$&.rels"));
    return (links ? parsed(links).children : [])
      .filter(({ attributes }) => attributes.Type?.endsWith(`/${type}`))
      .map(({ attributes: { Id = "", Target = "" } }) => ({
        id: Id,
        path: decodeURI(new URL(Target, `file:///${from}`).pathname.slice(1)),
      }));
  }
}

/** Any failure while reading, in the user's words. */
export function asUnreadable(error: unknown): Error {
  if (error instanceof Unreadable || error instanceof TooLarge) return error;
  const cause = (error as Error).message.replace(/\.?$/, "");
  return new Unreadable(`It is damaged (${cause}). Open it in Excel and save it again.`);
}
