import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

/** What there is to ask of a computer to find Excel on it. */
export interface Computer {
  platform: string;
  hasFile(path: string): boolean;
  hasRegistryKey(key: string): boolean;
}

export const THIS_COMPUTER: Computer = {
  platform: process.platform,
  hasFile: existsSync,
  hasRegistryKey: (key) => spawnSync("reg", ["query", key], { stdio: "ignore" }).status === 0,
};

const APP_PATH = "SOFTWARE\\Microsoft\\Windows\\CurrentVersion\\App Paths\\excel.exe";

/** office-addin-debugging cannot be asked: without Excel it prints a line and reports success. */
export function hasDesktopExcel(computer: Computer = THIS_COMPUTER): boolean {
  if (computer.platform === "win32") {
    return ["HKLM", "HKCU"].some((hive) => computer.hasRegistryKey(`${hive}\\${APP_PATH}`));
  }
  if (computer.platform === "darwin") {
    const app = "Applications/Microsoft Excel.app";
    return [`/${app}`, join(homedir(), app)].some((path) => computer.hasFile(path));
  }
  return false;
}
