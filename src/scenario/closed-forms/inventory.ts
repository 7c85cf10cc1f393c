import { step, type Expression, type Step } from "../../formula/expression";
import { excel } from "../../formula/excel";
import type { ExtentSteps } from "../calculation/extent";
import { below, breakEvenStep, density, inAllStores, storePeriods } from "./closed-form";
import type { Cases, ClosedForm } from "./closed-form";
import { jointChance } from "./quadrature";

export function inventoryForm(
  [margin, short, leftOver, demand, swing]: Expression[],
  extent: ExtentSteps,
): ClosedForm {
  const { rolloutCost } = extent;
  const count = storePeriods(extent);
  const slope = inAllStores("Gain from one unit of effect", excel`${count}*${margin}`);
  const stake = inAllStores(
    "Cost of a unit short plus one left over",
    excel`${count}*(${short}+${leftOver})`,
  );
  const { ratio, z, height } = safetyStock(short, leftOver);
  const safety = step("Safety stock today", "action", excel`${z}*${swing}`);

  /** What mismatch costs beyond today's, with stock `score` deviations of `sd` above demand. */
  const mismatch = (score: Step, sd: Expression): Expression =>
    excel`${stake}*(${sd}*(${density(score)}+${score}*(${below(score)}-${ratio}))-${swing}*${height})`;
  /** The expected gain over the cases, before any cost of mismatch. */
  const sales = (cases: Cases): Expression =>
    excel`(${slope}*${cases.mean}-${rolloutCost})*${cases.chance}+${slope}*${cases.spread}*${cases.density}`;

  return {
    breakEven: breakEvenStep(excel`${rolloutCost}/${slope}`),
    action: (effect) => excel`${demand}+${safety}+${effect}`,
    payoff(planned, effect) {
      const foreseen = excel`${slope}*${effect}-${rolloutCost}`;
      if (planned === effect) return foreseen;
      const score = step(
        "Stock over demand, in deviations",
        "number",
        excel`${z}+(${planned}-${effect})/${swing}`,
      );
      const loss = step("Cost of the wrong stock", "money", mismatch(score, swing));
      return excel`${foreseen}-${loss}`;
    },
    gainWithForesight: sales,
    // The best plan always lessens the loss that the rollout test has to allow for.
    interaction: excel`IF(${short}=${leftOver},"independent","substitutes")`,
    demandInUnits: demand,
    mayBeNegative: "Demand or the order",
    chanceOfNegative(priorMean, priorSd) {
      const order = excel`${demand}+MIN(0,${safety})`;
      const after = excel`(${demand}+${priorMean})/SQRT(${swing}^2+${priorSd}^2)`;
      return excel`IF(${order}<0,1,${below(excel`-MIN(${demand}/${swing},${after})`)})`;
    },
    unsureBy(sd, when) {
      const total = step(
        `Swing in demand ${when}`,
        "number",
        excel`SQRT(${swing}^2+${sd}^2)`,
        "Today's swing and the unsure effect together",
      );
      const added = step(
        `Added swing ${when}`,
        "number",
        excel`${sd}^2/(${total}+${swing})`,
        "That swing less today's",
      );
      const loss = step(
        `Cost of being unsure ${when}`,
        "money",
        excel`${stake}*${height}*${added}`,
        "With the best order",
      );
      const score = step(
        "Safety factor that plug-in really has",
        "number",
        excel`${safety}/${total}`,
        "Today's safety stock against the wider swing",
      );
      const plugInLoss = step(
        "Cost of being unsure for plug-in",
        "money",
        mismatch(score, total),
        "With today's safety stock",
      );
      return {
        operationalShift: excel`${z}*${added}`,
        rolloutShift: excel`-${loss}/${slope}`,
        rolloutShiftAlone: excel`-${plugInLoss}/${slope}`,
        gain: (mean) => excel`${slope}*${mean}-${rolloutCost}-${loss}`,
        plugIn: (cases) => excel`${sales(cases)}-${plugInLoss}*${cases.chance}`,
        patro: (cases) => excel`${sales(cases)}-${loss}*${cases.chance}`,
        significance(cases, overshoot) {
          const drift = step(
            "Significance test: slope of its safety factor",
            "number",
            excel`${overshoot}/${total}`,
            "The higher the estimate, the more it overstocks",
          );
          const left = meanLeftOver(cases, score, drift);
          const surplus = step(
            "Significance test: stock over demand",
            "number",
            excel`${score}*${cases.chance}+${drift}*${cases.density}`,
            "Expected, in deviations",
          );
          const cost = excel`${stake}*(${total}*(${left}-${ratio}*${surplus})-${swing}*${height}*${cases.chance})`;
          return excel`${sales(cases)}-${step("Significance test: cost of the wrong stock", "money", cost)}`;
        },
      };
    },
  };
}

export function safetyStock(
  short: Expression,
  leftOver: Expression,
): Record<"ratio" | "z" | "height", Step> {
  const ratio = step(
    "Critical ratio",
    "number",
    excel`${short}/(${short}+${leftOver})`,
    "The best chance of meeting all demand",
  );
  const z = step(
    "Safety factor",
    "number",
    excel`NORM.S.INV(${ratio})`,
    "Standard deviations of demand to stock above its average",
  );
  const height = step("Normal density at the safety factor", "number", density(z));
  return { ratio, z, height };
}

/** The mean over the cases of φ(u) + u Φ(u), where u = a + b z, integrated by parts. */
function meanLeftOver({ cutoff, density: atCutoff }: Cases, a: Step, b: Step): Step {
  const covered = jointChance("Chance of a rollout that meets demand", a, b, cutoff);
  const length = step("Significance test: combined spread", "number", excel`SQRT(1+${b}^2)`);
  const edge = step(
    "Significance test: term at the cutoff",
    "number",
    excel`${b}*${atCutoff}*${below(excel`${a}+${b}*${cutoff}`)}`,
  );
  const beyond = below(excel`-${length}*${cutoff}-${a}*${b}/${length}`);
  const tail = step(
    "Significance test: term above the cutoff",
    "number",
    excel`${length}*${density(excel`${a}/${length}`)}*${beyond}`,
  );
  return step(
    "Significance test: stock left over",
    "number",
    excel`${a}*${covered}+${edge}+${tail}`,
    "Expected, in deviations",
  );
}
