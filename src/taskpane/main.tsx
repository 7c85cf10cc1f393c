import { officeWorkbook } from "../workbook/office/office-workbook";
import { paneVisibility } from "../workbook/office/visibility";
import { mountPane } from "./mount";

void Office.onReady(async (info) => {
  const container = document.getElementById("pane")!;
  if (info.host !== Office.HostType.Excel) {
    container.textContent = "This page is PATRO's task pane. Open it from the ribbon in Excel.";
    return;
  }
  // A formula starts this page too, and opening the pane then would cost the user their Undo.
  const visibility = paneVisibility(info);
  await visibility.shown();
  mountPane(container, officeWorkbook(visibility), { background });
});

/** Excel on the web may give no theme, and on Windows asking for it can throw. */
function background(): string | undefined {
  try {
    return Office.context.officeTheme?.bodyBackgroundColor;
  } catch {
    return undefined;
  }
}
