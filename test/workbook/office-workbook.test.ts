import { areaAt } from "../support/cell-notation";
import { everything } from "../support/office-host/both-workbooks";
import { excelWorkbook } from "../support/office-host/in-node";
import { ExcelError } from "../support/office-host/refusals";
import { fullPlan, planOf } from "./plans";

const refusal = (reason: string, words: RegExp) => ({
  reason,
  message: expect.stringMatching(words),
});

describe("a sheet inserted into Excel", () => {
  test("gets the plan's formats, sizes, rules and print set-up", async () => {
    const { workbook, excel } = await excelWorkbook();
    await workbook.insertSheet(fullPlan());
    const sheet = excel.sheet("Plan");
    const at = (address: string, path: string) => sheet.mark(areaAt(address), path);

    expect(["B1", "B2", "A1"].map((cell) => at(cell, "format.font.bold"))).toEqual([
      true,
      false,
      undefined,
    ]);
    expect(at("B2", "format.fill.color")).toBe("#FFF2CC");
    expect(at("B4", "numberFormat")).toBe("0.00");
    expect(at("A3", "format.borders.InsideVertical.color")).toBe("#999999");
    expect([at("B5", "merged"), at("A5", "format.indentLevel")]).toEqual([true, 1]);
    // Excel's standard column is 8.43 characters and 48 points; 20 characters are 145 pixels.
    expect(at("B1", "format.columnWidth")).toBeCloseTo(48);
    expect(at("A1", "format.columnWidth")).toBeCloseTo(145 * 0.75, 1);
    expect(at("A5", "format.rowHeight")).toBe(30);
    expect(at("B1", "dataValidation.rule")).toEqual({
      decimal: { operator: "GreaterThan", formula1: 0 },
    });
    expect(at("B3", "dataValidation.rule").decimal).toEqual({
      operator: "Between",
      formula1: -5,
      formula2: 5,
    });
    expect(at("B3", "colorScale.criteria").midpoint).toMatchObject({
      type: "Number",
      formula: "0",
    });
    expect(sheet.settings).toMatchObject({
      showGridlines: false,
      orientation: "Landscape",
      zoom: { horizontalFitToPages: 1, verticalFitToPages: 1 },
      printArea: areaAt("Plan!A1:H19"),
    });
  });

  test("has charts with the planned series and none that Excel guessed", async () => {
    const { workbook, excel } = await excelWorkbook();
    await workbook.insertSheet(fullPlan());
    const data = { x: areaAt("Plan!A3:A4"), y: areaAt("Plan!B3:B4") };
    expect(excel.sheet("Plan").charts).toMatchObject([
      {
        type: "ColumnStacked",
        at: areaAt("Plan!D1:H9"),
        "axes.valueAxis.title.text": "Money",
        "axes.valueAxis.minimum": 0,
        series: [{ name: "One", ...data, "format.fill.color": "#112233" }, { name: "Two" }],
      },
      {
        type: "XYScatterLinesNoMarkers",
        "axes.categoryAxis.numberFormat": "d mmm yy",
        series: [{ name: "Line", "format.line.color": "#112233" }],
      },
    ]);
  });

  test.each([
    "WorksheetCollection.add",
    "RangeFormat.columnWidth",
    "NamedItemCollection.add",
    "Range.formulas",
    "Range.merge",
    "DataValidation.rule",
    "ChartSeries.setValues",
    "PageLayout.zoom",
  ])("is taken out whole when %s fails", async (failing) => {
    const book = await excelWorkbook();
    const before = await everything(book);
    book.host.onUse = (member) => {
      if (member === failing) throw new ExcelError("GeneralException", "An internal error.");
    };
    await expect(book.workbook.insertSheet(fullPlan())).rejects.toMatchObject(
      refusal("failed", /An internal error/),
    );
    expect(await everything(book)).toEqual(before);
  });

  test("is named to the user when it can be neither finished nor taken out", async () => {
    const { workbook, host } = await excelWorkbook();
    host.onUse = (member) => {
      if (/^(Range.merge|Worksheet.delete)$/.test(member)) throw new ExcelError("GeneralException");
    };
    await expect(workbook.insertSheet(fullPlan())).rejects.toThrow(
      'Delete the unfinished sheet "Plan"',
    );
  });

  test("may hold more than one request can carry, and reads back in smaller blocks", async () => {
    const { workbook } = await excelWorkbook();
    const cells = Array.from({ length: 2000 }, (_, row) => [`${row} ${"é".repeat(1500)}`]);
    await workbook.insertSheet(planOf("Long", cells));
    expect(await workbook.read(areaAt("Long!A1:A2000"))).toEqual(cells);
  });

  test("never turns a number that is not finite into a blank", async () => {
    const { workbook } = await excelWorkbook();
    await expect(workbook.insertSheet(planOf("Bad", [[NaN]]))).rejects.toThrow("cannot hold NaN");
  });

  test("does not take the name of a table, or a name that belongs to one sheet", async () => {
    const { workbook, excel } = await excelWorkbook();
    excel.tables.push({ name: "Sales", area: areaAt("A1:B3"), showTotals: false });
    excel.sheet("Sheet1").names.push("Plan_price");
    expect((await workbook.describe()).taken.ranges).toEqual(["Plan_price", "Sales"]);
    await expect(workbook.insertSheet(fullPlan())).rejects.toThrow("already in use");
  });
});

