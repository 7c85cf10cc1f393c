import { answerOf } from "../../src/decision/answer";
import { numbersFor } from "../../src/decision/numbers";
import { adoptExample, freshDraft } from "../../src/decision/record/drafts";
import { proposePilot } from "../../src/decision/tables/pilot-choice";
import { picksOf, tableOf } from "../../src/pilot-data/table/table";
import { readingOf } from "./tables";

/** The answer to a Sales lift on a table. `roles` name columns, and `inputs` replace the example's. */
export function answerTo(cells, answers, { roles = {}, inputs = {} }: any = {}): Promise<any> {
  const reading = readingOf(cells);
  const table = tableOf(reading);
  const { design, columns } = proposePilot(table);
  const named = Object.entries(roles).map(([role, name]) => [
    role,
    table.columns.find(({ header }) => header === name),
  ]);
  const picks = { ...columns, ...picksOf(table, Object.fromEntries(named)) };
  const pilot: any = { anchor: "data", design, columns: picks, answers, generated: false };
  const fresh = freshDraft("salesLift");
  const { fields } = adoptExample(fresh, Object.keys(fresh.fields));
  for (const [key, value] of Object.entries<number>(inputs)) fields[key] = { value };
  return answerOf(
    { kind: "salesLift", draft: { ...fresh, fields, evidence: "data", pilot } },
    new Map([["data", reading]]),
    numbersFor({ decimalSeparator: ".", groupSeparator: "," }),
  );
}
