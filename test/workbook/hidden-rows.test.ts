import { areaAt } from "../support/cell-notation";
import { WORKBOOKS } from "../support/office-host/both-workbooks";
import { eventually } from "../support/sandbox";

test.each(WORKBOOKS)(
  "on %s, hiding rows is heard of, and they are found within an area",
  async (_, open) => {
    const { workbook, spreadsheet } = await open();
    const area = areaAt("B3:C9");
    const listener = jest.fn();
    workbook.onChange(listener);
    expect(await workbook.hiddenRows(area)).toEqual([]);
    spreadsheet.sheet("Sheet1").hideRows(0).hideRows(4, 2);
    expect(await workbook.hiddenRows(area)).toEqual([2, 3]);
    await eventually(async () => expect(listener).toHaveBeenCalled());
  },
);
