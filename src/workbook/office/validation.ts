import type { Area } from "../../cells/area";
import type { Label } from "../../core/models/model";
import { choicesIn } from "../validation-list";
import { areaOf, rangeOf } from "./ranges";
import { readValues } from "./reading";
import { errorCode, runNow } from "./run";

export async function validationList(cell: Area): Promise<Label[] | null> {
  const source = await runNow(async (context) => {
    const validation = rangeOf(context, cell).dataValidation.load("rule");
    await context.sync();
    return validation.rule?.list?.source;
  });
  if (typeof source !== "string") return null;
  return choicesIn(source, cell.sheet, { named, read: readValues });
}

/** A name that belongs to one sheet is not among the workbook's, and counts as no range. */
function named(name: string): Promise<Area | null> {
  return runNow((context) =>
    areaOf(context.workbook.names.getItem(name).getRangeOrNullObject()).catch((error: unknown) => {
      if (errorCode(error) === "ItemNotFound") return null;
      throw error;
    }),
  );
}
