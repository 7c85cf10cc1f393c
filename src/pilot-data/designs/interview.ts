import type { Matrix } from "../../cells/cell";
import { request, type Diagnostic } from "../../core/diagnostic";
import { labelKey, type LabelValue } from "../labels";
import type { Column, Roles, Table } from "../table/table";
import type { SalesHistory } from "./over-time/sales-history";

/** By the key of a question. */
export type Answers = Record<string, LabelValue[]>;

export interface Question {
  key: string;
  title: string;
  hint?: string;
  /** A period has its `time` too. */
  options: { value: LabelValue; text: string; time?: number }[];
  several?: boolean;
  /** A menu, however few the options. */
  menu?: boolean;
  /** What to say while it has no answer, if it needs one. */
  request?: string;
  /** Otherwise, the words for giving none. */
  none?: string;
  /** Few need it, so it waits with the columns. */
  minor?: boolean;
  /** Takes its answer, and perhaps others, from cells that the user selects. Throws an error for them. */
  fromCells?: (cells: Matrix) => Answers;
  /** The answer that typed text means, where it is written otherwise than the options are. */
  read?: (text: string) => LabelValue[] | undefined;
  /** The answer, where the table itself gives it. */
  evident?: LabelValue[];
  /** The questions to ask again when its answer changes. */
  decides?: string[];
}

export type Asked = Question & { answer: LabelValue[] };

/** What a design reads a table through. It keeps what was asked and found, for the pane to show. */
export class Interview {
  readonly questions: Asked[] = [];
  readonly diagnostics: Diagnostic[] = [];
  /** The roles that another column might as well have played. */
  readonly doubtful: string[] = [];
  /** A role without a column, which one of its rivals could fill to spare the user a question. */
  offered?: string;
  /** What the table was taken to be, in a sentence. */
  summary = "";
  /** For stores over time: who got the change, and the times of the first and last period. */
  ran?: { stores: LabelValue[]; first: number; last: number };
  /** For a table that holds no pilot yet. */
  history?: SalesHistory;

  constructor(
    readonly table: Table,
    readonly roles: Roles,
    readonly answers: Answers,
  ) {}

  /** Of a role that needs a column. */
  column(role: string): Column {
    return this.roles[role]!;
  }

  /** The answer, as the options now spell it. One that is no longer among them counts for nothing. */
  ask(question: Question): LabelValue[] {
    const { key, options, evident = [] } = question;
    const given = new Set((this.answers[key] ?? evident).map(labelKey));
    const answer = options.map(({ value }) => value).filter((value) => given.has(labelKey(value)));
    this.questions.push({ ...question, answer });
    if (answer.length === 0 && question.request) {
      this.report(request("unanswered", question.request, { question: key }));
    }
    return answer;
  }

  report(...diagnostics: Diagnostic[]): void {
    this.diagnostics.push(...diagnostics);
  }
}
