import { Command, Option } from "commander";
import { homedir } from "node:os";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import open from "open";
import manifest from "../../package.json";
import { COMMANDS, DEFAULT_PORT, type CommandSpec } from "./commands";
import { hasDesktopExcel } from "./desktop-excel";
import { printMeasured, type MeasureFlags } from "./measure/measure";
import { serve, type RunningServer } from "./server";
import { sideload } from "./sideload";
import { writeSite } from "./site";
import { UserError } from "./user-error";

/** This file is built into dist/cli/, inside the folder that it serves. */
const BUILD = resolve(fileURLToPath(import.meta.url), "../..");

interface Flags extends MeasureFlags {
  port?: string;
  open: boolean;
  url: string;
  out: string;
  deployed?: string;
}

const ACTIONS: Record<CommandSpec["name"], (flags: Flags, argument: string) => Promise<void>> = {
  async start(flags) {
    const port = readPort(flags.port);
    if (!hasDesktopExcel()) {
      console.log("Desktop Excel is not installed here, so PATRO starts in its sandbox.");
      return ACTIONS.sandbox(flags, "");
    }
    const server = await sideload(BUILD, port, homedir());
    console.log("PATRO is in Excel: on the Home tab, choose Pilot decision.");
    keepRunning(server);
  },

  async sandbox(flags) {
    const server = await serve(BUILD, readPort(flags.port));
    console.log(`The PATRO sandbox is at ${server.url}/`);
    keepRunning(server);
    if (flags.open) await openBrowser(`${server.url}/`);
  },

  async measure(flags, file) {
    process.exitCode = await printMeasured(file, flags);
  },

  async site({ url, out, deployed }) {
    if (out.trim() === "") throw new UserError("--out must name a folder.");
    const folder = resolve(out);
    const address = writeSite(BUILD, url, folder, deployed);
    console.log(`Wrote the site in ${folder}.`);
    console.log(`Publish that folder at ${address}/ and give Excel its manifest.xml.`);
  },
};

function readPort(text = String(DEFAULT_PORT)): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new UserError(`--port must be a whole number from 0 to 65535. It was "${text}".`);
}

function keepRunning(server: RunningServer): void {
  console.log("Leave this running while you work. Press Ctrl+C to stop.");
  let closing: Promise<void> | undefined;
  // Under npm one Ctrl+C arrives twice, and the second must not cut the clean-up short.
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    process.on(signal, () => void (closing ??= server.close().catch(report)));
  }
}

/** A computer with no browser is no failure: the address has been printed. */
async function openBrowser(url: string): Promise<void> {
  const explain = (): void => console.log("No browser could be opened. Open the address yourself.");
  await open(url).then((browser) => browser.on("error", explain), explain);
}

function report(error: unknown): void {
  console.error(error instanceof UserError ? `error: ${error.message}` : error);
  process.exitCode = 1;
}

const program = new Command("patro").showHelpAfterError(
  "Run patro --help for the commands and flags.",
);
program.description(
  "PATRO for Excel: from a small pilot to a rollout verdict and an operating plan.",
);
program.version(manifest.version, "--version", "print the version");
for (const { name, argument, description, flags } of COMMANDS) {
  const command = program.command(name).description(description);
  command.action(() => ACTIONS[name](command.opts<Flags>(), command.args[0]));
  if (argument) command.argument(`<${argument}>`);
  for (const flag of flags) {
    const usage = flag.value ? `${flag.name} <${flag.value}>` : flag.name;
    const option = new Option(usage, flag.description).makeOptionMandatory(flag.required ?? false);
    if (flag.repeated) option.argParser((value, earlier: string[] = []) => [...earlier, value]);
    command.addOption(option);
  }
  program.addHelpText("after", () => `\n${command.helpInformation().trimEnd()}`);
}

const args = process.argv.slice(2);
// Commander's own default command would take a mistyped command for one of its arguments.
const namesNoCommand = args.length === 0 || /^--(?!help$|version$)/.test(args[0]);
program.parseAsync(namesNoCommand ? ["start", ...args] : args, { from: "user" }).catch(report);
