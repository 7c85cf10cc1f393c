import { counted } from "../../cells/errors";
import { warning } from "../../core/diagnostic";
import { controlsInWords, roleOf } from "../labels";
import { mentions, wordsOf, yearIn } from "../table/header-words";
import { labelsOf } from "../table/profile";
import { likelyGroup } from "../table/groups";
import { isMeasure, only } from "../table/roles";
import type { Column } from "../table/table";
import { askAllRows } from "./ask-earlier";
import { askPaired } from "./ask-paired";
import { checkRowsAreStores } from "./checks";
import { armOf } from "./contrast";
import type { Design } from "./design";

/** A column of outcomes for each arm. */
export const sideBySide: Design = {
  id: "arms",
  title: "Pilot and control side by side",
  roles: [
    {
      key: "treated",
      label: "Outcomes of the stores that got the change",
      request: "Choose the outcomes of the stores that got the change.",
    },
    {
      key: "control",
      label: "Outcomes of the control stores",
      hint: "One row for each store.",
      request: "Choose the outcomes of the control stores.",
    },
  ],

  recognises(table) {
    const measures = table.columns.filter(isMeasure);
    const group = likelyGroup(table);
    // Beside a column of arms, "Baseline" and "Pilot" are two times.
    if (group && controlsInWords(labelsOf(group)).length > 0) return false;
    return measures.length >= 2 && (inArm("control", measures).length > 0 || !group);
  },

  propose({ columns }) {
    // A column that repeats one of store numbers holds store numbers, whatever its header.
    const ids = columns.filter((column) => column.numeric && !isMeasure(column));
    const measures = columns.filter(
      (column) =>
        isMeasure(column) &&
        !ids.some(({ keys }) => keys.every((key, row) => key === column.keys[row])),
    );
    // In "Pilot store, Units, Control store, Units" the columns that name the arms hold store numbers.
    const afterStores = (arm: string): Column | undefined => {
      const stores = only(inArm(arm, columns).filter(({ header }) => mentions(header, "store")));
      const next = stores && measures.find(({ index }) => index === stores.index + 1);
      return next && !mentions(next.header, "store") ? next : undefined;
    };
    const listed = { treated: afterStores("treated"), control: afterStores("control") };
    if (listed.treated && listed.control) return listed;

    const during = measures.filter(({ header }) => !mentions(header, "before"));
    const late = {
      treated: only(inArm("treated", during)),
      control: only(inArm("control", during)),
    };
    if (late.treated && late.control) return late;
    const ending = (word: string): Column | undefined =>
      only(measures.filter(({ header }) => wordsOf(header).at(-1) === word));
    if (ending("on") && ending("off")) return { treated: ending("on"), control: ending("off") };

    const named = controlsInWords(measures.map(({ header }) => header));
    const control = only(measures.filter(({ header }) => named.includes(header)));
    const others = measures.filter((column) => column !== control);
    return { control, treated: only(inArm("treated", others)) ?? (control && only(others)) };
  },

  read(pilot) {
    const [treated, control] = [pilot.column("treated"), pilot.column("control")];
    checkRowsAreStores(pilot);
    if ([treated, control].some(({ header }) => mentions(header, "before") || yearIn(header))) {
      const message =
        "These columns look like the same stores at two times. Without a control group, " +
        "anything else that changed in between counts as the pilot's effect.";
      pilot.report(warning("no-control-group", message));
    }
    askAllRows(pilot);
    const paired = askPaired(pilot, treated, control);
    pilot.summary = paired
      ? `${counted(treated.filled, "matched pair")}: “${treated.name}” against “${control.name}”.`
      : `${counted(treated.filled, "store")} under “${treated.name}” got the change, and ${control.filled} under “${control.name}” did not.`;
    const call = {
      name: "ESTIMATE",
      treated: treated.range,
      control: control.range,
      paired,
    } as const;
    return [{ arm: armOf([treated.name]), measure: { name: "" }, call }];
  },
};

function inArm(arm: string, columns: Column[]): Column[] {
  return columns.filter(({ header }) => roleOf(header) === arm);
}
