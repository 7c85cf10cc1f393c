import { existsSync } from "node:fs";
import { join } from "node:path";
import { version } from "../../package.json";
import { hasDesktopExcel } from "../../src/cli/desktop-excel";
import { built } from "../support/build-folder";
import { runScript, startScript } from "../support/command";
import { scratchFolder } from "../support/scratch";

const patro = (...args: string[]) => runScript(built("cli/patro.mjs"), args, scratchFolder());
const start = (...args: string[]) => startScript(built("cli/patro.mjs"), args);
const unless = (condition: boolean) => (condition ? test.skip : test);
const onWindows = process.platform === "win32";

test("--help names every command and flag", () => {
  const { status, stdout } = patro("--help");
  expect(status).toBe(0);
  for (const word of ["start", "sandbox", "site", "--port", "--no-open", "--url", "--out"]) {
    expect(stdout).toContain(word);
  }
});

test("--version prints the package's version", () => {
  expect(patro("--version").stdout).toBe(`${version}\n`);
});

test.each([
  ["sandbox --prot 3000", /unknown option '--prot'.*Did you mean --port/s],
  ["--nonsense", /unknown option '--nonsense'/],
  ["sandbx", /unknown command 'sandbx'.*Did you mean sandbox/s],
  ["sandbox 3000", /too many arguments/],
  ["sandbox --port", /--port <number>' argument missing/],
  ["sandbox --port abc", /--port must be a whole number from 0 to 65535. It was "abc"/],
  ["sandbox --port 65536", /--port must be a whole number/],
  ["sandbox --port 80.5", /--port must be a whole number/],
  ["site --out site", /required option '--url/],
  ["site --url https://example.com", /required option '--out/],
  ["site --url http://example.com --out site", /must be a full HTTPS address/],
])("patro %s says what is wrong, with no stack trace", (line, message) => {
  const { status, stderr } = patro(...line.split(" "));
  expect(status).toBe(1);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test("the sandbox is served at the address that is printed", async () => {
  const { url } = await start("sandbox", "--port", "0", "--no-open");
  expect(await (await fetch(url)).text()).toContain("<title>PATRO sandbox</title>");
});

// Windows has no signal that a test could send.
unless(onWindows)("Ctrl+C stops the server cleanly", async () => {
  const server = await start("sandbox", "--port", "0", "--no-open");
  await fetch(server.url);
  expect(await server.interrupt()).toBe(0);
});

test("a busy port is named, with what to do", async () => {
  const { port } = new URL((await start("sandbox", "--port", "0", "--no-open")).url);
  const { status, stderr } = patro("sandbox", "--port", port, "--no-open");
  expect(status).toBe(1);
  expect(stderr).toContain(`Port ${port} is already in use. Choose another with --port`);
});

// With Excel installed, this would open it.
unless(hasDesktopExcel())("without Excel, patro with no command serves the sandbox", async () => {
  const { url, printed } = await start("--port", "0", "--no-open");
  await printed(/Desktop Excel is not installed/);
  expect((await fetch(`${url}/sandbox/main.js`, { method: "HEAD" })).status).toBe(200);
});

unless(onWindows)("a computer with no browser still gets its server", async () => {
  const env = { ...process.env, PATH: scratchFolder() };
  const { url, printed } = await startScript(
    built("cli/patro.mjs"),
    ["sandbox", "--port", "0"],
    env,
  );
  await printed(/No browser could be opened/);
  expect((await fetch(url)).status).toBe(200);
});

test("site writes into a folder given relative to where it is run", () => {
  const folder = scratchFolder();
  const args = ["site", "--url", "https://example.com/a/", "--out", "new/site"];
  const { status, stdout } = runScript(built("cli/patro.mjs"), args, folder);
  expect(status).toBe(0);
  expect(stdout).toContain("Publish that folder at https://example.com/a/ ");
  expect(existsSync(join(folder, "new/site/manifest.xml"))).toBe(true);
});
