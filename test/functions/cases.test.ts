import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { builtFunctions, ExcelError } from "../support/built-functions";
import { evaluate } from "../support/formula";

// Each file in test/cases says how its values were computed. None comes from this code.
const FOLDER = join(__dirname, "../cases");
const FILES = readdirSync(FOLDER).filter((name) => name.endsWith(".json"));
const { call } = builtFunctions();

const mentions = (text, word = "") =>
  typeof text === "string" && text.toLowerCase().includes(word.toLowerCase());

function fits(got, want, { rel = 0, abs = 0 }): boolean {
  if (typeof want === "number")
    return typeof got === "number" && Math.abs(got - want) <= abs + rel * Math.abs(want);
  if (typeof want !== "object") return got === want;
  if (want.between)
    return typeof got === "number" && got >= want.between[0] && got <= want.between[1];
  if (want.error) return got.code === want.error && mentions(got.message ?? "", want.mentions);
  return mentions(got, want.mentions);
}

describe.each(FILES)("%s", (file) => {
  const { ranges = {}, cases } = JSON.parse(
    readFileSync(join(FOLDER, file), "utf8"),
    (key, found) =>
      /^\d+$/.test(key) && found?.error && !found.mentions
        ? Object.assign(new ExcelError(found.error), found)
        : found,
  );

  test.each(cases.map((each) => [each.formula.slice(0, 150), each]))("%s", async (_, each: any) => {
    const got = await evaluate(each.formula, call, ranges);
    if (each.expect.shape) return expect([got.length, got[0].length]).toEqual(each.expect.shape);
    const want = Array.isArray(each.expect) ? each.expect : [[each.expect]];
    // A cell that fits is replaced by what was wanted, so that a failure shows only the misfits.
    const seen = got.map((row, i) =>
      row.map((cell, j) =>
        want[i]?.[j] !== undefined && fits(cell, want[i][j], each) ? want[i][j] : cell,
      ),
    );
    expect(seen).toEqual(want);
  });
});
