import { answerOf } from "../../src/decision/answer";
import { numbersFor } from "../../src/decision/numbers";
import { anchorsInUse, tablesInUse } from "../../src/decision/record/anchors";
import { adoptExample } from "../../src/decision/record/drafts";
import { DecisionStore } from "../../src/decision/saving/decision-store";
import { takeTable } from "../../src/decision/tables/choosing";
import { interpreted, withAnswers } from "../../src/decision/tables/pilot-choice";
import { selectedPilot } from "../../src/decision/tables/reselect";
import { CellWatcher } from "../../src/decision/tables/watcher";
import { proposeStoreList } from "../../src/pilot-data/table/lists";
import { picksOf, tableOf } from "../../src/pilot-data/table/table";
import { storeColumnSpecs } from "../../src/scenario/inputs/specs";
import type { Workbook } from "../../src/workbook/workbook";

export const NUMBERS = numbersFor({ decimalSeparator: ".", groupSeparator: "," });

/** What the pane's buttons do, without the pane. A selection is all that a sheet holds, unless given. */
export async function headlessPane(workbook: Workbook) {
  const [store, watcher] = [await DecisionStore.open(workbook), new CellWatcher(workbook)];
  const record = () => store.snapshot().record;
  const change = (draft) =>
    store.update(record().id, (now) => ({ ...now, draft: { ...now.draft, ...draft } }));
  const readings = () =>
    watcher.hold(async () => {
      watcher.watch(anchorsInUse(record().draft), tablesInUse(record().draft));
      return watcher.readNow();
    });
  const table = async () => {
    const reading = (await readings()).get(record().draft.pilot?.anchor);
    return reading && tableOf(reading);
  };
  const take = async (area) =>
    takeTable(
      { workbook, watcher },
      typeof area === "string" ? await workbook.usedArea(area) : area,
    );
  return {
    workbook,
    store,
    watcher,
    record,
    change,
    readings,
    table,
    async selectPilot(area) {
      const [inUse, taken] = [await table(), await take(area)];
      const { setup, lost } = selectedPilot(taken.table, record().draft, inUse);
      const { fields } = adoptExample(record().draft, Object.keys(record().draft.fields));
      await change({
        fields,
        evidence: "data",
        pilot: { ...taken.choice, ...setup, generated: false },
      });
      return lost;
    },
    async selectStores(area) {
      const { table, choice } = await take(area);
      const specs = storeColumnSpecs({ kind: "preset", preset: record().kind as any });
      await change({
        stores: { ...choice, columns: picksOf(table, proposeStoreList(table, specs)) },
      });
    },
    async reply(answers: Record<string, any[]>) {
      for (const [key, answer] of Object.entries(answers)) {
        const { pilot } = record().draft;
        const question = interpreted(await table(), pilot).questions.find(
          (asked) => asked.key === key,
        );
        await change({ pilot: withAnswers(pilot, question, { [key]: answer }) });
      }
    },
    summary: async () => interpreted(await table(), record().draft.pilot).summary,
    answer: async (): Promise<any> => answerOf(record(), await readings(), NUMBERS),
  };
}
