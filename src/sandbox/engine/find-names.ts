import type { Injector } from "@univerjs/core";
import { IDefinedNamesService, LexerTreeBuilder } from "@univerjs/engine-formula";

interface NameLookup {
  unitId: string | null;
  getDirtyDefinedNameMap(): Record<string, Record<string, string> | undefined>;
}

/**
 * For each reference in each formula, Univer goes twice through all the workbook's names. Every
 * decision sheet adds dozens, so a workbook of several would take the square of the time.
 */
export function findNamesByIndex(injector: Injector): void {
  const names = injector.get(IDefinedNamesService);
  const search = names.getValueByName.bind(names);
  // Without a sheet, Univer does use its index. Only a name that is there can need the search.
  names.getValueByName = (unitId, name, sheetId) =>
    search(unitId, name) && search(unitId, name, sheetId);

  Object.assign(injector.get(LexerTreeBuilder), {
    _checkDefinedNameDirty: (token: string, lookup: NameLookup): boolean =>
      Object.hasOwn(lookup.getDirtyDefinedNameMap()[lookup.unitId ?? ""] ?? {}, token),
  });
}
