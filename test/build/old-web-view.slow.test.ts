import { readdirSync, readFileSync } from "node:fs";
import { createContext, runInContext } from "node:vm";
import { parse } from "acorn";
import { built, DIST } from "../support/build-folder";
import { NEWER_BUILT_INS, OLD_WEB_VIEW } from "../support/office-host/old-web-view";

const read = (file: string) => readFileSync(built(file), "utf8");
const SCRIPTS = readdirSync(DIST).filter((file) => /^(functions|taskpane).*\.js$/.test(file));

/** What a script uses that is neither in an old web view nor brought by functions.js. */
function lacking(script: string): string[] {
  const page = createContext({ CustomFunctions: { associate() {} }, crypto: {} });
  runInContext(`function AbortSignal() {} ${OLD_WEB_VIEW} ${read("functions.js")}`, page);

  const tokens = [];
  parse(script, { ecmaVersion: 2020, onToken: tokens });
  const words = tokens.map(({ start, end }) => script.slice(start, end));
  const lookbehinds = words.filter((word) => /\(\?<[=!]/.test(word));
  const code = ` ${words.join(" ").replace(/ \??\. /g, ".")} `;

  const missing = Object.entries(NEWER_BUILT_INS).flatMap(([owner, names]) =>
    names.split(" ").flatMap((name) => {
      const prefix =
        owner === "globalThis" ? "[ .]" : /prototype/.test(owner) ? "\\." : ` ${owner}\\.`;
      const used = new RegExp(`${prefix}${name}[ .]`).test(code);
      return used && !runInContext(`"${name}" in ${owner}`, page) ? [`${owner}.${name}`] : [];
    }),
  );
  return [...lookbehinds, ...missing];
}

test.each(SCRIPTS)("%s is ES2020, and needs nothing that an older Mac lacks", (file) => {
  expect(lacking(read(file))).toEqual([]);
});

test("the check covers both bundles, and notices newer syntax and built-ins", () => {
  expect(SCRIPTS).toEqual(expect.arrayContaining(["functions.js", "taskpane.js"]));
  expect(() => lacking("class A { static {} }")).toThrow(/Unexpected token/);
  expect(lacking("a?.toSorted().at(-1); Object.groupBy(a); structuredClone(/(?<!a)b/)")).toEqual([
    "/(?<!a)b/",
    "Array.prototype.toSorted",
    "Float64Array.prototype.__proto__.toSorted",
    "Object.groupBy",
    "globalThis.structuredClone",
  ]);
});
