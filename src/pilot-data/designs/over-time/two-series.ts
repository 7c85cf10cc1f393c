import { roleOf } from "../../labels";
import { mentions, wordsOf } from "../../table/header-words";
import { outcomesIn } from "../../table/outcomes";
import { repeats, seriesOf, type Series } from "../../table/profile";
import { isMeasure } from "../../table/roles";
import type { Column } from "../../table/table";
import { together } from "../derived";
import { pivotMeasure } from "./block";
import { likelyTime } from "./columns";
import { TIME_ROLE } from "./panel";
import { panelDesign } from "./read-panel";

/** A row for each period, with the pilot's figure and the control's in any two columns. */
export const twoSeries = panelDesign({
  id: "twoSeries",
  title: "Over time: one pilot and one control column",
  roles: [
    TIME_ROLE,
    {
      key: "treated",
      label: "Column of the pilot's series",
      request: "Choose the pilot's series.",
    },
    {
      key: "control",
      label: "Column of the control's series",
      request: "Choose the control's series.",
    },
  ],

  recognises(table) {
    const { time, treated, control } = this.propose(table);
    if (!time || !treated || !control || repeats(time)) return false;
    // "Pilot 1" and "Pilot 2" are two stores, but "Pilot sales" and "Pilot visits" are not.
    const pilots = table.columns.filter(
      (column) => roleOf(column.header) === "treated" && isMeasure(column),
    );
    const measured = mentions(treated.header, "outcome") || mentions(treated.header, "successes");
    return pilots.every(
      (column) => column === treated || (measured && measureOf(column) !== measureOf(treated)),
    );
  },

  propose(table) {
    const treated = outcomesIn(table, {}).find(
      ({ column }) => roleOf(column.header) === "treated",
    )?.column;
    const controls = table.columns.filter(
      (column) =>
        treated && roleOf(column.header) === "control" && measureOf(column) === measureOf(treated),
    );
    return {
      time: likelyTime(table),
      treated,
      control: controls.length === 1 ? controls[0] : undefined,
    };
  },

  panel(pilot) {
    const [treated, control] = [pilot.column("treated"), pilot.column("control")];
    if (pilot.table.columns.filter(({ header }) => roleOf(header)).length > 2)
      pilot.doubtful.push("treated", "control");
    const row = (...names: string[]): Series => seriesOf({ values: [names] }, "");
    return {
      measures: [
        { outcomes: together(treated.range, control.range), name: pivotMeasure(pilot.table) },
      ],
      store: row(treated.name, control.name),
      group: row("Pilot", "Control"),
      time: pilot.column("time"),
    };
  },
});

/** What a header says apart from its arm and its number. */
function measureOf({ header }: Column): string {
  return wordsOf(header)
    .filter((word) => !roleOf(word) && !/^(?:\d+|\p{L})$/u.test(word))
    .join(" ");
}
