import type { ReactElement } from "react";
import { counted } from "../../cells/errors";
import { NO_CHANGE } from "../../core/choices/options";
import type { OptionTable as Options } from "../../scenario/analysis/results";
import {
  chanceOfLossOf,
  chanceOfNoChange,
  optionsRestOn,
  storesOfEach,
} from "../../scenario/options/wording";
import { FigureTable, type Shown, type TableOfFigures } from "../controls/figures";
import { Remark } from "../controls/layout";

const COLUMNS: TableOfFigures["columns"] = [
  { title: "Option" },
  { title: "Lift", quantity: "effect" },
  { title: "Gain", quantity: "money" },
  { title: "May lose", quantity: "chance" },
  { title: "May be best", quantity: "chance" },
];

/** The options side by side, best first. */
export function OptionTable({ options }: { options: Options }): ReactElement {
  const none = chanceOfNoChange(options);
  const stores = storesOfEach(options);
  const rows = [
    ...options.rows.map((row, index) => [
      stores ? `${row.option.name}, in ${counted(stores[index], "store")}` : row.option.name,
      ...[row.analysis.evidence.estimate, row.analysis.figures.expectedGain],
      ...[chanceOfLossOf(row) as Shown, row.chanceBest],
    ]),
    [NO_CHANGE, undefined, 0, undefined, none],
  ].sort((left, right) => Number(right[2]) - Number(left[2]));
  const width = none === undefined ? COLUMNS.length - 1 : COLUMNS.length;
  return (
    <>
      <FigureTable
        label="The options"
        columns={COLUMNS.slice(0, width)}
        rows={rows.map((row) => row.slice(0, width))}
      />
      <Remark>{optionsRestOn(options)}</Remark>
    </>
  );
}
