import { columnLetters } from "../../src/cells/area";
import { adoptExample } from "../../src/decision/record/drafts";
import { withKind } from "../../src/decision/record/records";
import { seededRandom } from "../../src/numerics/random";
import { openFile } from "../../src/sandbox/file/open";
import { savedFile } from "../../src/sandbox/file/save";
import { storePlanSheet } from "../../src/sheets/store-plan-sheet";
import { headlessWorkbook } from "../support/univer";
import { headlessPane } from "./headless-pane";
import {
  FLAGGED_HEADER,
  flaggedRow,
  HEADER,
  sales,
  START,
  STORES,
  TREATED,
  WEEKS,
  weeks,
} from "./weekly";

/** `PATRO_SEEDS=20 npx jest random-edits` tries more sequences. */
const SEEDS = weeks(1, Number(process.env.PATRO_SEEDS ?? 1));

interface Layout {
  /** The table of these stores and weeks. */
  table(stores: string[], weeks: number[], flags?: [string[], number]): any[][];
  /** How a further week, and a further store, are added. */
  week?: "rows" | "column";
  store?: "rows" | "column";
  /** The column of outcomes that is corrected. */
  outcome: number;
  answers?: Record<string, any[]>;
  total?: boolean;
  isList?: boolean;
}

const long = (stores: string[], span: number[]) =>
  span.flatMap((week) => stores.map((store) => [store, week, sales(store, week)]));
const overTime = {
  week: "rows",
  store: "rows",
  outcome: 2,
  answers: { stores: TREATED, start: [START] },
} as const;
const arm = (store: string) => (TREATED.includes(store) ? "Pilot" : "Control");

const LAYOUTS: Record<string, Layout> = {
  "a row for each store and week": {
    ...overTime,
    table: (stores, span) => [HEADER, ...long(stores, span)],
  },
  "newest first, above a total": {
    ...overTime,
    total: true,
    table: (stores, span) => [HEADER, ...long(stores, span).reverse()],
  },
  "flags for who and when": {
    ...overTime,
    answers: {},
    table: (stores, span, flags = [TREATED, START]) => [
      FLAGGED_HEADER,
      ...long(stores, span).map((row) => flaggedRow(row, ...flags)),
    ],
  },
  "weeks across": {
    ...overTime,
    week: "column",
    answers: { stores: TREATED, start: [`Wk ${START}`] },
    table: (stores, span) => [
      ["Store", ...span.map((week) => `Wk ${week}`)],
      ...stores.map((store) => [store, ...span.map((week) => sales(store, week))]),
    ],
  },
  "stores across": {
    ...overTime,
    store: "column",
    table: (stores, span) => [
      ["Week", ...stores],
      ...span.map((week) => [week, ...stores.map((store) => sales(store, week))]),
    ],
  },
  "two series": {
    week: "rows",
    outcome: 1,
    answers: { start: [START] },
    table: (_, span) => [
      ["Week", "Pilot", "Control"],
      ...span.map((week) => [week, sales("York", week), sales("Hull", week)]),
    ],
  },
  "a row for each store": {
    store: "rows",
    outcome: 2,
    table: (stores) => [
      ["Store", "Group", "Sales"],
      ...stores.map((store) => [store, arm(store), sales(store, START)]),
    ],
  },
  "two columns": {
    store: "rows",
    outcome: 1,
    answers: { paired: [false] },
    table: (stores) => [
      ["Pilot", "Control"],
      ...stores.map((store) => [1.1 * sales(store, 2), sales(`${store}x`, 3)]),
    ],
  },
  "a store list": {
    store: "rows",
    outcome: 1,
    total: true,
    isList: true,
    table: (stores) => [
      ["Store", "Price"],
      ...stores.map((store) => [store, 10 + (store.length % 3)]),
    ],
  },
};

