import { rmSync } from "node:fs";
import { join } from "node:path";
import type { Computer } from "./desktop-excel";

const KEY = "HKCU\\SOFTWARE\\Microsoft\\Office\\16.0\\Wef\\Developer\\RuntimeLogging";

/**
 * On Windows, Microsoft's tool turns Office's runtime logging on as it starts, and nothing of its own
 * turns it off. Logging slows every add-in, so the setting is put back as soon as `start` has ended.
 */
export async function keepingRuntimeLogging(
  computer: Computer,
  folder: string,
  reg: (purpose: string, args: string[]) => Promise<void>,
  start: () => Promise<void>,
): Promise<void> {
  if (computer.platform !== "win32") return start();
  const backup = join(folder, "runtime-logging.reg");
  const wasOn = computer.hasRegistryKey(KEY);
  if (wasOn) await reg("note Office's logging setting", ["export", KEY, backup, "/y"]);
  try {
    await start();
  } finally {
    const purpose = "put Office's logging setting back";
    if (wasOn) await reg(purpose, ["import", backup]);
    else if (computer.hasRegistryKey(KEY)) await reg(purpose, ["delete", KEY, "/f"]);
    rmSync(backup, { force: true });
  }
}