describe("Excel's states", () => {
  test.each(["structureProtected", "readOnly"])(
    "%s: inserting is refused in plain words",
    async (state) => {
      const { workbook, excel } = await excelWorkbook();
      excel[state] = true;
      await expect(workbook.insertSheet(fullPlan())).rejects.toMatchObject(
        refusal("protected", /Unprotect it/),
      );
      expect((await workbook.describe()).taken.sheets).toEqual(["Sheet1"]);
    },
  );

  test("on a protected sheet, a locked cell is named and no cell is changed", async () => {
    const { workbook, excel, read } = await excelWorkbook();
    const sheet = excel.sheet("Sheet1");
    sheet.marks.push({ at: areaAt("A1"), path: "format.protection.locked", value: false });
    sheet.protected = true;
    const entries = ["A1", "B1"].map((address) => ({ cell: areaAt(address), content: 1 }));
    await expect(workbook.enter(entries)).rejects.toMatchObject(
      refusal("protected", /\$B\$1 is locked/),
    );
    expect(await read("A1:B1")).toEqual([[null, null]]);
    await workbook.enter(entries.slice(0, 1));
    expect(await read("A1:B1")).toEqual([[1, null]]);
  });

  test("while a cell is being edited, a request is refused and saving waits", async () => {
    const { workbook, host, excel } = await excelWorkbook();
    const finishEditing = host.editCell();
    const saved = workbook.saveSetting("state", "kept");
    for (const request of [() => workbook.selection(), () => workbook.insertSheet(fullPlan())]) {
      await expect(request()).rejects.toMatchObject(refusal("editingCell", /Press Enter or Esc/));
    }
    expect(excel.settings.size).toBe(0);
    finishEditing();
    await saved;
    expect(await workbook.loadSetting("state")).toBe("kept");
  });

  test("under manual calculation, trials and a new sheet are calculated", async () => {
    const { workbook, excel, write, value } = await excelWorkbook();
    await write("A1", [[1, "=A1*2"]]);
    excel.manualCalculation = true;
    expect((await workbook.describe()).manualCalculation).toBe(true);
    expect(await workbook.probe([areaAt("A1")], [[2], [3]], areaAt("B1"))).toEqual([4, 6]);
    await workbook.insertSheet(fullPlan());
    expect(await value("Plan!B2")).toBe(12);
  });

  test("an Excel older than the manifest allows is told so", async () => {
    const { workbook } = await excelWorkbook(9);
    for (const request of [() => workbook.describe(), () => workbook.loadSetting("state")]) {
      await expect(request()).rejects.toMatchObject(refusal("tooOld", /Excel 2021 or later/));
    }
  });

  test("whole columns and the whole sheet are cut to the data; a chart is no selection", async () => {
    const { workbook, write, select } = await excelWorkbook();
    await write("B2", [
      [1, 2, 3],
      [4, 5, 6],
    ]);
    select("B1:C1048576");
    expect(await workbook.selection()).toEqual(areaAt("B2:C3"));
    select("A1:XFD1048576");
    expect(await workbook.selection()).toEqual(areaAt("B2:D3"));
    select();
    await expect(workbook.selection()).rejects.toMatchObject({ reason: "emptySelection" });
  });

  test("a cell of a table stands for the table, without its total row or a title above it", async () => {
    const { workbook, excel, write } = await excelWorkbook();
    await write("A1", [["Title"], ["Sales"], [1], [2], [3]]);
    excel.tables.push({ name: "Sales", area: areaAt("A2:A5"), showTotals: true });
    expect(await workbook.surroundings(areaAt("A3"))).toEqual(areaAt("A2:A4"));
  });

  test("errors in another language are read in English, and Excel's own separators win", async () => {
    const { workbook, excel, write } = await excelWorkbook();
    await write("A1", [["=NA()", '=1+"x"', "=NA()"]]);
    excel.errorSpellings = { "#N/A": "#NV", "#VALUE!": "#WERT!" };
    expect((await workbook.read(areaAt("A1:C1")))[0]).toMatchObject([
      { code: "#N/A" },
      { code: "#VALUE!" },
      { code: "#N/A" },
    ]);

    excel.separators = { useSystem: true, system: [",", "."], own: [".", "'"] };
    expect(await workbook.describe()).toMatchObject({ decimalSeparator: ",", groupSeparator: "." });
    excel.separators.useSystem = false;
    expect(await workbook.describe()).toMatchObject({ decimalSeparator: ".", groupSeparator: "'" });
  });

  test("a cell formatted as text takes a formula and keeps its format", async () => {
    const { workbook, excel, value } = await excelWorkbook();
    const sheet = excel.sheet("Sheet1");
    sheet.marks.push({ at: areaAt("A1"), path: "numberFormat", value: "@" });
    await workbook.enter([{ cell: areaAt("A1"), content: { formula: "=1+1" } }]);
    expect([await value("A1"), sheet.mark(areaAt("A1"), "numberFormat")]).toEqual([2, "@"]);
  });
});

