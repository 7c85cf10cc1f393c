import { analyse } from "../../src/scenario/analysis/analyse";
import { PRESETS } from "../../src/scenario/presets";
import { START, HEADER, rowsOf, STORES, TREATED, WEEKS } from "../decision/weekly";
import { takePilot } from "../pilot-data/pilots";
import { withInputs } from "./scenarios";

const blocking = async (scenario) =>
  (await analyse(scenario)).diagnostics.find(({ code }) => code === "function-error")?.message;
const ofPilot = (cells, answers = {}, change = {}) =>
  blocking({
    ...PRESETS.salesLift.example,
    evidence: { kind: "data", call: { ...takePilot(cells, answers).call, ...change } },
  });
const column = (header: string, ...cells) => ({
  header,
  values: cells.map((cell) => [cell]),
  area: { sheet: "List", row: 1, column: 0, rows: cells.length, columns: 1 },
});

test("a model's refusal names the pane's box", async () => {
  const scenario = withInputs(PRESETS.percentInventory.example, { demandMean: 5, demandSd: 90 });
  expect(await blocking(scenario)).toMatch(/^“Average demand today” must be above/);
});

test("in a list it names the store and the column", async () => {
  const { example } = PRESETS.percentInventory;
  const stores = {
    names: column("Shop", "Leeds", "York"),
    columns: { demandMean: column("Units", 400, 5) },
  };
  expect(await blocking({ ...example, economics: { ...example.economics, stores } })).toMatch(
    /^Store 2 of the list \(York\): “Units” must be above/,
  );
});

test("counts that cannot be are named by their cell", async () => {
  const cells = [
    ["Group", "Visitors", "Conversions"],
    ["Control", 1000, 90],
    ["Test", 100, 120],
  ];
  expect(await ofPilot(cells)).toMatch(
    /Data!C3 for the pilot group must be at most the 100 trials/,
  );
});

test("a pilot over time is spoken of as the pane speaks of it", async () => {
  const [rows, given] = [rowsOf(1, WEEKS), { stores: TREATED, start: [START] }];
  const cut = rows.filter(([store, week]) => TREATED.includes(store) || week < START);
  expect(await ofPilot([HEADER, ...cut], given)).toMatch(
    /^The pilot's start leaves no control store/,
  );
  expect(
    await ofPilot([HEADER, ...rows], given, { treatedLabel: STORES, controlLabel: undefined }),
  ).toMatch(/^“Store” must hold two labels, but every store is in the pilot/);
});
