import { type Cell, CellError, isBlank, type Matrix } from "../../cells/cell";
import { refusal, shown } from "../../cells/errors";
import { isMissing } from "../../cells/missing";
import { isLone } from "../../cells/parameter";
import type { Scheduler } from "../../cells/scheduler";
import { Line } from "../ranges/line";
import type { StoreHistory } from "./tabulate";

/** Gives a store's start. A control's is never asked for, so it may be anything. */
export async function startsOf(
  range: Matrix,
  { layout, stores, storeOfId, calendar }: StoreHistory,
  scheduler: Scheduler,
): Promise<(store: number) => Cell | undefined> {
  if (isLone(range)) return () => (isBlank(range[0][0]) ? undefined : range[0][0]);
  const line = new Line("start", range).requireLengthOf(layout.units);
  const found = new Array<Cell | undefined>(stores.length);
  await scheduler.overRows(line.length, (from, to) => {
    for (let i = from; i < to; i++) {
      const cell = line.at(i);
      const store = storeOfId[i];
      // Excel may pass a blank cell as 0.
      if (
        store < 0 ||
        cell === found[store] ||
        isMissing(cell) ||
        (cell === 0 && calendar.times[0] >= 0)
      )
        continue;
      const other = (found[store] ??= cell);
      if (other === cell || other instanceof CellError) continue;
      found[store] = refusal(
        `${line.name} must give a store one start, but ${shown(stores[store].cell)} has both ${shown(other)} and ${shown(cell)}.`,
      );
    }
  });
  return (store) => found[store];
}
