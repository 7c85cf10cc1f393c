import { answerOf } from "../../src/decision/answer";
import { numbersFor } from "../../src/decision/numbers";
import { anchorsInUse, modelSources, tablesInUse } from "../../src/decision/record/anchors";
import { adoptExample } from "../../src/decision/record/drafts";
import { DecisionStore } from "../../src/decision/saving/decision-store";
import { basisOf } from "../../src/decision/sheets/basis";
import { addSheet, updateSheet } from "../../src/decision/sheets/write-sheet";
import { takeTable } from "../../src/decision/tables/choosing";
import { interpreted, withAnswers } from "../../src/decision/tables/pilot-choice";
import { selectedPilot } from "../../src/decision/tables/reselect";
import { CellWatcher } from "../../src/decision/tables/watcher";
import { proposeStoreList } from "../../src/pilot-data/table/lists";
import { picksOf, tableOf } from "../../src/pilot-data/table/table";
import { storeColumnSpecs } from "../../src/scenario/inputs/specs";
import { decisionSheet } from "../../src/sheets/decision-sheet";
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
      watcher.watch(
        anchorsInUse(record().draft),
        tablesInUse(record().draft),
        modelSources(record().draft),
      );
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
    /** Inserts the sheet of this key, or updates it once there is one. */
    async writeSheet(
      key: string,
      planner = (scenario, analysis, taken) =>
        decisionSheet(scenario, analysis, { formulas: key as any, taken }),
    ) {
      const { scenario, analysis } = await answerOf(record(), await readings(), NUMBERS);
      const plan = planner(scenario, analysis, (await workbook.describe()).taken);
      const { sheets } = record().draft;
      const { written, message } = await (sheets?.[key]
        ? updateSheet(workbook, sheets[key], plan)
        : addSheet(workbook, plan));
      await change({
        sheets: { ...sheets, [key]: { ...written, basis: basisOf(record(), await readings()) } },
      });
      return message;
    },
    /** The cell of that sheet whose name ends so. */
    cellOf: (key: string, ending: string) =>
      workbook.named(
        Object.keys(record().draft.sheets[key].names).find(
          (name) => name.replace(/^[^_]+_/, "") === ending,
        ),
      ),
    summary: async () => interpreted(await table(), record().draft.pilot).summary,
    answer: async (): Promise<any> => answerOf(record(), await readings(), NUMBERS),
  };
}
