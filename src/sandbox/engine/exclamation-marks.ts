import { ICommandService, type Injector } from "@univerjs/core";
import { InsertSheetCommand, SetWorksheetNameCommand } from "@univerjs/sheets";

/** A letter that looks the same. Univer ends a sheet's name at its first "!", even within quotes. */
const STAND_IN = "\u01C3";

export const nameInSandbox = (name: string): string => name.replaceAll("!", STAND_IN);
export const nameInFile = (name: string): string => name.replaceAll(STAND_IN, "!");

/** No formula could refer to a sheet with a "!" in its name, so none is ever given one. */
export function keepMarksOutOfNames(injector: Injector): void {
  injector.get(ICommandService).beforeCommandExecuted(({ id, params }) => {
    if (id !== InsertSheetCommand.id && id !== SetWorksheetNameCommand.id) return;
    const given = params as { name?: string; sheet?: { name?: string } } | undefined;
    const named = given?.sheet ?? given;
    if (named?.name) named.name = nameInSandbox(named.name);
  });
}
