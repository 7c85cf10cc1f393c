import { isoDate } from "../../src/cells/dates";
import { readPeriods } from "../../src/cells/periods";
import { isTypedPeriod } from "../../src/cells/typed-period";

const days = (cells) => {
  const timeline = readPeriods(cells);
  return timeline.code ?? timeline.times.map(isoDate);
};
const counts = (cells) => {
  const timeline = readPeriods(cells);
  return timeline.code ?? timeline.times;
};
const upTo = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);

test.each([
  46111,
  46111.75,
  20260330,
  "46111",
  "2026-03-30",
  "2026/3/30",
  "2026-03-30T08:15:00Z",
  "30/03/2026",
  "3/30/2026 12:00 AM",
  "30.3.26",
  "30-Mar-26",
  "30MAR2026",
  "30, Mar, 26",
  "Monday, 30 March 2026",
  "March 30th, 2026",
  "30. März 2026",
  "30 de marzo de 2026",
  "2026年3月30日",
  "w/c 30 Mar 2026",
  "Week 14 (2026-03-30)",
  "2026-03-30 to 2026-04-05",
  "2026-W14",
  "2026-W14-1",
  "Wk 14 2026",
  "FY26 W14",
])("%p is the 30th of March 2026", (cell) => {
  expect(days([cell])).toEqual(["2026-03-30"]);
});

test.each([
  [["Dec 2025", "January 2026", "2026-02", "03/2026"]],
  [["Dec-25", "Jan-26", "Feb-26", "Mar-26"]],
  [["2025M12", "2026M01", "2026M02", "2026M03"]],
  [["12.2025", "01.2026", "02.2026", "03.2026"]],
  [["01/12/2025", "01/01/2026", "01/02/2026", "01/03/2026"]],
  [["12/1/2025", "1/1/2026", "2/1/2026", "3/1/2026"]],
])("%j are months", (cells) => {
  expect(days(cells)).toEqual(["2025-12-01", "2026-01-01", "2026-02-01", "2026-03-01"]);
});

test("ISO's days of a week are not taken for days of a month", () => {
  expect(days(["2026-W02-1", "2026-W02-7"])).toEqual(["2026-01-05", "2026-01-11"]);
});

test("one day above 12 settles the whole column", () => {
  expect(days(["05/01/2026", "19/01/2026"])).toEqual(["2026-01-05", "2026-01-19"]);
  expect(days(["05/01/2026", "05/19/2026"])).toEqual(["2026-05-01", "2026-05-19"]);
});

test("quarters, and a week 53 that the ISO year lacks, keep their order", () => {
  expect(days(["Q4 2025", "2026-Q1", "Q2 26"])).toEqual(["2025-10-01", "2026-01-01", "2026-04-01"]);
  const [a, b, c] = counts(["2025-W52", "2025-W53", "2026-W01"]);
  expect(a < b && b < c).toBe(true);
});

test("counted periods go by their numbers, not by the alphabet", () => {
  expect(counts(["Wk 10", "Week 9", "W11", "week -1"])).toEqual([10, 9, 11, -1]);
  expect(counts(["2025-52", "2026-01"])).toEqual([202552, 202601]);
  expect(counts(["Mar 02", "Mar 09", "Mar 16", "Feb 24"])).toEqual([62, 69, 76, 55]);
  expect(counts(["Mar", "Jan", "Feb"])).toEqual([61, 1, 32]);
  expect(counts(upTo(1, 52).reverse())).toHaveLength(52);
});

test.each([
  [["01/02/2026", "01/03/2026", "01/04/2026"], "day-or-month"],
  [["03/02/2026", "05/07/2026", "11/04/2026"], "day-or-month"],
  [["13/01/2026", "01/14/2026"], "mixed-periods"],
  [["Wk 1", "Day 2"], "mixed-periods"],
  [[46111, 7], "mixed-periods"],
  [["Spring", "Summer"], "not-a-period"],
  [["2026-02-30"], "not-a-period"],
  [[true], "not-a-period"],
  [["Wk 51", "Wk 52", "Wk 1", "Wk 2"], "year-end"],
  [[...upTo(27, 52), ...upTo(1, 26)], "year-end"],
  [["Nov", "Dec", "Jan", "Feb"], "year-end"],
  // The 5th and 12th of January, as an American Excel opens them.
  [[46143, 46357, "19/01/2026", "26/01/2026"], "half-converted"],
])("%j is refused as %s", (cells, code) => {
  expect(readPeriods(cells).code).toBe(code);
});

test("a start or an end is read beside the column", () => {
  const weekly = readPeriods([46111, 46118, 46125]);
  expect(weekly.periodOf("6/4/2026").first).toBe(46118);
  expect(weekly.periodOf("7/4/2026").code).toBe("day-or-month");
  expect(weekly.periodOf("Apr 2026")).toMatchObject({ first: 46113, last: 46142 });
  expect(weekly.periodOf(13).code).toBe("not-a-period");
  expect(readPeriods(["30/3/2026", "6/4/2026"]).periodOf("7/4/2026").first).toBe(46119);
  expect(readPeriods(["Wk 1", "Wk 2"]).periodOf(2).first).toBe(2);
  expect(readPeriods(["Wk 1", "Wk 2"]).periodOf("2026-03-30").code).toBe("not-a-period");
});

test("names and amounts are not taken for periods", () => {
  expect(["Wk 7", "Jan 2026", "1-Apr-12", "2026-W07"].filter(isTypedPeriod)).toHaveLength(4);
  const others = ["S101", "Store 7", "Marketing", "12", "12.5", "1,234.50", "$1,493,660", "Week"];
  expect(
    [...others, "1,10", "1,10,20", "12.5%", "May Street", "Del Mar"].filter(isTypedPeriod),
  ).toEqual([]);
});
