import jStat from "jstat";
import { sumOf } from "../../numerics/vectors";
import { labelKey } from "../labels";
import { mentions } from "../table/header-words";
import { figureIn } from "../table/outcomes";
import { described, isNestedIn, type Profile, type Series } from "../table/profile";
import { isMeasure } from "../table/roles";
import type { Column } from "../table/table";
import { isTime } from "../table/time";
import { amountsOf, shareBetween } from "../table/variation";
import type { Arms } from "./ask-arms";
import type { Interview } from "./interview";

/** Who is compared with whom. Without `store`, each row is one. */
export interface Assignment extends Arms {
  groups: Series;
  store?: Series;
}

export interface Blocks {
  column: Series;
  /** Each block lies in one arm, so the blocks are the units. */
  whole: boolean;
  /** To follow the number of stores. */
  words: string;
}

/** A block's units. */
interface Tally {
  treated: number;
  control: number;
}

/**
 * The pairs, markets or regions by which the change was dealt out: the user's choice, or the column
 * that the pattern of the arms points to. `outcome` is given where no past allows for stores' sizes.
 */
export function askBlocks(
  pilot: Interview,
  assigned: Assignment,
  outcome?: Column,
): Blocks | undefined {
  const { store } = assigned;
  const { table, roles } = pilot;
  if (assigned.arms.length === 0 || (store && store.range.values.length !== table.rows)) return;
  if (roles.block) return blocksOf(roles.block, talliesOf(roles.block, assigned));

  const units = store?.labels.size ?? table.rows;
  const candidates = table.columns
    .filter(
      (column) =>
        !Object.values(roles).includes(column) &&
        column.labels.size > 1 &&
        column.labels.size * 2 <= units &&
        (!isMeasure(column) ||
          (!column.fractional &&
            (figureIn(column.header) === "unnamed" || mentions(column.header, "region")))) &&
        !isTime(column) &&
        (!store || isNestedIn(store, column)),
    )
    .map((column) => {
      const tallies = talliesOf(column, assigned);
      return { column, tallies, signs: signsOf(column, tallies, outcome) };
    })
    .sort((a, b) => b.signs - a.signs);
  if (!candidates[0]?.signs) return;
  const [answer] = pilot.ask({
    key: "block",
    title: "Were the stores assigned in pairs, within regions, or region by region?",
    request: "Say how the stores were assigned.",
    options: [
      ...candidates.map(({ column }) => ({ value: column.name, text: `By ${described(column)}` })),
      { value: false, text: "No, one by one" },
    ],
    evident: candidates[0].signs >= EVIDENT ? [candidates[0].column.name] : [],
  });
  const chosen = candidates.find(({ column }) => column.name === answer);
  return chosen && blocksOf(chosen.column, chosen.tallies);
}

const [DOUBTFUL, EVIDENT] = [0.5, 1];

function signsOf(column: Column, tallies: Tally[], outcome?: Column): number {
  const isPlace = mentions(column.header, "region");
  const [treated, control] = [
    sumOf(tallies, (it) => it.treated),
    sumOf(tallies, (it) => it.control),
  ];
  if (areWhole(tallies)) {
    const pilots = tallies.filter((it) => it.treated > 0).length;
    // A column that only tells the pilot stores apart, such as their wave, is the same in all controls.
    if (pilots === 0 || tallies.length - pilots < 2 || tallies.length * 1.5 > treated + control)
      return 0;
    // Roughly the chance that stores dealt out one by one would fall so.
    const chance = Math.exp(
      logChoose(tallies.length, pilots) - logChoose(treated + control, treated),
    );
    return chance < 0.01 ? EVIDENT + 2 + 1 / tallies.length : isPlace ? DOUBTFUL : 0;
  }
  // One pilot store in every set, and as many controls in each, is matching.
  const isSet = ({ treated, control }: Tally): boolean =>
    treated === 1 && control === tallies[0].control;
  if (tallies.length > 3 && tallies.every(isSet) && (tallies[0].control === 1 || !isPlace))
    return EVIDENT + 1;
  if (!outcome || !isPlace || tallies.length * 3 > treated + control) return 0;
  const compared = sumOf(tallies, (it) => (it.treated && it.control ? it.treated + it.control : 0));
  const share = shareBetween(amountsOf(outcome), column.keys);
  return compared >= 0.8 * (treated + control) && share > 0.5 ? EVIDENT + share / 2 : 0;
}

function blocksOf(column: Series, tallies: Tally[]): Blocks {
  const whole = areWhole(tallies);
  const arePairs = tallies.every(({ treated, control }) => treated + control === 2);
  const blocks = `${tallies.length} ${!whole && arePairs ? "pairs" : `blocks of “${column.name}”`}`;
  return { column, whole, words: whole ? `, assigned in ${blocks}` : `, in ${blocks}` };
}

function talliesOf(column: Profile, { groups, store, arms, controlLabel }: Assignment): Tally[] {
  const armOf = new Map<string | undefined, keyof Tally>([
    ...arms.flatMap(({ labels }) => labels).map((label) => [labelKey(label), "treated"] as const),
    ...controlLabel.map((label) => [labelKey(label), "control"] as const),
  ]);
  const [tallies, seen] = [new Map<string, Tally>(), new Set<string | undefined>()];
  column.keys.forEach((key, row) => {
    const arm = armOf.get(groups.keys[row]);
    if (key === undefined || !arm || (store && seen.has(store.keys[row]))) return;
    if (store) seen.add(store.keys[row]);
    if (!tallies.has(key)) tallies.set(key, { treated: 0, control: 0 });
    tallies.get(key)![arm]++;
  });
  return [...tallies.values()];
}

function areWhole(tallies: Tally[]): boolean {
  return tallies.every(({ treated, control }) => treated === 0 || control === 0);
}

function logChoose(all: number, some: number): number {
  return jStat.loggam(all + 1) - jStat.loggam(some + 1) - jStat.loggam(all - some + 1);
}
