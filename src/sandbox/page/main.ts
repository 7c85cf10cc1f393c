import { workedExample } from "../../sheets/examples";
import { mountPane } from "../../taskpane/mount";
import { univerWorkbook } from "../workbook/univer-workbook";
import { showCharts } from "./chart-layer";
import { colourSpills } from "./colour-scales";
import { acceptPastedData } from "./data-in";
import { offerDecision, offerExamples } from "./downloads";
import { complain, element, say } from "./elements";
import { showErrorMessages } from "./error-messages";
import { offerFiles } from "./files";
import { fitNumbersToColumns } from "./fit-numbers";
import { withUndrawnTrials } from "./undrawn-trials";
import { warnOfUnsavedWork } from "./unsaved-work";
import { visibleSpreadsheet } from "./visible-spreadsheet";
import "./page.css";

async function start(): Promise<void> {
  offerExamples();
  const spreadsheet = await visibleSpreadsheet(element("#spreadsheet"));
  const workbook = withUndrawnTrials(univerWorkbook(spreadsheet), spreadsheet);
  showErrorMessages(spreadsheet);
  fitNumbersToColumns(spreadsheet);
  showCharts(spreadsheet);
  colourSpills(spreadsheet);
  acceptPastedData(spreadsheet);
  for (const plan of await workedExample()) await workbook.insertSheet(plan);
  const onScenario = offerDecision(spreadsheet);
  const openPane = (): (() => void) => mountPane(element("#pane"), workbook, { onScenario });
  let closePane = openPane();
  const withoutPane = async <Result>(work: () => Promise<Result>): Promise<Result> => {
    closePane();
    return work().finally(() => (closePane = openPane()));
  };
  const reopenPane = (): Promise<void> => withoutPane(async () => {});
  offerFiles({ spreadsheet, work: warnOfUnsavedWork(spreadsheet), withoutPane });
  say(
    "This is a made-up example. Change a shaded input, open your own file, or paste data on Sheet1.",
  );
  // For the browser's console and the browser tests.
  Object.assign(window, { patroSandbox: { spreadsheet, workbook, reopenPane } });
}

start()
  .catch((error: Error) => {
    complain(`The sandbox could not start: ${error.message}`);
    throw error;
  })
  .finally(() => document.body.removeAttribute("aria-busy"));
