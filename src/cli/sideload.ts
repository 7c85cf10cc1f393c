import { existsSync, mkdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { THIS_COMPUTER } from "./desktop-excel";
import lockfile from "./office-tools.lock.json";
import { runProgram } from "./run-program";
import { keepingRuntimeLogging } from "./runtime-logging";
import { serve, type RunningServer } from "./server";
import { writeSite } from "./site";
import { UserError } from "./user-error";

/**
 * Microsoft's tools are an optional peer. Where they are not installed, they are fetched on first
 * use, and only where Excel is. As a dependency they would bring a peer that compiles keytar,
 * which makes `npm install` fail on Linux without libsecret. Without that peer they lack ajv and
 * semver, which they use but do not declare. They go on to install a certificate, so the lockfile
 * pins each package by its checksum.
 */
const TOOLS = lockfile.packages[""].dependencies;
const INSTALL = ["ci", "--ignore-scripts", "--legacy-peer-deps", "--no-audit", "--no-fund"];

type Tool = "office-addin-debugging" | "office-addin-dev-certs";

const scriptIn = (folder: string, name: Tool): string =>
  join(folder, "node_modules", name, "cli.js");

/** Each tool's script, if both are installed where Node would look for them from `build`. */
function installedTools(build: string): Record<Tool, string> | undefined {
  const find = (name: Tool, from: string): string | undefined => {
    if (existsSync(scriptIn(from, name))) return realpathSync(scriptIn(from, name));
    return dirname(from) === from ? undefined : find(name, dirname(from));
  };
  const debugging = find("office-addin-debugging", build);
  const certs = debugging && find("office-addin-dev-certs", dirname(debugging));
  if (!certs) return undefined;
  return { "office-addin-debugging": debugging, "office-addin-dev-certs": certs };
}

/** Serves the add-in over HTTPS and opens it in desktop Excel. Closing takes it out of Excel. */
export async function sideload(
  build: string,
  port: number,
  home: string,
  run = runProgram,
  computer = THIS_COMPUTER,
): Promise<RunningServer> {
  const folder = join(home, ".patro-excel");
  const step = async (purpose: string, program: string, args: string[]): Promise<void> => {
    if (await run(program, args, folder)) return;
    throw new UserError(
      `Could not ${purpose}: see the messages above. The sandbox needs none of this: run "npx patro sandbox".`,
    );
  };
  const installed = installedTools(build);
  const tool = (purpose: string, name: Tool, ...args: string[]): Promise<void> =>
    step(purpose, process.execPath, [installed?.[name] ?? scriptIn(folder, name), ...args]);

  const site = join(folder, "site");
  mkdirSync(site, { recursive: true });
  const wanted = JSON.stringify(lockfile);
  const receipt = join(folder, "installed.json");
  if (!installed && (!existsSync(receipt) || readFileSync(receipt, "utf8") !== wanted)) {
    console.log(`Fetching office-addin-debugging into ${folder}. This happens once.`);
    writeFileSync(join(folder, "package.json"), JSON.stringify({ dependencies: TOOLS }));
    writeFileSync(join(folder, "package-lock.json"), wanted);
    await step("fetch office-addin-debugging", "npm", INSTALL);
    writeFileSync(receipt, wanted);
  }

  await tool("trust a certificate for localhost", "office-addin-dev-certs", "install");
  const certificateFile = (name: string): Buffer =>
    readFileSync(join(home, ".office-addin-dev-certs", name));
  const server = await serve(site, port, {
    cert: certificateFile("localhost.crt"),
    key: certificateFile("localhost.key"),
  });

  const manifest = join(site, "manifest.xml");
  const unregister = (): Promise<void> =>
    tool("take the add-in out of Excel", "office-addin-debugging", "stop", manifest);
  const close = (): Promise<void> => server.close().then(unregister);
  try {
    writeSite(build, server.url, site);
    // On a Mac the registration is a hard link, and one left by an unclean exit fails the next.
    // If it cannot be removed, starting says so.
    await unregister().catch(() => undefined);
    const options = ["desktop", "--app", "excel", "--no-debug"];
    await keepingRuntimeLogging(
      computer,
      folder,
      (purpose, args) => step(purpose, "reg", args),
      () =>
        tool("open the add-in in Excel", "office-addin-debugging", "start", manifest, ...options),
    );
  } catch (error) {
    await close().catch(() => undefined);
    throw error;
  }
  return { url: server.url, close };
}
