import { columnLetters } from "../../cells/area";
import { listed } from "../../cells/errors";
import { blocksAnswer } from "../../core/diagnostic";
import {
  interpreted,
  proposePilot,
  withAnswers,
  withRival,
  type PilotSetup,
} from "../../decision/tables/pilot-choice";
import { designNamed, DESIGNS } from "../../pilot-data/designs";
import { PRODUCT } from "../../pilot-data/designs/ask-product";
import type { Asked } from "../../pilot-data/designs/interview";
import { LEFT_OUT, slipLabel } from "../../pilot-data/designs/over-time/left-out";
import { OTHER_OPTIONS } from "../../pilot-data/designs/over-time/store-list";
import { labelKey, type LabelValue } from "../../pilot-data/labels";
import { rolesOf, type Column, type Table } from "../../pilot-data/table/table";
import { UserError } from "../user-error";

export interface ReadingFlags {
  outcome?: string;
  per?: string;
  group?: string;
  treated?: string;
  control?: string;
  start?: string;
  end?: string;
  combine?: string;
  /** Each is `key=value`, for a question or a role that has no flag of its own. */
  answer?: string[];
}

/** The roles and the questions that a flag stands for, by their keys. */
const ROLES = { group: ["group"], outcome: ["outcome", "successes"], per: ["per", "trials"] };
const QUESTIONS = {
  control: ["control"],
  treated: ["treated", "stores"],
  start: ["start", "allRows"],
  end: ["end"],
  combine: ["combine"],
};

/** How the user answers a question or fills a role. */
export function flagFor(key: string): string {
  const found = Object.entries({ ...ROLES, ...QUESTIONS }).find(([, keys]) => keys.includes(key));
  return key === "allRows" ? "--start all" : found ? `--${found[0]}` : `--answer ${key}=…`;
}

/** The pane's proposal, with each flag taken as the user's click. */
export function setupFrom(table: Table, flags: ReadingFlags): PilotSetup {
  const pending = new Map<string, string>();
  for (const flag of Object.keys({ ...ROLES, ...QUESTIONS }) as (keyof typeof ROLES)[])
    if (flags[flag] !== undefined) pending.set(flag, flags[flag]);
  for (const text of flags.answer ?? []) {
    const [, key, value] = /^(\w+)=(.*)$/s.exec(text) ?? [];
    if (!key) throw new UserError(`--answer must be written as key=value. It was "${text}".`);
    pending.set(key, value);
  }

  let setup = withColumns(table, pending);
  // A script that names its outcome gets that very column's lift.
  if (flags.outcome !== undefined && !pending.has(PRODUCT))
    setup = { ...setup, answers: { ...setup.answers, [PRODUCT]: [] } };
  // Each answer may bring the next question up.
  for (let next; (next = nextAnswer(interpreted(table, setup).questions, pending));)
    setup = withAnswers(setup, next.question, { [next.question.key]: next.answer });

  // The stores of the other options are in neither arm of the one that is measured.
  for (const question of interpreted(table, setup).questions.filter(({ key }) =>
    OTHER_OPTIONS.includes(key),
  )) {
    const slips = [...(setup.answers[LEFT_OUT] ?? []), slipLabel({ stores: question.answer })];
    setup = withAnswers(setup, question, { [question.key]: [], [LEFT_OUT]: slips });
  }

  const { diagnostics, summary } = interpreted(table, setup);
  // These say nothing that a table without time, or without repeats, contradicts.
  const idle = [...pending].find(([flag, value]) => flag !== "combine" && value !== "all");
  if (idle && !diagnostics.some(blocksAnswer))
    throw new UserError(
      `${flagFor(idle[0])} does not apply to this table, which reads as: ${summary}`,
    );
  return setup;
}

