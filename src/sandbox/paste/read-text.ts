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
    let given: TextFormat = {};
    for (;;) {
      const result = read(given);
      if (!(result instanceof Question)) return result;
      const answers = await ask(result);
      if (!answers) return undefined;
      given = { ...given, ...answers };
    }
  }
  const rows = await settle((format) => splitText(text, format));
  return rows && settle(({ decimalSeparator }) => readFields(rows, decimalSeparator));
}
