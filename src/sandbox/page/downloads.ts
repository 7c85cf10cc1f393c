import { PRESETS } from "../../scenario/presets";
import type { Scenario } from "../../scenario/scenario";
import { decisionWorkbook } from "../../sheets/examples";
import type { SheetPlan } from "../../sheets/plan";
import type { Spreadsheet } from "../engine/spreadsheet";
import { complain, element, say } from "./elements";
import type { Reply } from "./file-worker";

const FILE_NAME = "PATRO decision.xlsx";
const XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
/** Some browsers fetch the link's content only after the user has chosen where to save it. */
const LINK_LIFETIME_MS = 600_000;

export function offerExamples(): void {
  const menu = element<HTMLDetailsElement>("#examples");
  for (const { fileName, title } of Object.values(PRESETS)) {
    const item = element("#examples ul").appendChild(document.createElement("li"));
    item.append(Object.assign(link(`examples/${fileName}`, fileName), { textContent: title }));
  }
  document.addEventListener("click", ({ target }) => {
    if (target !== element("#examples summary")) menu.open = false;
  });
}

/** Returns how to tell the download button which decision the pane now shows, if any. */
export function offerDecision(
  spreadsheet: Spreadsheet,
): (scenario: Scenario | undefined, agreedSheet?: string) => void {
  const button = element<HTMLButtonElement>("#download");
  let current: Scenario | undefined;
  let agreed: string | undefined;
  button.onclick = () => {
    if (!current && !agreed)
      return complain("Nothing was downloaded. The pane has no answer to its inputs yet.");
    say("Writing the workbook…");
    (agreed ? downloadPlan(spreadsheet, agreed) : downloadDecision(current!)).catch(
      (error: Error) => complain(`Nothing was downloaded. ${error.message}`),
    );
  };
  return (scenario, agreedSheet) => void ([current, agreed] = [scenario, agreedSheet]);
}

/** The very sheet that was agreed. One worked out afresh might draw other stores. */
async function downloadPlan(spreadsheet: Spreadsheet, sheet: string): Promise<void> {
  if (!spreadsheet.book.getSheetByName(sheet))
    throw new Error(
      `The agreed plan's sheet “${sheet}” was renamed or deleted. Use Save as .xlsx.`,
    );
  const { savedFile } = await import("../file/save");
  download((await savedFile(spreadsheet, undefined, sheet)).bytes, FILE_NAME);
  say(`Downloaded ${FILE_NAME}, with the plan as it was agreed.`);
}

async function downloadDecision(scenario: Scenario): Promise<void> {
  download(await fileOf(await decisionWorkbook(scenario)), FILE_NAME);
  say(`Downloaded ${FILE_NAME}. Its formulas are plain Excel, so it opens without the add-in.`);
}

export function download(workbook: Uint8Array, name: string): void {
  const address = URL.createObjectURL(new Blob([workbook as BlobPart], { type: XLSX }));
  link(address, name).click();
  setTimeout(() => URL.revokeObjectURL(address), LINK_LIFETIME_MS);
}

function fileOf(plans: SheetPlan[]): Promise<Uint8Array> {
  const worker = new Worker("sandbox/file-worker.js");
  return new Promise<Uint8Array>((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<Reply>) =>
      "bytes" in data ? resolve(data.bytes) : reject(new Error(data.problem));
    worker.onerror = () =>
      reject(new Error("The workbook's writer did not load. Is the server still running?"));
    worker.postMessage(plans);
  }).finally(() => worker.terminate());
}

function link(href: string, download: string): HTMLAnchorElement {
  return Object.assign(document.createElement("a"), { href, download });
}
