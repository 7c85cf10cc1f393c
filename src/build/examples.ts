import { calculatedFile } from "../sandbox/workbook/calculated-file";
import { PRESETS } from "../scenario/presets";
import { exampleWorkbook } from "../sheets/examples";
import type { Files } from "./plugins";

export async function exampleFiles(): Promise<Files> {
  const files: Files = {};
  for (const { id, fileName } of Object.values(PRESETS)) {
    files[`examples/${fileName}`] = await calculatedFile(await exampleWorkbook(id));
  }
  return files;
}
