import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createContext, runInContext } from "node:vm";
import { transformSync } from "@swc/core";
import { ROOT } from "../support/build-folder";
import { OLD_WEB_VIEW } from "../support/office-host/old-web-view";

const { code } = transformSync(readFileSync(join(ROOT, "src/build/polyfills.ts"), "utf8"), {
  jsc: { parser: { syntax: "typescript" }, target: "es2020" },
  module: { type: "commonjs" },
});
const [oldPage, newPage] = [createContext({ exports: {} }), createContext({})];
runInContext(`${OLD_WEB_VIEW} ${code}`, oldPage);

test.each([
  "[-4, -3, -1, -0.5, 0, 1.9, 3, NaN, undefined].map((i) => [[1, 2, 3].at(i), 'abc'.at(i), Int8Array.of(1, 2, 3).at(i)])",
  "[0, 2, 9].map((n) => [[1, 3, 2].findLast((x) => x > n), Float64Array.of(1, 3, 2).findLastIndex((x) => x > n)])",
  "['.', '', '\\\\', '$&', 'a.', '\\n', '€', /[a$]/g].map((s) => ['$&$$', (m, i) => m + i].map((r) => 'a.b\\\\a.$&\\n€'.replaceAll(s, r)))",
  "['a', 'toString'].map((key) => Object.hasOwn({ a: undefined }, key))",
  "(() => { const keys = []; for (const key in [7]) keys.push(key); return keys; })()",
])("an old web view computes %s as a new one does", (expression) => {
  const [old, fresh] = [oldPage, newPage].map((page) =>
    runInContext(`JSON.stringify(${expression})`, page),
  );
  expect(old).toBe(fresh);
});
