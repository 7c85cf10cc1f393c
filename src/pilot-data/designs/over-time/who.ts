import { listed } from "../../../cells/errors";
import { note, request } from "../../../core/diagnostic";
import { controlsInWords, labelKey, roleOf, summariesAmong, type LabelValue } from "../../labels";
import { mentions } from "../../table/header-words";
import { labelsOf, type Series } from "../../table/profile";
import type { Periods } from "../../table/time";
import { askArms, type Arms } from "../ask-arms";
import type { Interview, Question } from "../interview";
import { namesStarts } from "./columns";
import type { Panel } from "./panel";
import { OTHER_OPTIONS, storesListedIn } from "./store-list";
import { switchedOn, type Spell } from "./switched-on";

/** Who got the change. The labels are those of `groups`, which may be the stores themselves. */
export interface Who extends Arms {
  groups: Series;
  stores: LabelValue[];
  /** Where a column marks the rows on which the change was in place: each store's spell. */
  spells?: Spell[];
  /** With a list of stores, whether all the others are its controls. */
  againstRest?: boolean;
}

export function askWho(pilot: Interview, panel: Panel, periods: Periods): Who {
  const { store, group, start } = panel;
  const storesWhere = (test: (row: number) => boolean): LabelValue[] => {
    const keys = new Set(store.keys.filter((_, row) => test(row)));
    return labelsOf(store).filter((label) => keys.has(labelKey(label)));
  };
  /** A list of stores for each option. Those `apart` are in no arm. */
  const among = (lists: LabelValue[][], apart: LabelValue[] = [], inWaves = false): Who => {
    const stores = lists.flat();
    const keys = new Set([
      ...[...stores, ...apart].map(labelKey),
      ...summariesAmong([...store.labels.keys()]),
    ]);
    const controlLabel = labelsOf(store).filter((label) => !keys.has(labelKey(label)));
    if (controlLabel.length === 0 && !inWaves) {
      const message =
        "Every store got the change at once, so no control is left to compare them with.";
      pilot.report(request("no-controls", message));
    }
    const arms = lists.map((labels, place) => ({
      name: `${lists.length > 1 ? `Option ${place + 1}, tried in ` : ""}${labels.slice(0, 3).join(", ")}${labels.length > 3 ? ", …" : ""}`,
      labels,
    }));
    return {
      groups: store,
      stores,
      arms,
      controlLabel,
      againstRest: lists.length + apart.length === 1,
    };
  };

  if (start && !namesStarts(start)) pilot.doubtful.push("start");
  if (group?.header && !namesArms(group)) pilot.doubtful.push("group");
  const spells = group && switchedOn(store, group, periods);
  if (spells) {
    const [throughout, started] = [true, false].map((early) =>
      spells.filter(({ first }) => (first === 0) === early),
    );
    const [apart, stores] = [throughout, started].map((some) => some.map((spell) => spell.store));
    const message = `Left out ${listed(apart, 8)}, which had the change from the first ${periods.noun}.`;
    if (apart.length > 0) pilot.report(note("treated-throughout", message));
    return { ...among([stores], apart, true), spells: started };
  }
  if (group && group.labels.size > 1) {
    // Those who never started are the controls, whatever their code.
    const started = new Set(
      group.keys.filter((_, row) => start && ![undefined, "0"].includes(start.keys[row])),
    );
    const never = labelsOf(group).filter((label) => !started.has(labelKey(label)));
    const arms = askArms(pilot, group, started.size > 0 && never.length === 1 ? never : undefined);
    const treated = new Set<string | undefined>(
      arms.arms.flatMap(({ labels }) => labels.map(labelKey)),
    );
    return { groups: group, ...arms, stores: storesWhere((row) => treated.has(group.keys[row])) };
  }
  // One date on every row says when, but not who.
  if (start && (start.labels.size > 1 || start.filled < store.filled)) {
    // Controls have a blank there, or a stand-in such as 0 or "never".
    const isStart = (label: LabelValue): boolean =>
      label !== 0 && (periods.timeOf(label) ?? Infinity) <= periods.inOrder.at(-1)!.time;
    const starts = new Set<string | undefined>(labelsOf(start).filter(isStart).map(labelKey));
    if (starts.size === 0) {
      pilot.report(request("no-starts", `“${start.name}” holds no start within the data's time.`));
    }
    return among([storesWhere((row) => starts.has(start.keys[row]))], [], starts.size > 1);
  }
  // A column with one label, such as "Pilot", and blanks for the other arm.
  const marksControls = group && isMarkOfControls(labelsOf(group)[0], group.header);
  const marked = group && storesWhere((row) => (group.keys[row] === undefined) === marksControls);
  const lists = askStores(pilot, store, marked ?? namedAsPilot(labelsOf(store)));
  if (lists[0].length === 0 && !group) pilot.offered = "group";
  return among(lists, [], new Set(pilot.answers.starts).size > 1);
}

/** "Control" under any header, "Y" under "Control?", or "N" under "Trial?". */
function isMarkOfControls(mark: LabelValue, header: string): boolean {
  const role = roleOf(mark);
  if (role) return role === "control";
  return (roleOf(header) === "control") !== /^(?:n|no|false|0)$/.test(labelKey(mark));
}

function namesArms(group: Series): boolean {
  const { header } = group;
  return mentions(header, "group") || mentions(header, "start") || labelsOf(group).some(roleOf);
}

/** As in the headers "Pilot" and "Control". */
function namedAsPilot(names: LabelValue[]): LabelValue[] {
  const controls = controlsInWords(names);
  const others = names.filter((name) => !controls.includes(name));
  return controls.length > 0 && (others.length === 1 || others.every(roleOf)) ? others : [];
}

/** The stores of each option. */
function askStores(pilot: Interview, store: Series, evident: LabelValue[]): LabelValue[][] {
  const names = labelsOf(store);
  const several = names.length > 2;
  const optionsOf = (some: LabelValue[]): Question["options"] =>
    some.map((value) => ({ value, text: String(value) }));
  const lists = [
    pilot.ask({
      key: "stores",
      title: several ? "Which stores got the change?" : "Which of the two got the change?",
      request: several
        ? "Say which stores got the change."
        : "Say which of the two got the change.",
      options: optionsOf(names),
      hint: several
        ? "Tick them, or select a list of them on any sheet. The rest are the controls, unless you give some another option under Change."
        : undefined,
      several,
      evident,
      decides: ["starts"],
      fromCells: several ? (cells) => storesListedIn(cells, store) : undefined,
    }),
  ];
  for (const key of OTHER_OPTIONS) {
    const taken = new Set(lists.flat());
    const rest = names.filter((name) => !taken.has(name));
    if (lists.at(-1)!.length === 0 || rest.length < 2) break;
    lists.push(
      pilot.ask({
        key,
        title: `Which stores tried ${lists.length > 1 ? "yet " : ""}another option?`,
        hint: "They are then no controls.",
        options: optionsOf(rest),
        several: true,
        minor: true,
        fromCells: (cells) => ({ [key]: storesListedIn(cells, store).stores }),
      }),
    );
  }
  return lists.filter((list, place) => place === 0 || list.length > 0);
}
