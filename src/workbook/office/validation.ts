import type { Area } from "../../cells/area";
import type { Label } from "../../core/models/model";
import { choicesIn } from "../validation-list";
import { named } from "./finding";
import { rangeOf } from "./ranges";
import { readValues } from "./reading";
import { runNow } from "./run";

export async function validationList(cell: Area): Promise<Label[] | null> {
  const source = await runNow(async (context) => {
    const validation = rangeOf(context, cell).dataValidation.load("rule");
    await context.sync();
    return validation.rule?.list?.source;
  });
  if (typeof source !== "string") return null;
  return choicesIn(source, cell.sheet, { named, read: readValues });
}