/** Someone who keeps a table in this layout, and the edits that they make to it. */
async function keeper(layout: Layout, random: () => number) {
  const pick = (count: number) => Math.floor(count * random());
  const [stores, span] = [[...STORES], weeks(1, WEEKS)];
  const it: any = { user: headlessWorkbook(), sheet: "Data" };
  const write = (row: number, column: number, cells) =>
    it.user.write(`${it.sheet}!${columnLetters(column)}${row + 1}`, cells);
  const body = async (): Promise<any[][]> =>
    (await it.user.workbook.read(await it.user.workbook.usedArea(it.sheet))).slice(
      1,
      layout.total ? -1 : undefined,
    );

  async function add(what: "week" | "store", anywhere: boolean) {
    const cells =
      what === "week"
        ? layout.table(stores, [span.at(-1) + 1], it.flags)
        : layout.table([`Shop ${stores.length}`], span, it.flags);
    if (what === "week") span.push(span.at(-1) + 1);
    else stores.push(`Shop ${stores.length}`);
    const [rows, grid] = [await body(), it.user.spreadsheet.sheet(it.sheet)];
    if (layout[what] === "column") {
      const at = anywhere && what === "store" ? 1 + pick(rows[0].length - 1) : rows[0].length;
      if (anywhere) grid.insertColumnsBefore(at, 1);
      const beside = rows.map(([name]) => [cells.find(([first]) => first === name)[1]]);
      return write(0, at, [[cells[0][1]], ...beside]);
    }
    // A new week's figures go under the stores' columns in the order that those now have.
    const [headers] = await it.user.workbook.read({
      sheet: it.sheet,
      row: 0,
      column: 0,
      rows: 1,
      columns: rows[0].length,
    });
    const added = cells
      .slice(1)
      .map((row) => headers.map((header) => row[cells[0].indexOf(header)]));
    const at = 1 + (anywhere ? [0, pick(rows.length), rows.length][pick(3)] : rows.length);
    if (anywhere || layout.total) grid.insertRowsBefore(at, added.length);
    await write(at, 0, added);
  }
  const growth = () => (layout.week && (!layout.store || random() < 0.6) ? "week" : "store");

  it.select = async (pane) =>
    layout.isList
      ? pane.selectStores(it.sheet)
      : expect(await pane.selectPilot(it.sheet)).toEqual([]);
  /** What the user does in a new pane. */
  it.setUp = async (workbook) => {
    const pane = await headlessPane(workbook);
    if (layout.isList)
      await pane.store.update(pane.record().id, (record) => withKind(record, "linearPricing"));
    await it.select(pane);
    await pane.reply(layout.answers ?? {});
    const { fields } = adoptExample(pane.record().draft, Object.keys(pane.record().draft.fields));
    await pane.change({ fields: { ...fields, rolloutCost: { value: 4321 } } });
    return pane;
  };
  it.edits = {
    append: () => add(growth(), false),
    insert: () => add(growth(), true),
    async sort() {
      const [column, sign] = [pick(layout.outcome + 1), random() < 0.5 ? 1 : -1];
      await write(
        1,
        0,
        (await body()).sort(
          (a, b) => sign * (Number(a[column] > b[column]) - Number(a[column] < b[column])),
        ),
      );
    },
    async correct() {
      const rows = await body();
      const row = pick(rows.length);
      if (
        rows[0].length === FLAGGED_HEADER.length &&
        layout.week === "rows" &&
        layout.store === "rows"
      ) {
        it.flags = [[...TREATED, stores[2 * pick(2)]].slice(pick(2)), START - pick(3)];
        await write(
          1,
          0,
          rows.map((each) => flaggedRow(each, ...it.flags)),
        );
      } else if (rows[0][1] === "Pilot" || rows[0][1] === "Control")
        await write(row, 1, [[rows[row - 1]?.[1] ?? "Group"]]);
      await write(1 + row, layout.outcome, [[rows[row][layout.outcome] * 1.05]]);
    },
    async rename() {
      const [from, to] = [stores[0], `${stores[0]} East`];
      const cells = await it.user.workbook.readContents(await it.user.workbook.usedArea(it.sheet));
      await write(
        0,
        0,
        cells.map((row) => row.map((cell) => (cell === from ? to : (cell?.formula ?? cell)))),
      );
      it.user.spreadsheet.sheet(it.sheet).setName((it.sheet += " new"));
      stores[0] = to;
    },
    "select again": () => it.select(it.pane),
    async "save and reopen"() {
      const { bytes } = await savedFile(it.user.spreadsheet);
      it.user = headlessWorkbook();
      await (await openFile(bytes)).place(it.user.spreadsheet, "replace");
      it.pane = await headlessPane(it.user.workbook);
    },
  };

  const table = layout.table(stores, span);
  const letter = columnLetters(layout.outcome);
  const total = table[0].map((_, i) =>
    i === 0 ? "Total" : i === layout.outcome ? `=SUM(${letter}2:${letter}${table.length})` : null,
  );
  await write(0, 0, layout.total ? [...table, total] : table);
  it.pane = await it.setUp(it.user.workbook);
  return it;
}

describe.each(Object.entries(LAYOUTS))("after each ordinary edit to %s", (name, layout) => {
  const sheets: [string, any?][] = layout.isList
    ? [["plan", storePlanSheet], ["plain"]]
    : [["live"], ["plain"]];

  test.each(SEEDS)(
    "the pane is as a fresh reading, each sheet equals it or warns, and the choices stay (seed %d)",
    async (seed) => {
      const { uniform: random } = seededRandom(1000 * seed + name.length);
      const it = await keeper(layout, random);
      const choices = ({ pilot, fields }) => [pilot?.answers, fields];
      const chosen = choices(it.pane.record().draft);
      for (const [key, planner] of sheets) await it.pane.writeSheet(key, planner);
      const shuffled = Object.keys(it.edits)
        .map((edit) => ({ edit, place: random() }))
        .sort((a, b) => a.place - b.place);

      const done = [];
      for (const { edit } of shuffled) {
        done.push(edit);
        await it.edits[edit]();
        const { pane, user } = it;
        const own = new Map();
        const fresh = await it.setUp({
          ...user.workbook,
          loadSettings: async () => new Map(own),
          saveSetting: async (key, text) => own.set(key, text),
        });
        const [gain, freshGain] = [await pane.answer(), await fresh.answer()].map(
          ({ analysis, diagnostics }) => analysis?.figures.expectedGain ?? diagnostics,
        );
        expect([done, freshGain]).toEqual([done, expect.any(Number)]);
        expect({ done, gain, choices: choices(pane.record().draft) }).toEqual({
          done,
          gain: expect.closeTo(freshGain, 4),
          choices: chosen,
        });

        for (const [key, planner] of sheets) {
          const on = async (ending) =>
            (await user.workbook.read(await pane.cellOf(key, ending)))[0][0];
          const warns = async () =>
            /There are changes/.test(await on("warnings")) ||
            (await on("verdict")) === "Check the inputs";
          if (await warns()) {
            expect({ done, key, said: await pane.writeSheet(key, planner) }).toEqual({
              done,
              key,
              said: expect.stringMatching(/^Updated the sheet “[^”]+”.$/),
            });
            expect(["select again", "save and reopen"]).not.toContain(edit);
          }
          expect({ done, key, warns: await warns(), gain: await on("expected_gain") }).toEqual({
            done,
            key,
            warns: false,
            gain: expect.closeTo(gain, 0),
          });
        }
      }
    },
  );
});
