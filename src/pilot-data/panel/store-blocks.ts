import type { Matrix } from "../../cells/cell";
import { refusal, shown } from "../../cells/errors";
import type { Scheduler } from "../../cells/scheduler";
import { type Label, readLabels } from "../ranges/label-line";
import { Line } from "../ranges/line";
import type { StoreHistory } from "./tabulate";
import { nameMarkers } from "./marker-names";

export interface StoreBlocks {
  labels: Label[];
  /** For each store, its place in `labels`, or -1. */
  ofStore: Int32Array;
}

/** The pair or region of each store, unless the range is blank. */
export async function readStoreBlocks(
  range: Matrix | undefined,
  { layout, stores, storeOfId }: StoreHistory,
  scheduler: Scheduler,
): Promise<StoreBlocks | undefined> {
  const line = range && new Line("blocks", range);
  if (!line || line.isBlank()) return undefined;
  const blocks = await readLabels(line.requireLengthOf(layout.units), "units", scheduler);
  nameMarkers(blocks);
  const { labels, codes } = blocks;
  const ofStore = new Int32Array(stores.length).fill(-1);
  await scheduler.overRows(line.length, (from, to) => {
    for (let i = from; i < to; i++) {
      const store = storeOfId[i];
      if (store < 0 || labels[codes[i]].kind !== "name" || ofStore[store] === codes[i]) continue;
      if (ofStore[store] >= 0) {
        throw refusal(
          `${line.name} must give a store one block, but ${shown(stores[store].cell)} has both ` +
            `${shown(labels[ofStore[store]].cell)} and ${shown(labels[codes[i]].cell)}.`,
        );
      }
      ofStore[store] = codes[i];
    }
  });
  return { labels, ofStore };
}
