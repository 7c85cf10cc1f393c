import { counted } from "../../../cells/errors";
import { error } from "../../../core/diagnostic";
import { memoize } from "../../../core/memoize";
import { labelKey, summariesAmong } from "../../labels";
import { isNestedIn, labelsOf, type Series } from "../../table/profile";
import type { Column, Table } from "../../table/table";
import { comingPeriod } from "../../table/upcoming";
import type { Design, Role } from "../design";
import type { Interview } from "../interview";
import { PER_ROLE } from "../usual-roles";
import { long } from "./long";
import { askOrder } from "./order";
import { ASSIGNMENT_ROLES, type Panel, type PanelDesign } from "./panel";
import { periodsAcross } from "./periods-across";
import { askRepeats } from "./repeats";
import type { SalesHistory } from "./sales-history";
import { storesListedIn } from "./store-list";
import { storesAcross } from "./stores-across";

/** How far after the history's end a pilot may be planned to start. */
const STARTS = 60;
const REGION = /region|format|district|territory|cluster|zone|banner|type/i;

const REGION_ROLE: Role = {
  key: "region",
  label: "Region or format column",
  none: "None",
  hint: "Each gets its share of the pilot stores.",
};

const LAYOUTS = [periodsAcross, storesAcross, long];

/** The layouts of a pilot over time, read for a history that holds no pilot yet. */
export const HISTORY_DESIGNS = LAYOUTS.map(historyDesign);

/** The design that reads a history's table once it holds a pilot too. */
export function pilotDesignOf(historyId: string): Design {
  return LAYOUTS[HISTORY_DESIGNS.findIndex(({ id }) => id === historyId)];
}

function historyDesign(design: PanelDesign): Design {
  const hasStoreColumn = design.roles.some(({ key }) => key === "store");
  const roles = design.roles.filter((role) => ![...ASSIGNMENT_ROLES, PER_ROLE].includes(role));
  return {
    id: `${design.id}History`,
    title: design.title,
    roles: hasStoreColumn ? [...roles, REGION_ROLE] : roles,
    recognises: (table) => design.recognises(table),
    propose(table) {
      const proposed = design.propose(table);
      const region = regionsIn(table, proposed.store).find(({ header }) => REGION.test(header));
      return { ...Object.fromEntries(roles.map(({ key }) => [key, proposed[key]])), region };
    },
    read(pilot) {
      pilot.history = readHistory(pilot, design.panel(pilot));
      return [];
    },
  };
}

function regionsIn({ columns }: Table, store?: Column): Column[] {
  return columns.filter(
    (column) =>
      store !== undefined &&
      column.labels.size > 1 &&
      2 * column.labels.size <= store.labels.size &&
      isNestedIn(store, column),
  );
}

function readHistory(pilot: Interview, laidOut: Panel): SalesHistory | undefined {
  const { time, periods } = askOrder(pilot, laidOut) ?? {};
  if (!time || !periods) {
    if (pilot.questions.length > 0) pilot.summary = "Stores over time.";
    return undefined;
  }
  const { store } = laidOut;
  const { table, roles } = pilot;
  const { noun, dated, inOrder } = periods;
  const { measures, combine } = askRepeats(pilot, { ...laidOut, time }, periods);
  const { outcomes, name: measure } = measures[0];
  const totals = summariesAmong([...store.labels.keys()]);
  const stores = labelsOf(store).filter((label) => !totals.has(labelKey(label)));
  pilot.summary =
    `${counted(stores.length, "store")} over ${counted(inOrder.length, noun)}` +
    `${measure ? ` of ${measure}` : ""}, up to ${inOrder.at(-1)!.text}.`;

  const starts = Array.from({ length: STARTS }, (_, ahead) => comingPeriod(periods, ahead));
  const [start] = pilot.ask({
    key: "start",
    title: `In which ${noun} will the pilot start?`,
    options: starts.map(({ time, text }) => ({ value: time, text })),
    menu: true,
  });
  // A history that has grown past the chosen start moves it on.
  const ahead = Math.max(
    0,
    starts.findIndex(({ time }) => time === start),
  );
  pilot.questions.at(-1)!.answer = [starts[ahead].time];
  const ruledOut = pilot.ask({
    key: "ruledOut",
    title: "Stores that must not get the change",
    hint: "Tick them, or select a list of them on any sheet. They still serve as controls.",
    options: stores.map((value) => ({ value, text: String(value) })),
    several: true,
    fromCells: (cells) => ({ ruledOut: storesListedIn(cells, store).stores }),
  });
  if (regionsIn(table, roles.store).length > 0) pilot.doubtful.push("region");

  const parts = Object.entries(roles).filter(([key]) => key !== "region");
  const key = JSON.stringify([
    parts.map(([key, column]) => [key, column?.index]),
    combine,
    measure,
  ]);
  return {
    ranges: memoize(table, key, () => ({
      outcomes,
      unitIds: store.range,
      periods: time.range,
      combine,
    })),
    measure: measure || undefined,
    noun,
    dated,
    period: (place) => comingPeriod(periods, ahead + place),
    ruledOut,
    regions: roles.region && regionsOf(pilot, store, roles.region),
  };
}

function regionsOf(pilot: Interview, store: Series, region: Column): SalesHistory["regions"] {
  if (!isNestedIn(store, region)) {
    const message = `“${region.name}” changes within a store, so it cannot be its region or format.`;
    pilot.report(error("region-varies", message));
  }
  const of = new Map<string, string>();
  store.keys.forEach((key, row) => {
    const label = region.labels.get(region.keys[row] ?? "")?.label;
    if (key !== undefined && label !== undefined) of.set(key, String(label));
  });
  return { name: region.name, of };
}
