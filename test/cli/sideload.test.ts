import { readFileSync, realpathSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { hasDesktopExcel } from "../../src/cli/desktop-excel";
import { runProgram } from "../../src/cli/run-program";
import { serve } from "../../src/cli/server";
import { sideload } from "../../src/cli/sideload";
import { scratchFolder } from "../support/scratch";

// A real run would change the computer's trusted certificates and open Excel.
jest.mock("../../src/cli/server");

const build = scratchFolder({ "manifest.xml": "https://localhost:3000/taskpane.html" });
const close = jest.fn(async () => {});

beforeEach(() => {
  close.mockClear();
  jest.mocked(serve).mockResolvedValue({ url: "https://localhost:4100", close });
  jest.spyOn(console, "log").mockImplementation(() => {});
});

function computer(failing?: string) {
  const home = scratchFolder({
    ".office-addin-dev-certs/localhost.crt": "certificate",
    ".office-addin-dev-certs/localhost.key": "key",
  });
  const steps: string[] = [];
  let registered = false;
  const run = async (program: string, args: string[]) => {
    const step = program === "npm" ? `npm ${args[0]}` : `${basename(dirname(args[0]))} ${args[1]}`;
    steps.push(step);
    // As on a Mac, where Microsoft's tool registers before it opens Excel, and never twice.
    if (step.endsWith("stop")) registered = false;
    if (step.endsWith("start")) {
      if (registered) return false;
      registered = true;
    }
    return step !== failing;
  };
  return {
    home,
    steps,
    isRegistered: () => registered,
    start: () => sideload(build, 4100, home, run),
  };
}

test("sideloading fetches the tools once, serves over HTTPS, and cleans up on closing", async () => {
  const { home, steps, start } = computer();
  await (await start()).close();
  const session = [
    "office-addin-dev-certs install",
    "office-addin-debugging stop",
    "office-addin-debugging start",
    "office-addin-debugging stop",
  ];
  expect(steps.splice(0)).toEqual(["npm ci", ...session]);
  const site = join(home, ".patro-excel/site");
  expect(serve).toHaveBeenLastCalledWith(site, 4100, {
    cert: Buffer.from("certificate"),
    key: Buffer.from("key"),
  });
  expect(readFileSync(join(site, "manifest.xml"), "utf8")).toBe(
    "https://localhost:4100/taskpane.html",
  );

  await (await start()).close();
  expect(steps).toEqual(session);
});

test("tools that are installed beside PATRO are used, and nothing is fetched", async () => {
  const project = scratchFolder({
    "node_modules/patro-excel/dist/manifest.xml": "https://localhost:3000/taskpane.html",
    "node_modules/office-addin-debugging/cli.js": "",
    "node_modules/office-addin-debugging/node_modules/office-addin-dev-certs/cli.js": "",
  });
  const run = jest.fn(async () => true);
  await sideload(join(project, "node_modules/patro-excel/dist"), 4100, computer().home, run);
  const debugging = join(realpathSync(project), "node_modules/office-addin-debugging");
  expect(run.mock.calls.map(([, [script]]: any) => dirname(script))).toEqual([
    join(debugging, "node_modules/office-addin-dev-certs"),
    debugging,
    debugging,
  ]);
});

test("a failed fetch points to the sandbox, and is tried again next time", async () => {
  const { steps, start } = computer("npm ci");
  await expect(start()).rejects.toThrow(/Could not fetch.*patro sandbox/);
  await expect(start()).rejects.toThrow(/Could not fetch/);
  expect(steps).toEqual(["npm ci", "npm ci"]);
});

test("when Excel does not open, the server stops and the add-in is taken out again", async () => {
  const { start, isRegistered } = computer("office-addin-debugging start");
  await expect(start()).rejects.toThrow(/open the add-in/);
  expect(close).toHaveBeenCalledTimes(1);
  expect(isRegistered()).toBe(false);
});

test("a run that was never closed does not stop the next", async () => {
  const { start, isRegistered } = computer();
  await start();
  await start();
  expect(isRegistered()).toBe(true);
});

test("every package that is fetched is pinned by its checksum, and by no address", async () => {
  const { home, start } = computer();
  await start();
  const read = (name: string) => JSON.parse(readFileSync(join(home, ".patro-excel", name), "utf8"));
  const { "": root, ...packages } = read("package-lock.json").packages;
  expect(read("package.json").dependencies).toEqual(root.dependencies);
  expect(packages).toHaveProperty(["node_modules/office-addin-dev-certs"]);
  const loose = Object.values<any>(packages).filter((each) => !each.integrity || each.resolved);
  expect(loose).toEqual([]);
});

test.each([
  ["console.error('A warning.')", true],
  ["process.exit(2)", false],
  ["console.error('Error: Unable to start debugging.')", false],
])("a tool that runs %s has succeeded: %s", async (script, succeeded) => {
  const write = jest.spyOn(process.stderr, "write").mockReturnValue(true);
  expect(await runProgram(process.execPath, ["-e", script], build)).toBe(succeeded);
  write.mockRestore();
});

test.each([
  ["win32", "HKLM\\SOFTWARE\\Microsoft\\Windows\\CurrentVersion\\App Paths\\excel.exe", true],
  ["win32", "", false],
  ["darwin", "/Applications/Microsoft Excel.app", true],
  ["darwin", "/Applications/Microsoft Word.app", false],
  ["linux", "/Applications/Microsoft Excel.app", false],
])("on %s with %j, desktop Excel is found: %s", (platform, present, found) => {
  const has = (name: string) => name === present;
  expect(hasDesktopExcel({ platform, hasFile: has, hasRegistryKey: has })).toBe(found);
});

test.each([
  ["off", undefined, true],
  ["on", "D:\\my.log", true],
  ["off", undefined, false],
])(
  "on Windows, Office's logging that was %s (%s) is left so, when Excel opens: %s",
  async (_, before, opens) => {
    let [logFile, exported] = [before, undefined as string | undefined];
    const run = async (program: string, [first, second]: string[]) => {
      if (second === "start") logFile = "%TEMP%\\OfficeAddins.log.txt";
      if (program === "reg" && first === "export") exported = logFile;
      else if (program === "reg") logFile = first === "import" ? exported : undefined;
      return opens || second !== "start";
    };
    const windows = { platform: "win32", hasFile: () => false, hasRegistryKey: () => !!logFile };
    const started = sideload(build, 4100, computer().home, run, windows);
    expect(await started.then(Boolean, () => false)).toBe(opens);
    expect(logFile).toBe(before);
  },
);
