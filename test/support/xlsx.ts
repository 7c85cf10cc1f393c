import { zipped } from "../../src/sheets/xlsx/zip";

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

const escaped = (text) => String(text).replaceAll("&", "&amp;").replaceAll("<", "&lt;");
const links = (list: string[][]) =>
  `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${list
    .map(
      ([type, target], i) =>
        `<Relationship Id="r${i}" Type="${LINKS}/${type}" Target="${target}"/>`,
    )
    .join("")}</Relationships>`;

/** A number, a text, `[formula, result]`, or the rest of a `<c>` element from its `>` or attributes on. */
function cell(address: string, content) {
  if (typeof content === "number") return `<c r="${address}"><v>${content}</v></c>`;
  if (Array.isArray(content)) {
    const [formula, result] = content;
    const type = typeof result === "string" ? ' t="str"' : "";
    const stored = result === undefined ? "" : `<v>${escaped(result)}</v>`;
    return `<c r="${address}"${type}><f>${escaped(formula)}</f>${stored}</c>`;
  }
  if (/^[ >].*<\/?[fv]/.test(content)) return `<c r="${address}"${content}</c>`;
  return `<c r="${address}" t="inlineStr"><is><t>${escaped(content)}</t></is></c>`;
}

export interface Extras {
  /** XML before and after the list of sheets. */
  before?: string;
  after?: string;
  /** Style n has the nth of these formats. */
  formats?: string[];
  parts?: Record<string, string>;
}

/**
 * An .xlsx file written out by hand, so that no test of reading rests on our own writer. A sheet
 * gives its cells by address, and may have `state`, `table`, `hiddenRow`, and `after` for XML
 * after its cells.
 */
export function handWritten(sheets: Record<string, Record<string, any>>, extras: Extras = {}) {
  const { before = "", after = "", formats = [] } = extras;
  const list = Object.entries(sheets);
  const parts = {
    "[Content_Types].xml": `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/><Override PartName="/xl/workbook.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"/></Types>`,
    "_rels/.rels": links([["officeDocument", "xl/workbook.xml"]]),
    "xl/_rels/workbook.xml.rels": links([
      ...list.map((_, i) => ["worksheet", `/xl/sheets/s${i}.xml`]),
      ["styles", "styles.xml"],
    ]),
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${LINKS}">${before}<sheets>${list
      .map(
        ([name, { state = "visible" }], i) =>
          `<sheet name="${escaped(name)}" sheetId="${i + 1}" state="${state}" r:id="r${i}"/>`,
      )
      .join("")}</sheets>${after}</workbook>`,
    "xl/styles.xml": `<styleSheet ${MAIN}><numFmts>${formats
      .map((code, i) => `<numFmt numFmtId="${200 + i}" formatCode="${code}"/>`)
      .join(
        "",
      )}</numFmts><fonts><font/></fonts><fills><fill/></fills><borders><border/></borders><cellXfs><xf/>${formats
      .map((_, i) => `<xf numFmtId="${200 + i}" applyNumberFormat="1"/>`)
      .join("")}</cellXfs></styleSheet>`,
  };
  list.forEach(([, sheet], i) => {
    const rows = {};
    for (const address of Object.keys(sheet)
      .filter((key) => /^[A-Z]+\d+$/.test(key))
      .sort())
      (rows[/\d+/.exec(address)![0]] ??= []).push(cell(address, sheet[address]));
    const data = Object.entries<string[]>(rows).map(
      ([row, cells]) =>
        `<row r="${row}" hidden="${+row === sheet.hiddenRow}">${cells.join("")}</row>`,
    );
    parts[`xl/sheets/s${i}.xml`] =
      `<worksheet ${MAIN}><sheetData>${data.join("")}</sheetData>${sheet.after ?? ""}</worksheet>`;
    if (!sheet.table) return;
    parts[`xl/sheets/_rels/s${i}.xml.rels`] = links([["table", `../tables/t${i}.xml`]]);
    parts[`xl/tables/t${i}.xml`] = sheet.table;
  });
  return zipped({ ...parts, ...extras.parts });
}

/** Each is `[name, meaning]`, with the index of its sheet if it is that sheet's own. */
export const definedNames = (...names: (string | number)[][]) =>
  `<definedNames>${names
    .map(
      ([name, meaning, sheet]) =>
        `<definedName name="${name}"${sheet === undefined ? "" : ` localSheetId="${sheet}"`}>${escaped(meaning)}</definedName>`,
    )
    .join("")}</definedNames>`;
