import type { Question } from "../paste/question";
import { element } from "./elements";

/** Shows the question in a dialog. Escape and Cancel give no answer. */
export async function ask<Answer>({
  text,
  choices,
}: Question<Answer>): Promise<Answer | undefined> {
  const pressed = await show(text, [], [...choices.map(({ label }) => label), "Cancel"]);
  return choices.find(({ label }) => label === pressed)?.answers;
}

/** For what must not be missed in the line under the spreadsheet. */
export function tell(text: string, points: string[]): Promise<string> {
  return show(text, points, ["OK"]);
}

function show(text: string, points: string[], labels: string[]): Promise<string> {
  const dialog = element<HTMLDialogElement>("#question");
  const made = (tag: string, texts: string[]): HTMLElement[] =>
    texts.map((each) => Object.assign(document.createElement(tag), { textContent: each }));
  const buttons = made("button", labels).map((each, i) =>
    Object.assign(each, { value: labels[i] }),
  );
  element("#question-text").textContent = text;
  element("#question ul").replaceChildren(...made("li", points));
  element("#question form").replaceChildren(...buttons);
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) => (dialog.onclose = () => resolve(dialog.returnValue)));
}
