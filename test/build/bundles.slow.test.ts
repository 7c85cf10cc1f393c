import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { built, DIST, ROOT } from "../support/build-folder";
import { filesIn } from "../support/scratch";

const read = (file: string) => readFileSync(built(file), "utf8");
const gzipped = (file: string) => gzipSync(readFileSync(built(file))).length;

test("functions.js is at most 130 kB gzipped", () => {
  expect(gzipped("functions.js")).toBeLessThanOrEqual(130_000);
});

test("what the pane loads before its first screen is at most 300 kB gzipped", () => {
  expect(gzipped("taskpane.js")).toBeLessThanOrEqual(300_000);
});

test("functions.js binds every function of functions.json, with no global but CustomFunctions", async () => {
  const bound = {};
  const associate = (id, run) => Object.assign(bound, run ? { [id]: run } : id);
  const globals: any = { CustomFunctions: { associate } };
  runInNewContext(read("functions.js"), globals);
  const ids = JSON.parse(read("functions.json")).functions.map(({ id }) => id);
  expect(Object.keys(bound).sort()).toEqual(ids.sort());
  expect(await bound["STD_ERROR"]([[3]], [[2]], [[2]], {})).toEqual([[3]]);
  // The pane calls the same code by this name.
  const { callFunction } = globals.patroFunctions["src/functions/call.ts"];
  expect(await callFunction("STD_ERROR", [3, 2, 2])).toEqual([[3]]);
});

test.each(['"InputError"', '"NoAnswerError"', "Paused: run the same work again"])(
  "the pane has no copy of its own of %s, which the functions would not recognise",
  (mark) => {
    expect(read("functions.js").includes(mark)).toBe(true);
    const scripts = readdirSync(DIST).filter((file) => /^taskpane.*\.js$/.test(file));
    expect(scripts).toContain("taskpane.js");
    expect(scripts.filter((file) => read(file).includes(mark))).toEqual([]);
  },
);

test("the pane's page loads office.js from Microsoft, then the functions, then the pane", () => {
  const scripts = [...read("taskpane.html").matchAll(/<script[^>]*src="([^"]+)"/g)];
  expect(scripts.map(([, source]) => source)).toEqual([
    "https://officeapis.public.onecdn.static.microsoft/1/office.js",
    "functions.js",
    "taskpane.js",
  ]);
});

test("the pane's policy admits no inline script, no eval, and no host but office.js's", () => {
  const [, policy] = /"Content-Security-Policy"\s+content="([^"]+)"/.exec(read("taskpane.html"))!;
  const directives = policy.split("; ");
  expect(directives).toContain("default-src 'self'");
  expect(directives.filter((each) => /http|\*/.test(each))).toEqual([
    "script-src 'self' https://officeapis.public.onecdn.static.microsoft https://appsforoffice.microsoft.com https://ajax.aspnetcdn.com",
  ]);
});

test("each function's help page gives its syntax and explains every argument", () => {
  const plain = (html: string) =>
    html
      .replaceAll("&quot;", '"')
      .replaceAll("&#x27;", "'")
      .replaceAll("&lt;", "<")
      .replaceAll("&gt;", ">")
      .replaceAll("&amp;", "&");
  for (const { name, helpUrl, parameters } of JSON.parse(read("functions.json")).functions) {
    const page = plain(read(new URL(helpUrl).pathname));
    expect(page).toContain(`=PATRO.${name}(${parameters[0].name}`);
    for (const { description } of parameters) expect(page).toContain(description);
  }
});

test.each([
  ["functions.js", "@stdlib/math-base-special-erfc", "Apache License"],
  ["taskpane.js", "react-dom", "Copyright (c) Meta Platforms"],
  ["sandbox/main.js", "papaparse", "Copyright (c) 2015 Matthew Holt"],
  ["sandbox/univer.js", "@univerjs/core", "Apache License"],
  ["library/index.mjs", "@stdlib/math-base-special-erfc", "Apache License"],
  ["cli/patro.mjs", "commander", "TJ Holowaychuk"],
])("%s points to notices that hold the licence of %s", (script, name, words) => {
  const [, file] = /Third-party licences: (\S+)/.exec(read(script))!;
  const sections = read(join(dirname(script), file)).split(/^-{80}$/m);
  expect(sections.find((section) => section.includes(`\n${name} `))).toContain(words);
});

test("no built file names the folder that it was built in", () => {
  expect(
    filesIn(DIST).filter(
      (file) =>
        read(file).includes(join(ROOT, "src")) || read(file).includes(join(ROOT, "node_modules")),
    ),
  ).toEqual([]);
});
