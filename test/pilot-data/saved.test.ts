import { storesListedIn } from "../../src/pilot-data/designs/over-time/store-list";
import { seriesOf } from "../../src/pilot-data/table/profile";
import { readText } from "../../src/sandbox/paste/read-text";
import { about, armName, plain, sales, START, weekDate } from "./chains";
import { measure, takePilot } from "./pilots";

const [header, ...body] = plain();
const weeks = Array.from({ length: 16 }, (_, week) => week);
const stores = Array.from({ length: 12 }, (_, store) => store);
const sum = (some: number[], of: (n: number) => number) => some.reduce((all, n) => all + of(n), 0);
const armTotal = (arm, week) =>
  sum(
    stores.filter((s) => armName(s) === arm),
    (s) => sales(s, week),
  );
const lift = (rows, answers: any = { start: START }) =>
  measure(takePilot(rows, answers), "relative");
const cellsOf = async (text: string) =>
  (await readText(text, ({ text }) => Promise.reject(new Error(text)))).cells;
const csv = (rows, between = ",") => rows.map((row) => row.join(between)).join("\n");

let clean: number[];
beforeAll(async () => (clean = (await lift(plain())).map((figure) => expect.closeTo(figure, 9))));

test("the plain table gives the planted lift", async () => {
  expect((await lift(plain()))[0]).toEqual(about(0.1));
});

test("a header row that is repeated changes nothing", async () => {
  expect(await lift([header, ...body.slice(0, 90), header, ...body.slice(90)])).toEqual(clean);
});

test.each(["Grand Total", "Total general", "Eindtotaal", "総計"])(
  "a default PivotTable with weeks down and “%s” is two series",
  async (total) => {
    const line = (name, of) => [name, of("Control"), of("Pilot"), of("Control") + of("Pilot")];
    const rows = [
      ["Sum of Sales", "Column Labels", null, null],
      ["Row Labels", "Control", "Pilot", total],
      ...weeks.map((w) => line(weekDate(w), (arm) => armTotal(arm, w))),
      line(total, (arm) => sum(weeks, (w) => armTotal(arm, w))),
    ];
    expect(takePilot(rows).summary).toMatch(/^Two series over 16 weeks of Sales/);
    expect((await lift(rows))[0]).toEqual(about(0.1));
  },
);

test("a compact PivotTable with stores under their groups is read by its fields", async () => {
  const rows = [
    ["Row Labels", ...weeks.map(weekDate)],
    ...["Pilot", "Control"].flatMap((arm) => [
      [arm, ...weeks.map((w) => armTotal(arm, w))],
      ...stores
        .filter((s) => armName(s) === arm)
        .map((s) => [`Shop ${s}`, ...weeks.map((w) => sales(s, w))]),
    ]),
  ];
  expect(await lift(rows)).toEqual(clean);
});

test("a compact PivotTable with weeks under stores under groups is read by its fields", async () => {
  const rows = [
    ["Row Labels", "Sum of Sales"],
    ...["Pilot", "Control"].flatMap((arm) => [
      [arm, sum(weeks, (w) => armTotal(arm, w))],
      ...stores
        .filter((s) => armName(s) === arm)
        .flatMap((s) => [
          [`Shop ${s}`, sum(weeks, (w) => sales(s, w))],
          ...weeks.map((w) => [weekDate(w), sales(s, w)]),
        ]),
    ]),
  ];
  expect(await lift(rows)).toEqual(clean);
});

test.each([
  ["weeks with a dot", (w) => Number(`${((w + 45) % 52) + 1}.${2025 + Number(w > 6)}`)],
  ["quarters run together", (w) => `Q${((w + 2) % 4) + 1}${2021 + ((w + 2) >> 2)}`],
  ["weeks run together", (w) => `W${((w + 45) % 52) + 1}${2025 + Number(w > 6)}`],
])("%s keep their order over a year's end", async (_, period) => {
  const rows = body.map(([store, , ...rest], row) => [store, period(row % 16), ...rest]);
  expect(await lift([header, ...rows], { start: [period(10)] })).toEqual(clean);
});

test.each([
  [["Mean Street", "NA", "Count Basie Plaza"]],
  [["1.1", "1.10", "1.2", "1.20", ...stores.slice(4).map((s) => `2.${s}`)]],
])("stores called %j are stores", async (names) => {
  const rows = body.map(([store, ...rest], row) => [names[row >> 4] ?? store, ...rest]);
  const cells = await cellsOf(csv([header, ...rows]));
  expect(takePilot(cells).summary).toMatch(/^12 stores.*4 got/);
  expect((await lift(cells))[0]).toEqual(clean[0]);
});

test.each([
  ["pipes", csv(plain(), "|")],
  [
    "unquoted thousands",
    csv([header, ...body.map((row) => [...row.slice(0, 3), row[3].toLocaleString("en-US")])]),
  ],
  [
    "dollars with a comma",
    csv([
      header,
      ...body.map((row) => [...row.slice(0, 3), `"$${row[3].toLocaleString("en-US")}"`]),
    ]),
  ],
])("a file with %s is read with no question", async (_, text) => {
  expect(await cellsOf(text)).toEqual(plain());
});

test("a row with more fields than the header is put to the user", async () => {
  await expect(cellsOf("Store,Sales\nBath,12\nYork, North,15\nHull,9")).rejects.toThrow(
    /Row 3 has 3 fields/,
  );
});

test("a misspelt store at the top of a list is no title", () => {
  const names = seriesOf(
    { values: [["Bristol"], ["Leeds"], ["York"], ["Hull"], ["Bath"]] },
    "Store",
  );
  const listed = (...cells: string[]) =>
    storesListedIn(
      cells.map((cell) => [cell]),
      names,
    );
  expect(() => listed("Pilot stores", "Bristle", "Leed", "York")).toThrow(/"Bristle", "Leed"/);
  expect(listed("Spring trial 2026", "Stores", "York", "Hull").stores).toEqual(["York", "Hull"]);
});
