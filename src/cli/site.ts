import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, sep } from "node:path";
import { DEPLOYMENT_META, deploymentNamed } from "../sheets/xlsx/deployment";
import { LOCAL_ADD_IN_URL } from "./addresses";
import { UserError } from "./user-error";

/** Lists what was written, so that a later release can tell its own files from anyone else's. */
const RECORD = ".patro-site.json";
const RECORD_FORMAT = 1;
/** Left by Finder and File Explorer in any folder that was looked at. */
const CLUTTER = /(^|\/)(\.DS_Store|Thumbs\.db|desktop\.ini)$/;
const NOT_FOR_THE_WEB = /^(cli\/|library\/|\.)/;

/** Writes the built add-in as a static site for `address`. Returns the address as it was written. */
export function writeSite(
  build: string,
  address: string,
  folder: string,
  deployed?: string,
): string {
  const url = siteUrl(address);
  if (deployed !== undefined && !deploymentNamed(deployed)) {
    throw new UserError(
      `--deployed must be admin, sideloaded, or a shared folder's network path such as \\\\computer\\folder. It was "${deployed}".`,
    );
  }
  if ((folder + sep).startsWith(build + sep)) {
    throw new UserError(`--out must lie outside ${build}, which holds PATRO's own files.`);
  }
  const earlier = ownFiles(folder);
  const files = listFiles(build).filter((file) => !NOT_FOR_THE_WEB.test(file));
  try {
    mkdirSync(folder, { recursive: true });
    // Recorded first, so that a run that is cut short can simply be repeated.
    writeRecord(folder, [...new Set([...earlier, ...files])]);
    for (const file of earlier) rmSync(join(folder, file));
    for (const file of files) {
      mkdirSync(dirname(join(folder, file)), { recursive: true });
      writeFileSync(
        join(folder, file),
        readdress(file, readFileSync(join(build, file)), url, deployed),
      );
    }
    writeRecord(folder, files);
  } catch (error) {
    throw new UserError(`Could not write the site in ${folder}: ${(error as Error).message}`);
  }
  return url;
}

function siteUrl(address: string): string {
  const url = /^https:\/\/[^/]/i.test(address) && URL.canParse(address) && new URL(address);
  if (!url) {
    throw new UserError(
      `--url must be a full HTTPS address, such as https://example.com/patro: Excel loads add-ins over HTTPS only. It was "${address}".`,
    );
  }
  if (
    url.username ||
    url.password ||
    url.search ||
    url.hash ||
    /\.(xml|html?)$/i.test(url.pathname)
  ) {
    throw new UserError(
      "--url must name a folder, with no file name, user name, password, ? or # in it.",
    );
  }
  return url.origin + url.pathname.replace(/\/+$/, "");
}

/** Every other file links by relative addresses. */
function readdress(file: string, content: Buffer, url: string, deployed?: string): Buffer | string {
  const replace = (text: string): string => content.toString().split(LOCAL_ADD_IN_URL).join(text);
  if (file === "manifest.xml") return replace(inAttribute(url));
  if (file === "index.html" && deployed) {
    const meta = `<meta name="${DEPLOYMENT_META}" content="${inAttribute(deployed)}" />`;
    return content.toString().replace("<title>", (title) => meta + title);
  }
  if (file === "functions.json") return replace(JSON.stringify(url).slice(1, -1));
  return content;
}

const inAttribute = (text: string): string =>
  text.replace(/[&"'<]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** The files of an earlier site in the folder. Refuses a folder that holds any other. */
function ownFiles(folder: string): string[] {
  if (!existsSync(folder)) return [];
  if (!statSync(folder).isDirectory()) {
    throw new UserError(`--out must be a folder, and ${folder} is a file.`);
  }
  const recorded = readRecord(folder);
  const own: string[] = [];
  const check = (prefix: string): void => {
    for (const entry of readdirSync(join(folder, prefix), { withFileTypes: true })) {
      const path = prefix + entry.name;
      if (entry.isDirectory() && isOurFolder(folder, path, recorded)) check(`${path}/`);
      else if (entry.isFile() && recorded?.includes(path)) own.push(path);
      else if (!(entry.isFile() && (CLUTTER.test(path) || (recorded && path === RECORD)))) {
        throw new UserError(
          `${folder} holds files that patro site did not write, such as ${path}. Nothing was changed. Choose a new or empty folder.`,
        );
      }
    }
  };
  check("");
  return own;
}

function isOurFolder(folder: string, path: string, recorded: string[] | undefined): boolean {
  if (!recorded) return false;
  return (
    recorded.some((file) => file.startsWith(`${path}/`)) ||
    readdirSync(join(folder, path)).length === 0
  );
}

function readRecord(folder: string): string[] | undefined {
  try {
    const { format, files } = JSON.parse(readFileSync(join(folder, RECORD), "utf8"));
    return format === RECORD_FORMAT ? files.map(String) : undefined;
  } catch {
    return undefined;
  }
}

function writeRecord(folder: string, files: string[]): void {
  writeFileSync(join(folder, RECORD), JSON.stringify({ format: RECORD_FORMAT, files }, null, 2));
}

function listFiles(folder: string, prefix = ""): string[] {
  return readdirSync(join(folder, prefix), { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? listFiles(folder, `${prefix}${entry.name}/`) : [prefix + entry.name],
  );
}
