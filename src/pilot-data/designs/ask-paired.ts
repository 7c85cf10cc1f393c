import { numberReader } from "../../cells/numbers";
import { isBlock } from "../table/roles";
import type { Column } from "../table/table";
import type { Interview } from "./interview";

/** Pairs can cut the standard error a hundredfold, but two sorted lists look just like them. */
export function askPaired(pilot: Interview, treated: Column, control: Column): true | undefined {
  const { columns, titles } = pilot.table;
  const named =
    columns.some(isBlock) || titles.some((title) => /\b(?:pairs?|paired|matched)\b/i.test(title));
  const [paired] = pilot.ask({
    key: "paired",
    title: "Is each row a matched pair?",
    hint: "Only if the two were matched before the pilot, and not sorted after it.",
    request: "Say whether each row is a matched pair.",
    options: [
      { value: true, text: "Yes, each row is a pair" },
      { value: false, text: "No, they are two separate lists" },
    ],
    evident: named ? [true] : moveTogether(treated, control) ? [] : [false],
  });
  return paired === true || undefined;
}

/** Whether pairing would take a third or more off the variance, in lists of about one length. */
function moveTogether(...columns: Column[]): boolean {
  const [one, other] = columns.map(({ range }) =>
    range.values.flat().map(numberReader(range.values)),
  );
  const pairs = one
    .map((value, row) => [value, other[row]])
    .filter((pair): pair is number[] => pair.every((value) => typeof value === "number"));
  const spread = (of: (pair: number[]) => number): number => {
    const mean = pairs.reduce((sum, pair) => sum + of(pair), 0) / pairs.length;
    return pairs.reduce((sum, pair) => sum + (of(pair) - mean) ** 2, 0);
  };
  const whole =
    pairs.length > 2 && pairs.length > 0.8 * Math.max(...columns.map(({ filled }) => filled));
  return whole && 1.5 * spread(([a, b]) => a - b) < spread(([a]) => a) + spread(([, b]) => b);
}
