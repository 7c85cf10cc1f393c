import { execSync } from "node:child_process";
import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import manifest from "../../package.json";
import { built, ROOT } from "../support/build-folder";
import { runScript, startScript } from "../support/command";
import { filesIn, scratchFolder } from "../support/scratch";

/** The paper's inventory example, whose shifts are -0.1004 and -0.1295. */
const PROGRAM = `
  const model = inventory({ margin: 10, underCost: 5, overCost: 25, demandMean: 10, demandSd: 1 });
  const pilot = { priorMean: 0, priorSd: 1, stdError: Math.sqrt(0.4) };
  const { rolloutShift, opShift } = dual(model, pilot);
  const { rollOut } = decide(model, { ...pilot, estimate: 0.4 });
  console.log(rolloutShift.toFixed(4), opShift.toFixed(4), rollOut);
`;
const IMPORT = 'import { decide, dual, inventory } from "patro-excel";';
const MISUSE = "// @ts-expect-error\ninventory({ margin: 10 });";

const user = scratchFolder({
  "package.json": '{ "private": true }',
  "module.mjs": IMPORT + PROGRAM,
  "common.cjs": `const { decide, dual, inventory } = require("patro-excel"); ${PROGRAM}`,
  "typed.mts": IMPORT + PROGRAM + MISUSE,
  "typed.cts": IMPORT + PROGRAM + MISUSE,
});
const installed = join(user, "node_modules/patro-excel");

function shell(command: string, cwd: string): string {
  // `npm test` passes this project's settings down in these variables.
  const own = /^(npm_(package|lifecycle|config_(local_)?prefix)|PATRO_DIST)/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !own.test(name)));
  return execSync(command, { cwd, env, encoding: "utf8", stdio: "pipe" });
}

/** Packs the build that is under test, without building again. */
function tarball(): string {
  const folder = scratchFolder({ "package.json": JSON.stringify({ ...manifest, scripts: {} }) });
  cpSync(dirname(built("manifest.xml")), join(folder, "dist"), { recursive: true });
  cpSync(join(ROOT, "LICENSE"), join(folder, "LICENSE"));
  return join(folder, shell("npm pack --silent", folder).trim());
}

// PATRO_PACKAGE puts another source to the same tests, such as a git URL, which takes minutes.
beforeAll(
  () => shell(`npm install --no-audit --no-fund "${process.env.PATRO_PACKAGE ?? tarball()}"`, user),
  900_000,
);

test("the package brings its build and its licence, and no other package", () => {
  const files = filesIn(join(user, "node_modules")).filter((file) => !file.startsWith("."));
  expect(files).toContain("patro-excel/LICENSE");
  const expected = /^patro-excel\/(dist\/[^.]|docs\/|LICENSE$|README.md$|package.json$)/;
  expect(files.filter((file) => !expected.test(file))).toEqual([]);
});

test.each(["module.mjs", "common.cjs"])("%s gets the paper's shifts and a verdict", (program) => {
  expect(runScript(program, [], user)).toMatchObject({
    stderr: "",
    stdout: "-0.1004 -0.1295 true\n",
  });
});

test.each([
  ["nodenext", "nodenext"],
  ["preserve", "bundler"],
])("its types hold under module %s, and catch a missing input", (module, moduleResolution) => {
  const compilerOptions = { module, moduleResolution, strict: true, noEmit: true, types: [] };
  writeFileSync(join(user, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  const compiler = join(ROOT, "node_modules/typescript/bin/tsc");
  expect(runScript(compiler, [], user)).toMatchObject({ stdout: "", status: 0 });
});

test("npx patro writes a site", () => {
  shell("npx --no -- patro site --url https://example.com/patro --out site", user);
  expect(readFileSync(join(user, "site/manifest.xml"), "utf8")).toContain(
    "https://example.com/patro/functions.js",
  );
  expect(existsSync(join(user, "site/examples/inventory.xlsx"))).toBe(true);
});

test("the installed command serves the sandbox and nothing of the project around it", async () => {
  const command = join(installed, manifest.bin.patro);
  const { url } = await startScript(command, ["sandbox", "--port", "0", "--no-open"]);
  const status = async (path: string) => (await fetch(url + path, { method: "HEAD" })).status;
  expect(await status("/sandbox/univer.js")).toBe(200);
  expect(await status("/package.json")).toBe(404);
});

test("the lock file ties nobody to a private registry", () => {
  const { packages } = JSON.parse(readFileSync(join(ROOT, "package-lock.json"), "utf8"));
  const addresses = Object.values<any>(packages).flatMap(({ resolved }) => resolved ?? []);
  expect(addresses.filter((each) => !each.startsWith("https://registry.npmjs.org/"))).toEqual([]);
});
