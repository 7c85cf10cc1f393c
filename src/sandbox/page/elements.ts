import type { Progress } from "../../workbook/workbook";

/** An element of index.html. */
export function element<Kind extends HTMLElement = HTMLElement>(selector: string): Kind {
  return document.querySelector(selector) as Kind;
}

/** Says something in the line under the spreadsheet. */
export function say(text: string): void {
  element("#message").classList.remove("problem");
  element("#message").textContent = text;
}

export function complain(text: string): void {
  say(text);
  element("#message").classList.add("problem");
}

/** Shows how far some work has got in that line, with a button to cancel it, until the next message. */
export function sayProgress(text: string): Progress {
  const controller = new AbortController();
  const bar = Object.assign(document.createElement("progress"), { ariaLabel: text });
  const button = Object.assign(document.createElement("button"), { textContent: "Cancel" });
  button.onclick = () => controller.abort();
  say(text);
  element("#message").append(" ", bar, " ", button);
  return { report: (share) => (bar.value = share), signal: controller.signal };
}
