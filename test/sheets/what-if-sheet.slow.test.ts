import { inputSpecs } from "../../src/scenario/inputs/specs";
import { PRESETS } from "../../src/scenario/presets";
import { defaultAxis, whatIfOutputs } from "../../src/scenario/inputs/what-if";
import { disagreements, figuresOf } from "./support/agreement";
import { Book, inBothEngines } from "./support/book";
import {
  analysisOf,
  notRunYet,
  payoffTable,
  PRESET_IDS,
  WITH_CLOSED_FORM,
  storeList,
  twoArms,
  withInputs,
} from "../scenario/scenarios";

const cafes = PRESETS.inventory.example;
const axis = (key: string, ...values: number[]) => ({ key, values });

/** Two of the default values: enough to tell rows from columns. */
function shortAxis(scenario, key: string) {
  const { values } = defaultAxis(scenario, key);
  return axis(key, values[1], values[4]);
}

/** Holds each cell against the pane's answer with that cell's inputs. */
async function wrongCells(sheet, scenario, { output, down, across }: any) {
  const name =
    output === "decision"
      ? "verdict"
      : output.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
  const table = sheet.range("table");
  const wrong = [];
  for (const [row, first] of down.values.entries()) {
    for (const [column, second] of (across?.values ?? [0]).entries()) {
      const changed = withInputs(scenario, {
        [down.key]: first,
        ...(across && { [across.key]: second }),
      });
      const expected = { [name]: figuresOf(await analysisOf(changed))[name] };
      wrong.push(
        ...disagreements(
          () => table[row][column],
          expected,
          () => 0.01,
        ).map((found) => ({ ...found, down, across })),
      );
    }
  }
  return wrong;
}

async function expectRightTables(cases: [any, any][], formulas, engine?) {
  const book = new Book();
  for (const [scenario, request] of cases) await book.whatIf(scenario, request, formulas);
  await book.calculate(engine);
  for (const [index, [scenario, request]] of cases.entries()) {
    expect(await wrongCells(book.sheets[index], scenario, request)).toEqual([]);
  }
  return book.sheets;
}

/** Every input appears down and across, and every output at least once, with inventory. */
function requestsFor(scenario): [any, any][] {
  const keys = inputSpecs(scenario)
    .map(({ key }) => key)
    .filter((key) => key in scenario.inputs);
  const outputs = whatIfOutputs(scenario);
  return keys.map((key, index) => [
    scenario,
    {
      output: outputs[index % outputs.length].key,
      down: shortAxis(scenario, key),
      across: shortAxis(scenario, keys[(index + 4) % keys.length]),
    },
  ]);
}

const oneInput: [any, any][] = [
  [cafes, { output: "expectedGain", down: axis("estimate", -5, 10, 30) }],
  // The shift does not depend on the estimate, and must fill the table all the same.
  [cafes, { output: "rolloutShift", down: axis("estimate", 10, 30) }],
  [cafes, { output: "decision", down: axis("estimate", 10), across: axis("rolloutCost", 0, 1e6) }],
];

describe("a live what-if table", () => {
  test.each(PRESET_IDS)(
    "is one formula that gives the pane's answer in every cell, for %s",
    async (preset) => {
      const sheets = await expectRightTables(requestsFor(PRESETS[preset].example), "live");
      for (const sheet of sheets) {
        expect(
          sheet.formulas().filter((formula) => /DECIDE|DUAL|COMPARE/.test(formula)),
        ).toHaveLength(1);
      }
    },
  );

  test("takes one input, data, degrees of freedom and a pilot that is not run yet", async () => {
    const planned = notRunYet(cafes);
    await expectRightTables(
      [
        ...oneInput,
        [
          twoArms,
          {
            output: "operationalShift",
            down: axis("price", 5, 7),
            across: axis("priorHigh", 40, 60),
          },
        ],
        [withInputs(cafes, { df: 6 }), { output: "expectedGain", down: axis("df", 3, 30) }],
        ...whatIfOutputs(planned).map(({ key }): [any, any] => [
          planned,
          {
            output: key,
            down: axis("pilotCostPerStore", 100, 600),
            across: axis("stores", 60, 200),
          },
        ]),
      ],
      "live",
    );
  });

  test("works on a payoff table and a store list, also when an axis changes the model", async () => {
    await expectRightTables(
      [payoffTable, storeList].flatMap((scenario): [any, any][] => [
        [
          scenario,
          {
            output: "expectedGain",
            down: axis("estimate", 10, 30),
            across: axis("stdError", 10, 14),
          },
        ],
        [
          scenario,
          {
            output: "expectedGain",
            down: axis("estimate", 10, 30),
            across: axis("periods", 20, 30),
          },
        ],
      ]),
      "live",
    );
  });
});

