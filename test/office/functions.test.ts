import { readFileSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { CellError } from "../../src/cells/cell";
import { FUNCTIONS } from "../../src/functions/table";
import { built } from "../support/build-folder";
import { evaluate, printedLike } from "../support/formula";
import { OfficeHost } from "../support/office-host/host";
import { loadOfficeJs } from "../support/office-host/in-node";
import releasedCounts from "./stored/parameter-counts-1.0.0.json";

const metadata = JSON.parse(readFileSync(built("functions.json"), "utf8"));

/** Results travel about twice a second, so a test makes its calls all at once where it can. */
async function excelWithAddIn(cached = metadata) {
  const host = new OfficeHost();
  await loadOfficeJs(host, [built("functions.js")]);
  const start = (name: string, ...args: unknown[]) => host.functions.start(cached, name, args);
  return { start, call: (name: string, ...args: unknown[]) => start(name, ...args).result };
}

/** Excel shows the same whether a whole call failed or its only cell is an error. */
const firstCell = (result) => (Array.isArray(result) ? result[0][0] : result);
const error = (code: string, words = /^/) => ({ code, message: expect.stringMatching(words) });

describe("the built functions, called through office.js,", () => {
  test("are each bound to code that names the argument that is wrong", async () => {
    const { call } = await excelWithAddIn();
    const withNonsense = async ({ name, parameters }) => {
      const required = parameters.filter((parameter) => !parameter.optional);
      const result = firstCell(await call(name, ...required.map(() => "nonsense")));
      const named = new RegExp(required.map((parameter) => parameter.name).join("|"));
      expect({ name, result }).toMatchObject({ name, result: error("#VALUE!", named) });
      expect(result.message.length).toBeLessThanOrEqual(250);
    };
    expect(metadata.functions.length).toBeGreaterThanOrEqual(21);
    await Promise.all(metadata.functions.map(withNonsense));
  });

  test("pass a model from call to call, and give the paper's shifts", async () => {
    const { call } = await excelWithAddIn();
    const [model, stdError] = await Promise.all([
      call("INVENTORY", 10, 5, 25, 10, 1),
      call("STD_ERROR", 1, 5, 5),
    ]);
    expect(stdError).toEqual([[expect.closeTo(Math.sqrt(0.4), 12)]]);
    const [shifts, decision] = await Promise.all([
      call("DUAL", model, 0, 1, stdError),
      call("DECIDE", model, 0, 1, stdError, 0.4),
    ]);
    expect(shifts).toEqual([[expect.closeTo(-0.1004, 4), expect.closeTo(-0.1295, 4)]]);
    expect(decision[0]).toEqual([expect.stringMatching(/^decision$/i), "Roll out"]);
    // A null would show as 0.
    expect(decision.filter((row) => row.length !== 2 || row.includes(null))).toEqual([]);
  });

  test("broadcast a row against a column, and spoil only the cells of a bad element", async () => {
    const { call } = await excelWithAddIn();
    const arms = [[8], [2]];
    expect(await call("STD_ERROR", [[2, -1, 4]], arms, arms)).toMatchObject([
      [1, error("#VALUE!", /noise_sd.*-1/), 2],
      [2, error("#VALUE!", /noise_sd.*-1/), 4],
    ]);
  });

  test("pass errors on, and name those that a function cannot return", async () => {
    const { call } = await excelWithAddIn();
    const inputs = ["#DIV/0!", "#N/A", "#NUM!", "#REF!", "#NAME?", "#SPILL!"].map(
      (code) => new CellError(code),
    );
    const [[inOneCall], ...singly] = await Promise.all(
      [[inputs], ...inputs].map((input) => call("STD_ERROR", input, 8, 8)),
    );
    const expected = [
      ...["#DIV/0!", "#N/A", "#NUM!"].map((code) => error(code)),
      ...[/#REF!/, /#NAME/, /#SPILL!/].map((words) => error("#VALUE!", words)),
    ];
    expect(inOneCall).toMatchObject(expected);
    expect(singly.map(firstCell)).toMatchObject(expected);
  });

  test("take an optional argument as omitted in each form that builds of Excel send", async () => {
    const { call } = await excelWithAddIn();
    const blanks = [undefined, null, "", 0];
    const results = await Promise.all(
      blanks.map((df) => call("POSTERIOR", 0, 3, 4, 25, "mean", df)),
    );
    expect(results).toEqual(blanks.map(() => [[expect.closeTo(9, 12)]]));
  });

  test("leave blanks and #N/A out of data", async () => {
    const { call } = await excelWithAddIn();
    const treated = [["Sales"], [3], [null], [5], [""], [new CellError("#N/A")], [10]];
    expect(await call("ESTIMATE", treated, [[1], [2], [3]], "estimate")).toEqual([
      [expect.closeTo(4, 12)],
    ]);
  });

  test("stop a long grid when Excel cancels it, and go on answering", async () => {
    const { call, start } = await excelWithAddIn();
    const slowModel = await call("PRICING", 100, 2, 0.5);
    const steps = Array.from({ length: 1000 }, (_, index) => 0.1 + index / 1000);
    // A million cells of the general solver: far longer than a test may take.
    const grid = start(
      "ROLLOUT_SHIFT",
      slowModel,
      0,
      [steps],
      steps.map((step) => [step]),
    );
    expect(await call("STD_ERROR", 2, 8, 8)).toEqual([[1]]);
    grid.cancel();
    expect(firstCell(await grid.result)).toBeInstanceOf(CellError);
  });
});

describe("with a functions.json that Excel has kept from another release,", () => {
  const withParameters = (parametersOf) => ({
    ...metadata,
    functions: metadata.functions.map((each) => ({ ...each, parameters: parametersOf(each) })),
  });
  const required = (parameters) => parameters.filter(({ optional }) => !optional);

  test.each([
    ["1.0.0", ({ name, parameters }) => parameters.slice(0, releasedCounts[name])],
    ["one with no optional arguments", ({ parameters }) => required(parameters)],
    ["a later one", ({ parameters }) => [...parameters, { optional: true }]],
  ])("%s, every example that Excel lets be entered gives its result", async (_, parametersOf) => {
    const { call } = await excelWithAddIn(withParameters(parametersOf));
    const asMatrix = async (name, ...args) => {
      const result = await call(name, ...args);
      return Array.isArray(result) ? result : [[result]];
    };
    const tried = new Set<string>();
    const examples = FUNCTIONS.flatMap(({ name, examples }) =>
      examples.map((each) => ({ name, ...each })),
    );
    await Promise.all(
      examples.map(async ({ name, formula, result }) => {
        const cells = await evaluate(formula, asMatrix).catch((error) => {
          if (!/would not let/.test(error.message)) throw error;
        });
        if (!cells) return;
        expect([formula, printedLike(result, cells)]).toEqual([formula, result]);
        tried.add(name);
      }),
    );
    if (_ === "1.0.0")
      expect([...tried]).toEqual(expect.arrayContaining(Object.keys(releasedCounts)));
    expect(tried.size).toBeGreaterThan(5);
  });
});

test("a finished call leaves its arguments to be collected, though office.js keeps its invocation", async () => {
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc");
  const heapUsed = () => (collect(), process.memoryUsage().heapUsed);
  const { call } = await excelWithAddIn();
  const arm = Array.from({ length: 20_000 }, (_, row) => [row % 97]);
  const estimates = (count: number) =>
    Promise.all(Array.from({ length: count }, () => call("ESTIMATE", arm, arm, "estimate")));
  await estimates(2);
  const before = heapUsed();
  expect(await estimates(10)).toEqual(Array(10).fill([[0]]));
  // Each call's two ranges take 3 MB.
  expect(heapUsed() - before).toBeLessThan(8e6);
  expect(await call("STD_ERROR", 2, 8, 8)).toEqual([[1]]);
});

describe("functions.json", () => {
  test("lets errors in, and leaves out the data types that crash Excel 2021", () => {
    expect(metadata.allowErrorForDataTypeAny).toBe(true);
    expect(metadata).not.toHaveProperty("allowCustomDataForDataTypeAny");
    expect(readFileSync(built("functions.json")).length).toBeLessThan(1_000_000);
  });

  test.each(metadata.functions.map((entry) => [entry.name, entry]))(
    "keeps %s within Excel's rules",
    (name, entry: any) => {
      expect(entry.id).toBe(name);
      expect(name).toMatch(/^[A-Z][A-Z0-9_]{2,63}$/);
      expect(entry.description).toMatch(/^.{1,128}$/);
      expect(entry.helpUrl).toMatch(/^https:\/\//);
      expect(entry.result.dimensionality).toBe("matrix");
      const optional = entry.parameters.map((parameter) => Boolean(parameter.optional));
      expect(optional).toEqual([...optional].sort());
      for (const parameter of entry.parameters) {
        // Excel does not lift a scalar parameter over a range, and converts all types but `any`.
        expect(parameter).toMatchObject({
          type: "any",
          dimensionality: "matrix",
          description: expect.stringMatching(/^.+$/),
        });
      }
    },
  );
});
