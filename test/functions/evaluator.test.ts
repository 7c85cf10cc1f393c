import { Evaluator } from "../../src/functions/evaluator";
import { max, minus, over, patro, plus, times } from "../../src/formula/expression";
import { fieldsOf } from "../../src/formula/fields";

const values = new Evaluator({});

test.each([
  [times(2, 3, 4), "2*3*4", 24],
  [plus(2, 3, 4), "2+3+4", 9],
  [minus(9, 3, 4), "9-3-4", 2],
  [over(24, 3, 4), "24/3/4", 2],
  [max(2, 3, 4), "MAX(2,3,4)", 4],
])(
  "an operator computes what it writes, however many operands it has (%#)",
  async (formula, text, value) => {
    expect(formula.write(formula.operands.map(String))).toBe(text);
    expect(await values.need(formula)).toBe(value);
  },
);

const model = patro("INVENTORY", 4, 4, 1.5, 120, 15);

test("a field that is only given by name reaches the pane", async () => {
  expect(await values.need(fieldsOf("DECIDE", [model, 0, 6, 5, 9])("roll_out"))).toBe(true);
  expect(await values.need(fieldsOf("DECIDE", [model, 0, 6, 5, -9])("roll_out"))).toBe(false);
});

test("a note reaches the pane as diagnostics, each with its code and its facts", async () => {
  // The predictive standard deviation is 5, so an estimate of 40 lies 8 of them away.
  const decided = fieldsOf("DECIDE", [model, 0, 3, 4, 40]);
  expect(await values.diagnostics(decided, "answer")).toMatchObject([
    { code: "prior-conflict", severity: "warning", about: "answer", facts: { distance: 8 } },
  ]);
});
