import { Question, type TextFormat } from "./question";
import { readFields, type Pasted } from "./read-fields";
import { splitText } from "./split-text";

/** Puts a question to the user. `undefined` means that they gave up. */
export type Ask = (question: Question) => Promise<TextFormat | undefined>;

/** Delimited text as cells, or `undefined` if the user gave up. Throws an error for the user. */
export async function readText(text: string, ask: Ask): Promise<Pasted | undefined> {
  if (text.trim() === "") throw new Error("There is no text in it.");
  async function settle<Result>(
    read: (answers: TextFormat) => Result | Question,
  ): Promise<Result | undefined> {
    const first = read({});
    if (!(first instanceof Question)) return first;
    const answers = await ask(first);
    return answers && (read(answers) as Result);
  }
  const rows = await settle(({ delimiter }) => splitText(text, delimiter));
  return rows && settle(({ decimalSeparator }) => readFields(rows, decimalSeparator));
}