describe("a snapshot in Excel", () => {
  test("keeps the look and the charts, and prints its notice", async () => {
    const { workbook, excel } = await excelWorkbook();
    await workbook.insertSheet(fullPlan());
    await workbook.insertSnapshot("Plan", "Copy", "A snapshot");
    const copy = excel.sheet("Copy");
    expect(copy.mark(areaAt("B5"), "numberFormat")).toBe("0.00");
    expect(copy.charts).toHaveLength(2);
    expect(copy.settings.printArea).toEqual(areaAt("Copy!A1:H20"));
  });

  test.each<[string, RegExp, (excel) => unknown]>([
    ["protected", /Unprotect it/, (excel) => (excel.sheet("Sheet1").protected = true)],
    ["filtered", /filter hides rows/, (excel) => (excel.sheet("Sheet1").filtered = true)],
    [
      "still calculating",
      /still calculating/,
      (excel) => (excel.errorSpellings = { "#N/A": "#BUSY!" }),
    ],
  ])("is refused for a sheet that is %s", async (_, words, prepare) => {
    const { workbook, excel, write } = await excelWorkbook();
    await write("A1", [[1, "=NA()"]]);
    prepare(excel);
    await expect(workbook.insertSnapshot("Sheet1", "Copy", "A snapshot")).rejects.toThrow(words);
    expect((await workbook.describe()).taken.sheets).toEqual(["Sheet1"]);
  });
});
