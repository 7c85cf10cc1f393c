import type { ReactElement } from "react";
import { CellError } from "../../cells/cell";
import type { Score } from "../../scenario/analysis/results";
import { FigureTable } from "../controls/figures";
import { Group } from "../controls/layout";
import { useSession } from "../session";

const COLUMNS = ["Measure", "Lift", "95% interval"].map((title) => ({ title }));

/** Every measure of the pilot, side by side. */
export function Scorecard({ scores }: { scores: Score[] }): ReactElement {
  const { numbers } = useSession();
  const percent = (value: number): string => numbers.show(Number(value.toFixed(3)), "percent");
  const rows = scores.map(({ name, category, lift }) => [
    category === "within" ? `of which ${name}` : name,
    ...(lift instanceof CellError
      ? [undefined, "not measurable"]
      : [
          (lift.estimate > 0 ? "+" : "") + percent(lift.estimate),
          `${percent(lift.lower)} to ${percent(lift.upper)}`,
        ]),
  ]);
  return (
    <Group title={`The verdict rests on “${scores[0].name}”`}>
      <FigureTable label="Scorecard" columns={COLUMNS} rows={rows} />
    </Group>
  );
}
