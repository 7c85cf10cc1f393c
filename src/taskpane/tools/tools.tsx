import type { ReactElement } from "react";
import { copyAsValues } from "../../tools/copy-as-values";
import { Remark, Section } from "../controls/layout";
import { TaskButton } from "../controls/task-button";
import { useSession } from "../session";
import { CheckExcel } from "./check-excel";
import { PaperExamples } from "./paper-examples";
import { RepairFormulas } from "./repair-formulas";

export function Tools(): ReactElement {
  const { workbook } = useSession();
  const copy = async (): Promise<string> =>
    `Added the sheet “${(await copyAsValues(workbook)).sheet}”.`;
  return (
    <>
      <Section title="Share with someone who lacks PATRO">
        <Remark>
          Copies the sheet that is showing to a new one, with values in place of formulas.
        </Remark>
        <TaskButton label="Copying" work={copy}>
          Copy as values
        </TaskButton>
      </Section>
      <RepairFormulas />
      <CheckExcel />
      <PaperExamples />
    </>
  );
}
