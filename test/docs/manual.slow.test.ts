import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { samplePilot, sampleScenario } from "../../src/scenario/sample";
import paper from "../cases/paper.json";
import { analysisOf } from "../scenario/scenarios";
import { built, ROOT } from "../support/build-folder";
import { call } from "../support/calls";
import { evaluate, printedLike } from "../support/formula";

const PAGES = readdirSync(join(ROOT, "docs"))
  .filter((name) => name.endsWith(".md"))
  .map((name) => `docs/${name}`);
const read = (page: string) => readFileSync(join(ROOT, page), "utf8").replaceAll("\r", "");
const all = (page: string, pattern: RegExp) =>
  [...read(page).matchAll(pattern)].map((match) => match.slice(1));

const anchorsOf = (page: string) =>
  all(page, /^#+ (.+)$/gm).map(([heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

test.each(["README.md", ...PAGES])("every link in %s leads somewhere", (page) => {
  const broken = all(page, /\]\((?!https:)([^)#]*)(?:#([^)]+))?\)/g).filter(([file, anchor]) => {
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken).toEqual([]);
});

test("the README lists every page", () => {
  expect(PAGES.filter((page) => !read("README.md").includes(`](${page})`))).toEqual([]);
});

test.each(
  ["README.md", "docs/formulas.md", "docs/estimates.md"].flatMap((page) =>
    all(page, /^(=PATRO.+)\n→ (.+)$/gm),
  ),
)("%s shows %s", async (formula, result) => {
  // A range is a column of the sandbox's sample, whose headers are in row 4.
  const rows = samplePilot("salesLift").slice(1);
  const ranges = Object.fromEntries([..."ABCD"].map((name, c) => [name, rows.map((r) => [r[c]])]));
  const named = formula.replace(/([A-D])5:[A-D]628/g, "$1");
  expect(printedLike(result, await evaluate(named, call, ranges))).toBe(result);
});

test.each(["README.md", "docs/walkthrough.md"])("%s quotes the sample's answer", async (page) => {
  const { evidence, figures } = await analysisOf(sampleScenario("salesLift"));
  expect(read(page)).toContain(`${(100 * evidence.estimate).toFixed(2)}% more`);
  expect(read(page)).toContain(`${Math.round(figures.expectedGain / 1000)},000`);
  expect(read(page)).toContain(` ${Math.round(100 * figures.chanceOfLoss)}% `);
});

test("the table of numbers stored as text says which are read", async () => {
  const section = read("docs/formulas.md").split("## Numbers stored")[1].split("##")[0];
  const quoted = (column: number) =>
    section
      .split("\n")
      .flatMap((row) => row.split("|")[column]?.match(/(?<=(?:^|\s)`)[^`]+/g) ?? []);
  const isRead = async (text) =>
    typeof (await call("POSTERIOR", text, 1, 1, 0, "sd"))[0][0] === "number";
  expect(quoted(2).length + quoted(3).length).toBeGreaterThan(15);
  for (const text of quoted(2)) expect([text, await isRead(text)]).toEqual([text, true]);
  for (const text of quoted(3)) expect([text, await isRead(text)]).toEqual([text, false]);
});

test.each(all("docs/library.md", /```js\n([^`]+)```/g).map(([code], i) => [i + 1, code]))(
  "the library's example %d gives what its comments say",
  (_, code: string) => {
    const checked = code.replace(/^(.+); \/\/ (\S+)$/gm, 'expect(String($1)).toBe("$2");');
    expect(checked).not.toBe(code);
    new Function("require", "expect", checked)(() => require(built("library/index.cjs")), expect);
  },
);

test("our values beside Table 1 are the independent ones, rounded", () => {
  const printed = all("docs/accuracy.md", /\| Ours +\|(.+)\|/g).flatMap(([row]) => row.split("|"));
  expect(printed.map((each) => each.trim())).toEqual(
    paper.cases.slice(0, 45).map((each: any) => (100 * each.expect).toFixed(4)),
  );
});
