import { areaAt } from "../support/cell-notation";
import { everything, WORKBOOKS } from "../support/office-host/both-workbooks";
import { fullPlan, planOf } from "./plans";

const AWKWARD_TEXT = [
  ...["=1+1", "=SUM(", "+44 20 7946", "-north", "- 5", "@store", '=HYPERLINK("x","y")'],
  ...['say "hi"', "'quoted'", "O'Brien", "<b>bold</b> & <script>", "two\nlines", " padded "],
  ...["007", "1e5", "5%", "1-2", "TRUE", "#N/A", "$1,200", "店舗 🏬"],
];

const refusal = (reason: string, words: RegExp) => ({
  reason,
  message: expect.stringMatching(words),
});

describe.each(WORKBOOKS)("a workbook on %s", (_, open) => {
  describe("reading", () => {
    test("keeps blanks, zeros, empty text, logicals and errors apart, and every digit", async () => {
      const { workbook, write } = await open();
      await write("A1", [[null, 0, '=""', false, "=1/0", "#DIV/0! is text", 0.1 + 0.2, "12"]]);
      expect(await workbook.read(areaAt("A1:H1"))).toEqual([
        [
          null,
          0,
          "",
          false,
          expect.objectContaining({ code: "#DIV/0!" }),
          "#DIV/0! is text",
          0.30000000000000004,
          "12",
        ],
      ]);
    });

    test("shows a cell in its number format", async () => {
      const { workbook } = await open();
      const at = { row: 0, column: 0, rows: 1, columns: 1 };
      const formats = [{ at, numberFormat: '#,##0.00" €"' }];
      await workbook.insertSheet({ ...planOf("Money", [[1234.5, "a"]]), formats });
      expect(await workbook.readShown(areaAt("Money!A1:B1"))).toEqual([["1,234.50 €", "a"]]);
    });

    test("gives formulas as entered, and nothing for a cell that a formula spills into", async () => {
      const { workbook, write } = await open();
      await write("A1", [
        [1, "=A1:A2*2"],
        [2, null],
      ]);
      expect(await workbook.read(areaAt("B2"))).toEqual([[4]]);
      expect(await workbook.readContents(areaAt("B2"))).toEqual([[null]]);
      expect(await workbook.readContents(areaAt("A1:B2"))).toEqual([
        [1, { formula: "=A1:A2*2" }],
        [2, null],
      ]);
    });

    test("takes a large area in blocks, with progress, and stops when cancelled", async () => {
      const { workbook, write } = await open();
      const rows = Array.from({ length: 25_000 }, (_, row) => [row, `store ${row % 7}`]);
      await write("A1", rows);
      const shares = [];
      const area = areaAt("A1:B25000");
      expect(await workbook.read(area, { report: (share) => shares.push(share) })).toEqual(rows);
      expect(shares).toEqual([0.4, 0.8, 1]);

      const stop = new AbortController();
      const report = jest.fn(() => stop.abort());
      await expect(workbook.read(area, { report, signal: stop.signal })).rejects.toMatchObject({
        reason: "cancelled",
      });
      expect(report).toHaveBeenCalledTimes(1);
    });

    test("refuses over ten million cells, and a sheet that is gone, in plain words", async () => {
      const { workbook } = await open();
      await expect(workbook.read(areaAt("A1:Z1000000"))).rejects.toMatchObject(
        refusal("tooLarge", /10,000,000 cells/),
      );
      await expect(workbook.read(areaAt("Gone!A1"))).rejects.toMatchObject(
        refusal("missingSheet", /deleted or renamed/),
      );
    });
  });

  describe("finding cells", () => {
    const pilot = [
      ["Store", "Sales"],
      ["a", 1],
      ["b", null],
      ["c", 3],
    ];

    test("cuts a selection to the part in use, but gives one cell as it is", async () => {
      const { workbook, write, select } = await open();
      await write("Bob's plan!B3", pilot);
      select("Bob's plan!A1:C900");
      expect(await workbook.selection()).toEqual(areaAt("Bob's plan!B3:C6"));
      select("Bob's plan!H9");
      expect(await workbook.selection()).toEqual(areaAt("Bob's plan!H9"));
    });

    test("refuses several areas, and an empty one, in plain words", async () => {
      const { workbook, write, select } = await open();
      await write("A1", pilot);
      select("A1:A4", "B1:B4");
      await expect(workbook.selection()).rejects.toMatchObject(
        refusal("severalAreas", /Select one rectangle/),
      );
      select("F1:G9");
      await expect(workbook.selection()).rejects.toMatchObject(
        refusal("emptySelection", /Select your data/),
      );
    });

    test("grows a cell to its block, and knows the part of a sheet that is in use", async () => {
      const { workbook, write } = await open();
      expect(await workbook.usedArea("Sheet1")).toBeNull();
      await write("B3", pilot);
      await write("F9", [["apart"]]);
      expect(await workbook.surroundings(areaAt("C4"))).toEqual(areaAt("B3:C6"));
      expect(await workbook.usedArea("Sheet1")).toEqual(areaAt("B3:F9"));
    });

    test("an anchor follows its cells, takes no name, and ends with its sheet or its release", async () => {
      const { workbook, write, spreadsheet } = await open();
      await write("Data!B2", pilot);
      const anchor = await workbook.anchor(areaAt("Data!B2:C5"));
      const released = await workbook.anchor(areaAt("A1"));
      expect((await workbook.describe()).taken.ranges).toEqual([]);

      spreadsheet.sheet("Data").insertRowsBefore(0, 2);
      spreadsheet.sheet("Data").setName("Bob's data");
      expect(await workbook.locate(anchor)).toEqual(areaAt("Bob's data!B4:C7"));

      spreadsheet.book.deleteSheet(spreadsheet.sheet("Bob's data"));
      await workbook.release(released);
      for (const gone of [anchor, released, "never made"]) {
        expect(await workbook.locate(gone)).toBeNull();
        await workbook.release(gone);
      }
    });
  });

  describe("inserting a sheet", () => {
    test("shows it, with live formulas and names, and touches nothing else", async () => {
      const book = await open();
      const { workbook, write, value } = book;
      await write("A1", [["mine", 2, "=B1*2"]]);
      const before = await everything(book);
      await workbook.insertSheet(fullPlan());

      expect((await workbook.describe()).activeSheet).toBe("Plan");
      expect(await value("Plan!B2")).toBe(12);
      await write("Plan!B1", [[5]]);
      expect(await value("Plan!B2")).toBe(15);
      const after = await everything(book);
      expect(after.names).toEqual(["Plan_price", "Plan_revenue"]);
      expect(after.sheets["Sheet1"]).toEqual(before.sheets["Sheet1"]);
    });

    test("a second time leaves the first working", async () => {
      const { workbook, write, value } = await open();
      await workbook.insertSheet(fullPlan());
      await workbook.insertSheet(fullPlan("Plan 2", "Plan2"));
      await write("Plan!B1", [[10]]);
      expect([await value("Plan!B2"), await value("Plan 2!B2")]).toEqual([30, 12]);
    });

    test.each([
      ["sheet's", fullPlan("PLAN", "Other")],
      ["range's", fullPlan("Other", "PLAN")],
    ])("refuses a %s name that is taken, in any case, and changes nothing", async (_, plan) => {
      const book = await open();
      await book.workbook.insertSheet(fullPlan());
      const before = await everything(book);
      await expect(book.workbook.insertSheet(plan)).rejects.toMatchObject(
        refusal("failed", /already in use/),
      );
      expect(await everything(book)).toEqual(before);
    });

    test("leaves no half-built sheet and no name when it fails late", async () => {
      const book = await open();
      await book.write("A1", [["mine"]]);
      const before = await everything(book);
      const plan = Object.defineProperty(fullPlan(), "charts", {
        get() {
          throw new Error("No charts today.");
        },
      });
      await expect(book.workbook.insertSheet(plan)).rejects.toMatchObject(
        refusal("failed", /No charts today/),
      );
      expect(await everything(book)).toEqual(before);
      expect((await book.workbook.describe()).activeSheet).toBe("Sheet1");
    });

    test("keeps text as text, whatever it looks like, and so does a snapshot", async () => {
      const { workbook } = await open();
      const cells = AWKWARD_TEXT.map((text) => [text]);
      await workbook.insertSheet(planOf("Text", cells));
      const area = areaAt(`Text!A1:A${cells.length}`);
      expect(await workbook.read(area)).toEqual(cells);
      expect(await workbook.readContents(area)).toEqual(cells);

      await workbook.insertSnapshot("Text", "Copy", "=notice");
      const copy = areaAt(`Copy!A1:A${cells.length + 1}`);
      expect(await workbook.readContents(copy)).toEqual([["=notice"], ...cells]);
    });

    test("leaves a block's empty cells free for a spill", async () => {
      const { workbook, read } = await open();
      await workbook.insertSheet(
        planOf("Spill", [
          [1, { formula: "=A1:A2*10" }],
          [2, null],
        ]),
      );
      expect(await read("Spill!A1:B2")).toEqual([
        [1, 10],
        [2, 20],
      ]);
    });
  });

  describe("changing cells", () => {
    test("enters numbers, formulas and text, and clears", async () => {
      const { workbook, write, read } = await open();
      await write("A1", [["=1", 2, 3, 4, "untouched"]]);
      const contents = [0.1 + 0.2, { formula: "=A1*0" }, "=text", null];
      await workbook.enter(
        contents.map((content, column) => ({ cell: { ...areaAt("A1"), column }, content })),
      );
      expect(await workbook.readContents(areaAt("A1:E1"))).toEqual([[...contents, "untouched"]]);
      expect(await read("B1")).toEqual([[0]]);
    });

    test("enters nothing if one of the cells is on a sheet that is gone", async () => {
      const { workbook, value } = await open();
      const entries = ["A1", "Gone!A1"].map((address) => ({ cell: areaAt(address), content: 1 }));
      await expect(workbook.enter(entries)).rejects.toMatchObject({ reason: "missingSheet" });
      expect(await value("A1")).toBeNull();
    });

    test("gives each trial's own result, across sheets and errors included", async () => {
      const { workbook, write } = await open();
      await write("Inputs!A1", [[1, 1]]);
      await write("A1", [["=Inputs!A1/Inputs!B1", "=A1+100"]]);
      const trials = [
        [6, 2],
        [6, 3],
        [6, 0],
        [1, 4],
      ];
      const results = await workbook.probe(
        [areaAt("Inputs!A1"), areaAt("Inputs!B1")],
        trials,
        areaAt("B1"),
      );
      expect(results).toEqual([103, 102, expect.objectContaining({ code: "#DIV/0!" }), 100.25]);
    });
  });

  test("keeps a setting's text exactly, until it is removed", async () => {
    const { workbook } = await open();
    const text = JSON.stringify({ version: 1, label: AWKWARD_TEXT });
    expect(await workbook.loadSetting("state")).toBeNull();
    await workbook.saveSetting("state", "earlier");
    await workbook.saveSetting("state", text);
    expect(await workbook.loadSetting("state")).toBe(text);
    await workbook.saveSetting("state", null);
    await workbook.saveSetting("state", null);
    expect(await workbook.loadSetting("state")).toBeNull();
  });

  test("tells a listener of changes until it stops listening", async () => {
    const { workbook, write } = await open();
    const stopped = jest.fn();
    workbook.onChange(stopped)();
    const listening = jest.fn();
    workbook.onChange(listening);
    // Excel takes a moment to start sending events.
    for (let edit = 0; edit < 100 && listening.mock.calls.length === 0; edit++) {
      await write("A1", [[`edit ${edit}`]]);
      await new Promise((resolve) => setTimeout(resolve, 10));
    }
    expect(listening).toHaveBeenCalled();
    expect(stopped).not.toHaveBeenCalled();
  });
});
