import { error, note, request } from "../../core/diagnostic";
import { memoize } from "../../core/memoize";
import type { Contrast, Measure } from "../../pilot-data/designs/contrast";
import { largestCategories, timesMargins } from "../../pilot-data/designs/categories";
import { onlyWhere } from "../../pilot-data/designs/derived";
import { labelKey, type LabelValue } from "../../pilot-data/labels";
import { figureKindOf, type FigureKind } from "../../pilot-data/table/figure-kind";
import type { InputSpec } from "../../scenario/inputs/input-spec";
import type { OtherMeasure } from "../../scenario/measure";
import type { DataEvidence, Economics, Evidence } from "../../scenario/scenario";
import type { Draft } from "../record/record";
import type { Composer } from "./composer";

/** One arm's evidence, from its contrasts. `fields` are given for a Sales lift, which goes by the money. */
export function evidenceOn(
  [own, ...rest]: Contrast[],
  composer: Composer,
  fields?: Draft["fields"],
): DataEvidence {
  const { call, measure } = own;
  const figure = kindOf(measure);
  // Beside sales, a column such as the temperature is no measure of the change.
  const columns = rest
    .map((each) => ({ name: each.measure.name, kind: kindOf(each.measure), call: () => each.call }))
    .filter(({ kind }) => kind !== "other" || figure === "other");
  const others = [...categoriesOf(own), ...columns];
  const evidence: DataEvidence = {
    kind: "data",
    call,
    outcome: measure.name || undefined,
    figure,
    others,
  };
  const { categories } = measure;
  const hasMargin = columns.some(({ kind }) => kind === "profit");
  if (!fields || !categories || categories.only || figure !== "sales" || hasMargin) return evidence;
  if (call.name !== "ESTIMATE_LIFT") return evidence;

  const byCategory = categories.labels;
  const margins = composer.part("economics", undefined, () => marginsIn(fields, byCategory));
  if (!margins) return { ...evidence, byCategory, marginsWanted: true };
  if (new Set(margins).size === 1) return { ...evidence, byCategory };
  const list = byCategory.map(
    (label, i) => `${label} ${Number((100 * margins[i]).toPrecision(6))}%`,
  );
  composer.report("sheet", note("category-margins", `The margins are ${list.join(", ")}.`));
  return {
    kind: "data",
    call: memoize(call, `margins ${margins.join()}`, () => ({
      ...call,
      outcomes: timesMargins(call.outcomes, categories, margins),
    })),
    outcome: "Margin",
    figure: "profit",
    others: [{ name: measure.name, kind: figure, call: () => call }, ...others],
    byCategory,
  };
}

/** A lift in margin or in a basket's size must not be called a rise in sales. */
export function wordedFor(evidence: Evidence, economics: Economics): Economics {
  if (economics.kind !== "preset" || economics.preset !== "salesLift") return economics;
  if (evidence.kind !== "data") return economics;
  const { outcome: name, figure } = evidence;
  if (!name || !figure || figure === "sales" || figure === "other") return economics;
  return { ...economics, liftIn: { name, figure } };
}

/** The box for a category's margin. */
export function marginSpec(label: LabelValue): Pick<InputSpec, "key" | "label" | "quantity"> {
  return { key: `margin of ${labelKey(label)}`, label: String(label), quantity: "percent" };
}

function marginsIn(fields: Draft["fields"], labels: LabelValue[]): number[] | undefined {
  const given = labels.map((label) => fields[marginSpec(label).key]);
  if (given.every((field) => !field || ("text" in field && !field.text.trim()))) return undefined;
  return given.map((field, i) => {
    if (field && "value" in field && Math.abs(field.value) <= 1) return field.value;
    const message = `“${labels[i]}” needs a margin such as 30%, of at most 100%.`;
    throw (field ? error : request)("category-margin", message);
  });
}

/** Rows may be told apart by what they measure, such as "Sales" and "Units", under a header that says nothing. */
function kindOf({ name, kind, categories }: Measure, label = categories?.only?.label): FigureKind {
  if (kind && kind !== "other") return kind;
  return label === undefined ? (kind ?? figureKindOf(name)) : figureKindOf(String(label));
}

function categoriesOf({ call, measure }: Contrast): OtherMeasure[] {
  const { categories } = measure;
  if (!categories || call.name !== "ESTIMATE_LIFT") return [];
  const { only, range } = categories;
  const outcomes = only?.among ?? call.outcomes;
  return largestCategories(categories, outcomes)
    .filter((label) => label !== only?.label)
    .map((label) => {
      const kind = kindOf(measure, label);
      const isInside = !only || !categories.labels.includes(only.label);
      return {
        name: String(label),
        kind,
        category: kind !== kindOf(measure) ? undefined : isInside ? "within" : "beside",
        call: () =>
          memoize(call, `only ${labelKey(label)}`, () => ({
            ...call,
            outcomes: onlyWhere(outcomes, range, [label]),
            combine: undefined,
          })),
      };
    });
}
