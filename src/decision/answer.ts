import type { Answer } from "../scenario/analysis/results";
import { chooseOption } from "../scenario/options/choose-option";
import { compose, type Composition, type Entries } from "./compose/compose";
import type { Numbers } from "./numbers";
import type { Readings } from "./tables/readings";

/** A decision's answer, from nothing but its record and the cells at its anchors. */
export async function answerOf(
  record: Entries,
  readings: Readings,
  numbers: Numbers,
): Promise<Composition & Answer> {
  const composition = compose(record, readings, numbers);
  return { ...composition, ...(await chooseOption(composition.scenario)) };
}
