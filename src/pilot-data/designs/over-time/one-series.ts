import { error } from "../../../core/diagnostic";
import { roleOf } from "../../labels";
import { likelyGroup } from "../../table/groups";
import { repeats } from "../../table/profile";
import { isMeasure, namesStores } from "../../table/roles";
import type { Design } from "../design";
import { likelyTime } from "./columns";

/** One store's figures, or the whole chain's. It is recognised only to say what it lacks. */
export const oneSeries: Design = {
  id: "oneSeries",
  title: "Over time: one series, with no control",
  roles: [],

  recognises(table) {
    const time = likelyTime(table);
    const isOther = table.columns.some(
      (column) => roleOf(column.header) || (namesStores(column) && column.labels.size > 1),
    );
    return (
      !!time && !repeats(time) && !isOther && !likelyGroup(table) && table.columns.some(isMeasure)
    );
  },

  propose: () => ({}),

  read(pilot) {
    pilot.summary = "One series over time.";
    const message =
      "One series alone cannot tell the change from a trend or a season. Add a control: the same figures for stores that did not get the change.";
    pilot.report(error("no-controls", message));
    return [];
  },
};