function withColumns(table: Table, pending: Map<string, string>): PilotSetup {
  const roleIn = (id: string, flag: string): string | undefined =>
    designNamed(id).roles.find(({ key }) => (ROLES[flag as "per"] ?? [flag]).includes(key))?.key;
  let setup = proposePilot(table);
  const fits = (id: string): boolean =>
    Object.keys(ROLES).every((flag) => !pending.has(flag) || roleIn(id, flag));
  const other = DESIGNS.find((design) => fits(design.id) && design.recognises(table));
  if (!fits(setup.design)) setup = proposePilot(table, other ?? DESIGNS.at(-1));

  const choose = (role: string, column?: Column): void => {
    setup = withRival(table, setup, role, column);
  };
  for (const [flag, name] of pending) {
    const role = flag === "start" ? undefined : roleIn(setup.design, flag);
    if (!role) continue;
    choose(role, name === "none" ? undefined : columnNamed(table, flag, name));
    pending.delete(flag);
  }
  // A label that only one of the likely columns holds says which of them has the arms.
  const label = pending.get("control") ?? pending.get("treated");
  if (label !== undefined) {
    const open = interpreted(table, setup).openRoles.find((it) => it.key === "group" && it.rivals);
    const holders = open?.options.filter(({ column }) => column.labels.has(labelKey(label))) ?? [];
    if (holders.length === 1 && !open!.optional) choose("group", holders[0].column);
  }
  // A list of stores says who got the change, whatever a column says.
  const { store, group, start } = rolesOf(table, setup.columns);
  const names = pending.get("treated")?.split(",").map(labelKey);
  if (
    roleIn(setup.design, "start") &&
    names?.every((key) => store?.labels.has(key) && !group?.labels.has(key))
  ) {
    if (group) choose("group");
    if (start) choose("start");
  }
  return setup;
}

function columnNamed({ columns }: Table, flag: string, name: string): Column {
  const named = columns.filter(({ header }) => labelKey(header) === labelKey(name));
  const lettered = columns.find(({ range }) => columnLetters(range.area.column) === name);
  if (named.length === 1 || lettered) return named.length === 1 ? named[0] : lettered!;
  const names = listed(
    columns.map((column) => column.name),
    20,
  );
  throw new UserError(
    `${flagFor(flag)} must be one column's header or letter, but it is "${name}". The columns are ${names}.`,
  );
}

function nextAnswer(
  questions: Asked[],
  pending: Map<string, string>,
): { question: Asked; answer: LabelValue[] } | undefined {
  for (const question of questions) {
    const { key, options } = question;
    const flagOf = (each: string): boolean => (QUESTIONS[each as "end"] ?? [each]).includes(key);
    const [flag, text] = [...pending].find(([each]) => flagOf(each)) ?? [];
    if (flag !== undefined && (key !== "allRows" || text === "all")) {
      pending.delete(flag);
      return { question, answer: answerIn(question, text!) };
    }
    // Of two arms, either implies the other.
    const rival = { control: "treated", stores: "control" }[key];
    if (!rival || !pending.has(rival)) continue;
    const named = answerIn(question, pending.get(rival)!, rival);
    const rest = options.map(({ value }) => value).filter((value) => !named.includes(value));
    if (key === "stores") pending.delete(rival);
    if (key === "stores" || (rest.length === 1 && question.answer[0] !== rest[0]))
      return { question, answer: rest };
  }
}

function answerIn(
  { key, options, several, none, read }: Asked,
  text: string,
  flag = key,
): LabelValue[] {
  if (none && text === "none") return [];
  const find = (part: string): LabelValue[] | undefined => {
    const wanted = labelKey(part === "all" && flagFor(key).startsWith("--start") ? true : part);
    const option = options.find(({ value }) => labelKey(value) === wanted);
    return option ? [option.value] : read?.(part);
  };
  const parts = find(text) || !several ? [text] : text.split(",");
  const unknown = parts.find((part) => !find(part));
  if (unknown === undefined) return parts.flatMap((part) => find(part)!);
  const offered = listed(
    options.map(({ value, text, time }) => (time === undefined ? value : text)),
    12,
  );
  throw new UserError(`${flagFor(flag)} cannot be "${unknown}". The options are ${offered}.`);
}
