import { storeListOf } from "../../scenario/inputs/checks";
import { data, input, type Data, type Expression } from "../../formula/expression";
import { boundInWords, keysOf, type InputSpec } from "../../scenario/inputs/input-spec";
import { inputSpecs, orderings, storeColumnSpecs } from "../../scenario/inputs/specs";
import type { Scenario } from "../../scenario/scenario";
import { excel, joined } from "../../formula/excel";
import type { Check } from "../layout/gate";
import { requirement, type InputRow } from "../layout/rows";

export function inputRows(scenario: Scenario): InputRow[] {
  return inputSpecs(scenario)
    .filter(({ key }) => scenario.inputs[key])
    .map((spec) => ({ spec, ...scenario.inputs[spec.key] }));
}

/**
 * The pane's own checks, as formulas. Validation is not enough: it sees neither a pasted value
 * nor a linked one. They multiply instead of using AND, so they also work on a what-if's axes.
 */
export function inputChecks(scenario: Scenario, rows: InputRow[]): Check[] {
  const single = rows.map(({ spec }) => valueCheck(spec));
  const listed = storeListOf(scenario)?.columns ?? {};
  const specs = storeColumnSpecs(scenario.economics).filter(({ key }) => listed[key]);
  const valueOf = (key: string): Expression => {
    const spec = specs.find((candidate) => candidate.key === key);
    return spec ? data(spec.label, listed[key]) : input(key);
  };
  const columns = specs.flatMap((spec): Check[] => {
    const column = data(spec.label, listed[spec.key]);
    const bound = boundInWords(spec);
    const complete = excel`COUNT(${column})=ROWS(${column})`;
    return [
      sizeCheck(column),
      {
        label: `${spec.label}, by store`,
        holds: joined("*", [
          complete,
          ...withinBound(spec, excel`MIN(${column})`, excel`MAX(${column})`),
        ]),
        message: `${spec.label} must be a number${bound ? `, ${bound},` : ""} for every store.`,
      },
    ];
  });

  const ordered = orderings(scenario).map((ordering): Check => {
    const { key, greater, product, lesser, message } = ordering;
    const label = inputLabel(scenario, key);
    const holds = excel`${joined(product ? "*" : "+", greater.map(valueOf))}>${joined("+", [lesser].flat().map(valueOf))}`;
    const byStore = keysOf(ordering).some((name) => listed[name]);
    return { label, holds: byStore ? excel`SUMPRODUCT(1-${holds})=0` : holds, message };
  });
  return [...single, ...columns, ...ordered];
}

export function valueCheck(spec: InputSpec): Check {
  const value = input(spec.key);
  const good = joined("*", [excel`ISNUMBER(${value})`, ...withinBound(spec, value)]);
  // The formulas were written for the economics that were given, so none of those can be left out later.
  const holds =
    spec.optional && !spec.extra && spec.section !== "economics"
      ? excel`(${value}="")+${good}`
      : good;
  return { label: spec.label, holds, message: requirement(spec) };
}

/** A range grows when rows are inserted in it, but the room that this sheet keeps for it does not. */
export function sizeCheck(part: Data): Check {
  const { values } = part.range;
  const cells = values.length * values[0].length;
  return {
    label: `${part.label}: number of cells`,
    holds: excel`ROWS(${part})*COLUMNS(${part})=${cells}`,
    message: `${part.label} must still have ${cells} cells. After adding or deleting any, update this sheet in PATRO's pane.`,
  };
}

function withinBound(spec: InputSpec, least: Expression, most = least): Expression[] {
  const { minimum, exclusive, maximum } = spec;
  const above = exclusive ? excel`${least}>${minimum}` : excel`${least}>=${minimum}`;
  return [
    ...(minimum === undefined ? [] : [above]),
    ...(maximum === undefined ? [] : [excel`${most}<=${maximum}`]),
    ...(spec.whole ? [excel`${least}=INT(${least})`] : []),
  ];
}

function inputLabel(scenario: Scenario, key: string): string {
  const specs = [...inputSpecs(scenario), ...storeColumnSpecs(scenario.economics)];
  return `${specs.find((spec) => spec.key === key)?.label} fits the rest`;
}
