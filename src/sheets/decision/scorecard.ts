import { CellError } from "../../cells/cell";
import type { Decided } from "../../scenario/analysis/results";
import { addHeader } from "../layout/table";
import type { Page } from "./page";

/** Every measure of the pilot. They are values, since each would read the whole table again at any edit. */
export function addScorecard({ sheet, analysis }: Page<Decided>): void {
  const scores = analysis.evidence.scorecard ?? [];
  if (scores.length === 0) return;
  sheet.heading(`The verdict rests on “${scores[0].name}”`);
  addHeader(sheet, ["Measured when this sheet was made", "Lift", "95% low", "95% high"]);
  const rows = scores.map(({ name, category, lift }) => [
    category === "within" ? `of which ${name}` : name,
    ...(lift instanceof CellError ? ["none", null, null] : [lift.estimate, lift.lower, lift.upper]),
  ]);
  const at = sheet.at(0, 4, rows.length);
  sheet.fill(at, () => rows);
  sheet.format(sheet.at(1, 3, rows.length), { numberFormat: "+0.0%;-0.0%;0.0%", align: "right" });
  sheet.format(sheet.at(0, 4), { bold: true });
  sheet.name("scorecard", at);
  sheet.row += rows.length + 1;
}
