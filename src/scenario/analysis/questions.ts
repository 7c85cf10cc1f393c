import { MODEST_CHANGE } from "./variables";

// The answers to a CFO's questions, worded once for the pane and the sheets. `Text` is a string in
// the pane, and on a sheet a formula that follows the inputs.

/** Under this share of the expected gain, even one period's wait would usually cost more. */
export const SMALL_VALUE_OF_CERTAINTY = 0.01;

/** A small value of certainty is put in words under this amount, which would be shown as 0. */
export const LEAST_AMOUNT = 0.5;
export const NEXT_TO_NOTHING = "next to nothing";

export const TORNADO_NOTE =
  `Each input is changed alone: by ${100 * MODEST_CHANGE}%, the pilot's estimate by one standard ` +
  "error, and each end of the expected range by a fifth of its width.";

type Say<Text> = (parts: TemplateStringsArray, ...values: Text[]) => Text;

export interface Sentences<Text> {
  pilotAloneSaysYes(gain: Text): Text;
  pilotAloneSaysNo(loss: Text): Text;
  prior(rollOut: boolean, turning: Text | undefined, expected: Text): Text;
  /** For a search that was stopped at one end or both. */
  noneFound(from: Text | undefined, to: Text | undefined): Text;
  noPriorFound(noneFound: Text): Text;
  noFurtherTest(certainty: Text): Text;
  mostATestIsWorth(certainty: Text): Text;
  /** These two take the place of those, where the verdict rests on periods that nobody has seen. */
  mostPrecisionIsWorth(certainty: Text): Text;
  hangsOnLasting(share: Text): Text;
  testLonger(net: Text): Text;
  decideNow(shortfall: Text): Text;
}

export function answers<Text>(say: Say<Text>): Sentences<Text> {
  return {
    pilotAloneSaysYes: (gain) =>
      say`Leaving aside what you expected, the pilot alone says to roll out, for a gain of ${gain}.`,
    pilotAloneSaysNo: (loss) =>
      say`Leaving aside what you expected, the pilot alone says not to roll out: it would lose ${loss}.`,
    prior(rollOut, turning, expected) {
      if (turning === undefined)
        return say`Nothing that you might have expected instead, while being as sure, would turn the verdict.`;
      return rollOut
        ? say`You expected ${expected}. To say no, an equally sure sceptic must have expected ${turning} or less.`
        : say`You expected ${expected}. To say yes, an equally sure optimist must have expected ${turning} or more.`;
    },
    noneFound(from, to) {
      if (from === undefined) return say`none up to ${to!}`;
      return to === undefined ? say`none down to ${from}` : say`none from ${from} to ${to}`;
    },
    noPriorFound: (noneFound) =>
      say`Of the effects that you might have expected instead, ${noneFound} turns the verdict. Beyond that there is no answer.`,
    noFurtherTest: (certainty) =>
      say`No further test is worth running: the most that one could add is ${certainty}.`,
    mostATestIsWorth: (certainty) =>
      say`Knowing the true effect would add ${certainty}, so no further test is worth more than that.`,
    mostPrecisionIsWorth: (certainty) =>
      say`The most that measuring the same periods more precisely could add is ${certainty}.`,
    hangsOnLasting: (share) =>
      say`But the rollout pays only if ${share} of the gain lasts, and only a longer pilot can show whether it does.`,
    testLonger: (net) =>
      say`Test longer: after its cost and the wait, that beats deciding now by ${net}.`,
    decideNow: (shortfall) =>
      say`Decide now: after its cost and the wait, testing longer falls short by ${shortfall}.`,
  };
}
