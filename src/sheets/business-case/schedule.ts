import { excel, rowAbove } from "../../formula/excel";
import {
  data,
  input,
  step,
  type Data,
  type Expression,
  type Quantity,
  type Step,
} from "../../formula/expression";
import type { Cases } from "../../scenario/analysis/rollout";
import type { HorizonArguments } from "../../scenario/calculation/horizon";
import type { SheetTable } from "../layout/table";
import { CASE_NAMES, type Case } from "./inputs";

export const SPANS = { year: { name: "Year", inYear: 1 }, quarter: { name: "Quarter", inYear: 4 } };
export type Span = keyof typeof SPANS;

type Column =
  | "date"
  | "span"
  | "live"
  | "earning"
  | "gain"
  | "running"
  | "oneOff"
  | "net"
  | "discount"
  | "presentValue";

export interface Schedule extends Record<Column, Step> {
  period: Data;
  cumulative: Cases<Step>;
  table: SheetTable;
}

/** The cash of each period, from the start, which is period 0. It owes nothing to HORIZON. */
export function scheduleOf(
  horizon: HorizonArguments,
  gains: Cases<Expression>,
  { rows, by }: { rows: number; by: Span },
): Schedule {
  const { periods, rate } = horizon;
  const period = data("Period", { values: Array.from({ length: rows }, (_, row) => [row]) });
  const running = (
    label: string,
    quantity: Quantity,
    next: (above: Expression) => Expression,
  ): Step => {
    const column = step(label, quantity, undefined);
    return Object.assign(column, { value: next(rowAbove(column, period, 0)) });
  };
  const [stores, waves, perYear] = ["stores", "rolloutLength", "periodsPerYear"].map(input);
  const date = step("Ends on", "count", dateOf(period));
  const span = step(
    SPANS[by].name,
    "count",
    excel`ROUNDUP(${period}*${SPANS[by].inYear}/${perYear},0)`,
  );
  const live = step("Stores live", "count", excel`${stores}*MIN(${period},${waves})/${waves}`);
  const part = step(
    "Part of the period in the horizon",
    "share",
    excel`MAX(0,MIN(1,${periods}-${period}+1))`,
  );
  // It is 1 for a whole period. A last part of one counts as it does in an annuity.
  const counted = (decay: Expression): Expression => excel`PV(${decay},${part},-1,0,1)`;
  const paying = step("Store-periods", "count", excel`${live}*${counted(rate)}`);

  let [earning, fadeColumns]: [Step, Step[]] = [paying, []];
  if (horizon.halfLife) {
    const { halfLife, lastingShare: share, pilotLength } = horizon;
    const left = step(
      "Share of the fading part left after a period",
      "number",
      excel`2^(-1/${halfLife})`,
    );
    const measured = step(
      "The pilot's average, as a share of the first period's gain",
      "number",
      excel`${share}+(1-${share})*(1-${left}^${pilotLength})/(1-${left})/${pilotLength}`,
    );
    const fading = running(
      "Stores live, less their fade",
      "count",
      (above) => excel`${above}*${left}+${live}-${rowAbove(live, period, 0)}`,
    );
    const faded = excel`${fading}*${counted(excel`(1+${rate})/${left}-1`)}`;
    const weighed = excel`(${share}*${paying}+(1-${share})*${faded})/${measured}`;
    earning = step("Store-periods at the pilot's gain", "count", weighed);
    fadeColumns = [fading, earning];
  }

  const gain = step("Gain", "money", excel`${earning}*${gains.expected}`);
  const runningCost = step("Running cost", "money", excel`-${paying}*${input("runningCost")}`);
  const wave = excel`IF(${period}<${waves},${input("storeCost")}*${stores}/${waves},0)`;
  const oneOff = step(
    "One-off cost",
    "money",
    excel`-IF(${period}=0,${input("rolloutCost")},0)-${wave}`,
  );
  const net = step("Net cash", "money", excel`${gain}+${runningCost}+${oneOff}`);
  const discount = step("Discount factor", "share", excel`(1+${rate})^-${period}`);
  const presentValue = step("Present value", "money", excel`${net}*${discount}`);
  const cumulative = (Object.keys(gains) as Case[]).map((key) => {
    const label = `Cumulative cash${key === "expected" ? "" : `: ${CASE_NAMES[key]}`}`;
    const cash =
      key === "expected" ? net : excel`${earning}*${gains[key]}+${runningCost}+${oneOff}`;
    return [key, running(label, "money", (above) => excel`${above}+${cash}`)] as const;
  });

  const money = [gain, runningCost, oneOff, net, discount, presentValue];
  return {
    ...{ period, date, span, live, earning, gain, running: runningCost, oneOff, net },
    ...{ discount, presentValue, cumulative: Object.fromEntries(cumulative) as Cases<Step> },
    table: {
      title: "The schedule, period by period",
      note: "Cash counts at the end of its period. A wave of stores is paid for as it goes live, so on the row before its first period.",
      rows,
      columns: [
        period,
        date,
        span,
        live,
        part,
        paying,
        ...fadeColumns,
        ...money,
        ...cumulative.map(([, it]) => it),
      ],
      dates: [date],
    },
  };
}

/** Months, quarters and years follow the calendar, and a year of 52 periods is of weeks. */
function dateOf(period: Data): Expression {
  const [start, perYear] = [input("start"), input("periodsPerYear")];
  const days = excel`IF(MOD(52,${perYear})=0,364,365.25)/${perYear}`;
  return excel`IF(MOD(12,${perYear})=0,EDATE(${start},${period}*12/${perYear}),${start}+ROUND(${period}*${days},0))`;
}
