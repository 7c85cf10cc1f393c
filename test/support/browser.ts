import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { chromium, type Browser } from "playwright-core";

const ON_PATH = [
  // It builds no browser window for each page, and so starts one sooner.
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "microsoft-edge",
];
const ON_WINDOWS = [
  "Google/Chrome/Application/chrome.exe",
  "Microsoft/Edge/Application/msedge.exe",
  "Chromium/Application/chrome.exe",
];
const ON_MAC = ["Google Chrome", "Microsoft Edge", "Chromium"];

/** Where Chrome, Edge or Chromium would be, most likely first. */
export function browserCandidates(platform: string, env: Record<string, string | undefined>) {
  if (platform === "win32") {
    const roots = [env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA].filter(Boolean);
    return ON_WINDOWS.flatMap((program) => roots.map((root) => join(root!, program)));
  }
  const folders = (env.PATH ?? "").split(delimiter).filter(Boolean);
  const onPath = ON_PATH.flatMap((name) => folders.map((folder) => join(folder, name)));
  if (platform !== "darwin") return onPath;
  const roots = ["/Applications", join(homedir(), "Applications")];
  const apps = ON_MAC.flatMap((app) =>
    roots.map((root) => `${root}/${app}.app/Contents/MacOS/${app}`),
  );
  return [...apps, ...onPath];
}

/**
 * Starts the browser that PATRO_BROWSER names, else an installed one, else the Linux build that
 * @sparticuz/chromium ships. PATRO_BROWSER=packaged goes straight to that one.
 */
export async function launchBrowser(): Promise<Browser> {
  const chosen = process.env.PATRO_BROWSER;
  if (chosen && chosen !== "packaged") return launch(chosen);
  const installed = chosen
    ? []
    : browserCandidates(process.platform, process.env).filter(existsSync);
  const failures: string[] = [];
  for (const path of installed) {
    // Ubuntu's chromium-browser, for one, is only a script that says to install a snap.
    try {
      return await launch(path);
    } catch (error) {
      failures.push(`${path}: ${error}`);
    }
  }
  if (process.platform === "linux" && process.arch === "x64") return launchPackaged();
  const advice = "Install Chrome, Edge or Chromium, or set PATRO_BROWSER to its path.";
  throw new Error([`No browser would start. ${advice}`, ...failures].join("\n"));
}

export async function launchPackaged(): Promise<Browser> {
  // Only when it takes itself to be on AWS Lambda does the package unpack the system libraries
  // and fonts that a bare Linux lacks, and point the environment at them.
  process.env.AWS_EXECUTION_ENV = "AWS_Lambda_nodejs20.x";
  const packaged = require("@sparticuz/chromium");
  return launch(await packaged.executablePath());
}

function launch(executablePath: string): Promise<Browser> {
  return chromium.launch({
    executablePath,
    // Jest gives each test file a copy of the environment, which Playwright would not see.
    env: { ...process.env },
    args: ["--disable-gpu", "--disable-quic"],
  });
}
