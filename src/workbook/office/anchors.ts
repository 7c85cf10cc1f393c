import type { Area } from "../../cells/area";
import { areaOf, rangeOf } from "./ranges";
import { errorCode, runAfterEditing } from "./run";

/** An anchor is a binding: it moves with its cells, is saved in the file and shows nowhere. */
export function anchor(area: Area): Promise<string> {
  const random = crypto.getRandomValues(new Uint32Array(2));
  const key = `patro-${random.join("-")}`;
  return runAfterEditing(async (context) => {
    context.workbook.bindings.add(rangeOf(context, area), "Range", key);
    await context.sync();
    return key;
  });
}

export function locate(key: string): Promise<Area | null> {
  return runAfterEditing((context) =>
    areaOf(context.workbook.bindings.getItem(key).getRange()).catch(nullIfGone),
  );
}

export function release(key: string): Promise<void> {
  return runAfterEditing(async (context) => {
    context.workbook.bindings.getItem(key).delete();
    await context.sync().catch(nullIfGone);
  });
}

/** Once its cells are deleted a binding is still listed, but any use of it fails, even deleting. */
function nullIfGone(error: unknown): null {
  if (["ItemNotFound", "InvalidBinding", "InvalidReference"].includes(errorCode(error))) {
    return null;
  }
  throw error;
}
