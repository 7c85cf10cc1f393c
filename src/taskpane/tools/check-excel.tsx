import { Textarea } from "@fluentui/react-components";
import { useRef, useState, type ReactElement } from "react";
import { checkExcel, type ExcelCheck } from "../../tools/check-excel/check-excel";
import type { Progress } from "../../workbook/workbook";
import { Remark, Section } from "../controls/layout";
import { Notice } from "../controls/notice";
import { TaskButton } from "../controls/task-button";
import { useSession } from "../session";

export function CheckExcel(): ReactElement {
  const { workbook } = useSession();
  const [result, setResult] = useState<ExcelCheck>();
  const report = useRef<HTMLTextAreaElement>(null);

  async function check(progress: Progress): Promise<void> {
    setResult(undefined);
    setResult(await checkExcel(workbook, progress));
  }
  async function copy(): Promise<string> {
    try {
      await navigator.clipboard.writeText(result!.report);
      return "The report is on the clipboard.";
    } catch {
      // Excel often keeps its panes from the clipboard.
      report.current?.select();
      return "The report is selected. Press Ctrl+C, or ⌘C on a Mac, to copy it.";
    }
  }

  return (
    <Section title="Does PATRO work in this Excel?">
      <Remark>
        Writes formulas with known answers on a new sheet, and compares what comes back.
      </Remark>
      <TaskButton label="Checking" work={check}>
        Check this Excel
      </TaskButton>
      {result && (
        <>
          <Notice kind={result.passed ? "done" : "error"} announce>
            {tally(result)} You can delete the sheet “{result.sheet}”.
          </Notice>
          <Textarea
            ref={report}
            aria-label="Report"
            size="small"
            rows={8}
            readOnly
            value={result.report}
          />
          <TaskButton label="Copying" work={copy}>
            Copy the report
          </TaskButton>
        </>
      )}
    </Section>
  );
}

function tally({ checks }: ExcelCheck): string {
  const count = (wanted: string): number =>
    checks.filter(({ outcome }) => outcome === wanted).length;
  if (count("fail") > 0) return `${count("fail")} of ${checks.length} checks failed.`;
  if (count("note") === 0) return `All ${checks.length} checks passed.`;
  return `No check failed, but read the notes in the report.`;
}
