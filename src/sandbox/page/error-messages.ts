import { CellAlertManagerService } from "@univerjs/preset-sheets-core";
import { CellError } from "../../cells/cell";
import { localAddress } from "../../cells/area";
import type { Spreadsheet } from "../engine/spreadsheet";
import { complain, element, say } from "./elements";

/**
 * Univer puts a note beside a selected error that only names its kind. This gives the note the
 * function's own message, and repeats it under the sheet, where a screen reader finds it.
 */
export function showErrorMessages(spreadsheet: Spreadsheet): void {
  const alerts = spreadsheet.injector.get(CellAlertManagerService);
  const [showAlert, removeAlert] = [alerts.showAlert.bind(alerts), alerts.removeAlert.bind(alerts)];
  let shown: { key: string; line: string } | undefined;

  alerts.removeAlert = (key) => {
    if (shown?.key === key && element("#message").textContent === shown.line) say("");
    removeAlert(key);
  };
  alerts.showAlert = (alert) => {
    const sheet = spreadsheet.book.getActiveSheet().getSheetName();
    const cell = {
      sheet,
      row: alert.location.row,
      column: alert.location.col,
      rows: 1,
      columns: 1,
    };
    const [[value]] = spreadsheet.values(cell);
    if (!(value instanceof CellError)) return showAlert(alert);
    const message = value.message || (alert.message as string);
    shown = { key: alert.key, line: `${value.code} in ${localAddress(cell)}: ${message}` };
    showAlert({ ...alert, title: value.code, message });
    complain(shown.line);
  };
}