describe("a plain what-if table", () =>
  inBothEngines((engine) => {
    test("gives the pane's answer in every cell", async () => {
      const cases = WITH_CLOSED_FORM.flatMap((preset) =>
        requestsFor(PRESETS[preset].example),
      ).filter(
        ([{ economics }, { output }]) =>
          !/inventory|stock/i.test(economics.preset) ||
          !["chanceOfLoss", "gainLow"].includes(output),
      );
      await expectRightTables([...cases, ...oneInput], "plain", engine);
    });

    test("takes its estimate from data, and keeps the size of a planned pilot fixed", async () => {
      const book = new Book();
      const measured = {
        output: "expectedGain",
        down: axis("price", 5, 7),
        across: axis("priorHigh", 40, 60),
      };
      const fromData = await book.whatIf(twoArms, measured, "plain");
      const planned = await book.whatIf(
        notRunYet(cafes),
        { output: "pilotNetValue", down: axis("pilotCostPerStore", 100, 600) },
        "plain",
      );
      await book.calculate(engine);

      const { stdError, evidence } = fromData.analysis;
      const { estimate } = evidence;
      expect(
        await wrongCells(fromData, withInputs(cafes, { estimate, stdError }), measured),
      ).toEqual([]);
      const { pilotValue: value, storesPerArm } = planned.analysis.figures;
      expect(planned.range("table").flat()).toEqual(
        [100, 600].map((cost) => expect.closeTo(value - 2 * storesPerArm * cost, 4)),
      );
      expect(planned.value("caveats")).toMatch(/Fixed value: the number of stores in each arm/);
    });
  }));

test.each(["live", "plain"] as const)(
  "an edited %s axis is followed, and a bad value spoils only its own row",
  async (formulas) => {
    const book = new Book();
    const request = {
      output: "expectedGain",
      down: axis("unitCost", 1, 2, 3, 4),
      across: axis("estimate", 10, 30),
    };
    const sheet = await book.whatIf(cafes, request, formulas);
    const { row, column } = sheet.place("down");
    [2.5, null, "two", 7].forEach((content, index) =>
      sheet.type({ row: row + index, column }, content),
    );
    const broken = (await book.whatIf(cafes, request, formulas)).type("periods", null);
    await book.calculate();

    expect(await wrongCells(sheet, cafes, { ...request, down: axis("unitCost", 2.5) })).toEqual([]);
    expect(sheet.range("table").slice(1).flat()).toEqual(Array(6).fill("bad input"));
    expect(sheet.plan.colourScales).toEqual([
      expect.objectContaining({ at: sheet.place("table"), centredOnZero: true }),
    ]);
    expect(broken.value("problem")).toMatch(/Payback horizon must be a number/);
    expect(
      broken
        .range("table")
        .flat()
        .filter((cell) => typeof cell === "number"),
    ).toEqual([]);
  },
);

test.each([
  [cafes, "live", { down: axis("price", 5), across: axis("price", 6) }, /two different inputs/],
  [cafes, "live", { down: axis("price") }, /from 1 to 50 values/],
  [cafes, "live", { down: axis("stdError", 1, 0) }, /must be above 0/],
  [twoArms, "live", { down: axis("estimate", 1) }, /an input that has a value/],
  [cafes, "live", { output: "pilotValue", down: axis("price", 5) }, /cannot be shown/],
  [payoffTable, "plain", { down: axis("estimate", 1) }, /no plain Excel formulas/],
  [
    notRunYet(cafes),
    "plain",
    { output: "storesPerArm", down: axis("price", 5) },
    /no plain Excel formula/,
  ],
] as const)(
  "a table that cannot be written is refused with the reason (%#)",
  async (scenario, formulas, request, reason) => {
    await expect(
      new Book().whatIf(scenario, { output: "expectedGain", ...request }, formulas),
    ).rejects.toThrow(reason);
  },
);

test("a plain table refuses a figure that only a search can find", async () => {
  const request = { output: "chanceOfLoss", down: axis("price", 5, 7) };
  await expect(new Book().whatIf(cafes, request, "plain")).rejects.toThrow(/Choose PATRO formulas/);
});
