import { ADD_IN_ID } from "../add-in-parts";
import type { FileWorkbook } from "../file-workbook";
import { placeAt, sheetIn, tokensOf } from "../formula-tokens";
import type { Package } from "./package";
import { parsed, type Element } from "./xml";

/** PATRO's settings and bindings. `sheets` are the roots of the sheets, which say where those lie. */
export function readAddIn(
  file: Package,
  sheets: Element[],
): Pick<FileWorkbook, "settings" | "bindings" | "deployment"> {
  const ours = Object.keys(file.parts)
    .filter((path) => /\/webextension\d*\.xml$/i.test(path))
    .map((path) => parsed(file.text(path)))
    .filter((root) =>
      root
        .all("reference")
        .some(({ attributes }) => attributes.id?.toLowerCase().includes(ADD_IN_ID)),
    );
  const places = new Map(
    sheets
      .flatMap((root) => root.all("webExtension"))
      .map((place) => [place.attributes.appRef, place.child("f")?.text ?? ""]),
  );

  const found: ReturnType<typeof readAddIn> = { settings: new Map(), bindings: new Map() };
  const { store, storeType } = ours[0]?.child("reference")?.attributes ?? {};
  if (store && storeType) found.deployment = { store, storeType };
  for (const { attributes } of ours.flatMap((root) => root.all("property")))
    found.settings.set(attributes.name ?? "", settingText(attributes.value ?? ""));
  for (const { attributes } of ours.flatMap((root) => root.all("binding"))) {
    const [token] = tokensOf(places.get(attributes.appref) ?? "");
    const place = token && placeAt(token.body);
    if (place) found.bindings.set(attributes.id ?? "", { ...place, sheet: sheetIn(token.prefix) });
  }
  return found;
}

/** Excel stores a setting as JSON. One that is not goes to the pane as it is, which keeps it. */
function settingText(stored: string): string {
  try {
    const value: unknown = JSON.parse(stored);
    return typeof value === "string" ? value : stored;
  } catch {
    return stored;
  }
}
