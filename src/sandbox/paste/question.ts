/** What the user has said about text that can be read in more than one way. */
export interface TextFormat {
  /** A tab also stands for "one column", since the text then has none. */
  delimiter?: "\t" | ";" | "," | "|";
  /** Fields beyond the header's last are columns of their own. */
  keepsExtraFields?: true;
  decimalSeparator?: "." | ",";
}

export class Question<Answer = TextFormat> {
  constructor(
    readonly text: string,
    readonly choices: { label: string; answers: Answer }[],
  ) {}
}
