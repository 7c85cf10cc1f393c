import { reference } from "../../cells/area";
import { SIDELOADED } from "./deployment";
import { PATRO_IN_FILE } from "./file-formulas";
import type { FileWorkbook } from "./file-workbook";
import type { Parts } from "./zip";

/** As in manifest.xml. */
export const ADD_IN_ID = "5b051508-0faa-477c-8042-9032cabb04b6";

const OFFICE = "http://schemas.microsoft.com/office";
const OPEN_XML = "http://schemas.openxmlformats.org";
const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>';

/**
 * Adds the parts by which Excel knows that a workbook uses the add-in: its reference, the functions
 * that are called, its settings and its bindings. A workbook with none of these gets no part.
 */
export function addAddInParts(parts: Parts, workbook: FileWorkbook): void {
  const { sheets, settings, bindings, deployment = SIDELOADED } = workbook;
  const paths = sheets.map((_, index) => `xl/worksheets/sheet${index + 1}.xml`);
  const call = new RegExp(String.raw`${PATRO_IN_FILE}\w+(?=\()`, "g");
  const functions = new Set(paths.flatMap((path) => parts[path].match(call) ?? []));
  if (functions.size === 0 && settings.size === 0) return;

  const insert = (path: string, xml: string): void =>
    void (parts[path] = parts[path].replace(/<\/\w+>\s*$/, (end) => xml + end));
  const bound = [...bindings].map(([id, area], index) => ({ id, area, guid: guid(index + 1) }));
  sheets.forEach(({ name }, index) => {
    const here = bound.filter(({ area }) => area.sheet === name);
    const places = here.map(
      ({ guid, area }) =>
        `<x15:webExtension appRef="${guid}"><xm:f>${escaped(reference(area))}</xm:f></x15:webExtension>`,
    );
    if (here.length === 0) return;
    insert(
      paths[index],
      `<extLst><ext uri="{F7C9EE02-42E1-4005-9D12-6889AFFD525C}" xmlns:x15="${OFFICE}/spreadsheetml/2010/11/main"><x15:webExtensions xmlns:xm="${OFFICE}/excel/2006/main">${places.join("")}</x15:webExtensions></ext></extLst>`,
    );
  });

  const properties = [...settings].map(
    ([key, text]) =>
      `<we:property name="${escaped(key)}" value="${escaped(JSON.stringify(text))}"/>`,
  );
  const ids = bound.map(
    ({ id, guid }) => `<we:binding id="${escaped(id)}" type="matrix" appref="${guid}"/>`,
  );
  parts["xl/webextensions/webextension1.xml"] =
    `${DECLARATION}<we:webextension xmlns:we="${OFFICE}/webextensions/webextension/2010/11" id="${guid(0)}">` +
    `<we:reference id="${ADD_IN_ID}" version="1.2.0.0" store="${escaped(deployment.store)}" storeType="${escaped(deployment.storeType)}"/><we:alternateReferences/>` +
    `<we:properties>${properties.join("")}</we:properties><we:bindings>${ids.join("")}</we:bindings>` +
    `<we:snapshot/>${functionList([...functions])}</we:webextension>`;
  parts["xl/webextensions/taskpanes.xml"] =
    `${DECLARATION}<wetp:taskpanes xmlns:wetp="${OFFICE}/webextensions/taskpanes/2010/11">` +
    `<wetp:taskpane dockstate="right" visibility="0" width="350" row="0">` +
    `<wetp:webextensionref xmlns:r="${OPEN_XML}/officeDocument/2006/relationships" r:id="addIn"/></wetp:taskpane></wetp:taskpanes>`;
  parts["xl/webextensions/_rels/taskpanes.xml.rels"] =
    `${DECLARATION}<Relationships xmlns="${OPEN_XML}/package/2006/relationships">${link("webextension", "webextension1.xml")}</Relationships>`;
  insert("_rels/.rels", link("webextensiontaskpanes", "xl/webextensions/taskpanes.xml"));
  insert(
    "[Content_Types].xml",
    contentType("taskpanes", "webextensiontaskpanes") +
      contentType("webextension1", "webextension"),
  );
  // Where the add-in is missing, a calculation on opening would turn every result into #NAME?.
  if (functions.size > 0)
    parts["xl/workbook.xml"] = parts["xl/workbook.xml"].replace(
      /<calcPr[^>]*>/,
      '<calcPr calcId="191029"/>',
    );
}

function functionList(names: string[]): string {
  if (names.length === 0) return "";
  const extension = (uri: string, xml: string): string =>
    `<a:ext xmlns:a="${OPEN_XML}/drawingml/2006/main" uri="{${uri}}">${xml}</a:ext>`;
  const ids = names.map((name) => `<we:customFunctionIds>${name}</we:customFunctionIds>`);
  const list = `<we:customFunctionIdList>${ids.join("")}</we:customFunctionIdList>`;
  return (
    `<we:extLst>${extension("D87F86FE-615C-45B5-9D79-34F1136793EB", "<we:containsCustomFunctions/>")}` +
    `${extension("7C84B067-C214-45C3-A712-C9D94CD141B2", list)}</we:extLst>`
  );
}

const link = (type: string, target: string): string =>
  `<Relationship Id="addIn" Type="${OFFICE}/2011/relationships/${type}" Target="${target}"/>`;

const contentType = (part: string, type: string): string =>
  `<Override PartName="/xl/webextensions/${part}.xml" ContentType="application/vnd.ms-office.${type}+xml"/>`;

/** They need only differ within one file. */
const guid = (index: number): string =>
  `{${ADD_IN_ID.slice(0, 24).toUpperCase()}${String(index).padStart(12, "0")}}`;

const escaped = (text: string): string =>
  text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
