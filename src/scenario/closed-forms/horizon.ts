import { excel } from "../../formula/excel";
import { step } from "../../formula/expression";
import type { HorizonFormulas } from "../calculation/horizon";

/**
 * HORIZON in Excel's own functions. Wave j, from 0, earns v^(j+1) (1 - x^(T-j)) / (1 - x), where v
 * discounts one period, and x is v for what lasts and vq for what fades by q a period. Each sum
 * over the waves is geometric.
 */
export const horizonForm: HorizonFormulas = (given) => {
  const { periods, rate, halfLife, lastingShare, pilotLength, rolloutLength } = given;
  const [r, waves] = [rate ?? 0, rolloutLength ?? 1];
  const atEnd = rate ? excel`(1+${r})^-${periods}` : 1;
  const storeCost = excel`PV(${r},${waves},-1,0,1)/${waves}`;
  const undiscounted = excel`${periods}-(${waves}-1)/2`;
  const discounted = excel`IF(${r}=0,${undiscounted},(${storeCost}-${atEnd})/${r})`;
  const runningCost = rate ? discounted : undiscounted;

  const q = step(
    "Share of the fading part left after a period",
    "number",
    excel`2^(-1/${halfLife})`,
  );
  const meanOf = (length: typeof periods) => excel`(1-${q}^${length})/(1-${q})/${length}`;
  const fading = step(
    "Periods of the part that fades",
    "number",
    excel`(${storeCost}-${atEnd}*${q}^(${periods}-${waves}+1)*${meanOf(waves)})/(1+${r}-${q})`,
  );
  const measured = step(
    "The pilot's average, as a share of the first period's gain",
    "number",
    excel`${lastingShare}+(1-${lastingShare})*${meanOf(pilotLength)}`,
  );
  const gain = excel`(${lastingShare}*${runningCost}+(1-${lastingShare})*${fading})/${measured}`;
  return { gain, runningCost, storeCost };
};
