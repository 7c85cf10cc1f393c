import { chainBlock, readMemberRange } from "../../cells/models/chain-block";
import { presetText } from "../../cells/models/preset-text";
import {
  choice,
  data,
  isBlankOrZero,
  number,
  optional,
  type Parameter,
} from "../../cells/parameter";
import { FRACTION } from "../../core/bounds";
import { EXTENT, type Parameter as ModelParameter } from "../../core/models/extent";
import {
  LOG_INVENTORY,
  type ModelType,
  MODEL_TYPES,
  WHOLE_CAPACITY,
} from "../../core/models/model-types";
import { define } from "../define";

const EXTENT_HELP = {
  units: "How many stores the rollout covers. The other inputs describe one. Default 1.",
  rolloutCost:
    "The one-off cost of the rollout for all those stores together, as a positive number. Default 0.",
  periods: "How many periods the rollout has to pay back in, or an annuity factor. Default 1.",
};

/** A model's own bounds and defaults, with the help for each. */
function described<Key extends string>(
  parameters: Record<string, ModelParameter>,
  help: Record<Key, string>,
): Record<Key, Parameter<number>> {
  const entries = Object.entries(parameters).map(([key, { bound, fallback }]) => {
    const parameter = number(help[key as Key], bound);
    return [key, fallback === undefined ? parameter : optional(parameter, fallback)];
  });
  return Object.fromEntries(entries);
}

export function presetParameters(
  type: ModelType,
  help: Record<string, string>,
): Record<string, Parameter<number>> {
  return described(type.parameters, { ...help, ...EXTENT_HELP });
}

export const extent = described(EXTENT, EXTENT_HELP);

const salesLift = define({
  name: "SALES_LIFT",
  description:
    "A model of a change that lifts sales and alters no order, roster or price. The effect is a share: 0.05 is 5%.",
  parameters: presetParameters(MODEL_TYPES.salesLift, {
    sales: "Today's sales in one store in one period, in money.",
    margin: "The share of each extra sale that is profit, such as 30%.",
  }),
  solve: (values) => presetText(MODEL_TYPES.salesLift, values),
  result:
    "One cell of text, which the other functions take as their model. The gain is sales × margin × effect. " +
    'Both shifts are 0, and the action is the text "none".',
  examples: [
    {
      formula: "=PATRO.PAYOFF(PATRO.SALES_LIFT(50000, 0.4, 80, 32000), 0.03, 0.03)",
      result: "16000",
    },
  ],
});

const effectUnit = choice(
  '"units" (the default): the effect adds to demand. "log": it scales demand and its spread, which suits unlike stores.',
  [
    {
      name: "units",
      description: "The effect adds to mean demand, and the spread stays as it is.",
      value: MODEL_TYPES.inventory,
    },
    {
      name: "log",
      description: "Demand and its spread are multiplied by exp(effect).",
      value: LOG_INVENTORY,
    },
  ],
);

const inventory = define({
  name: "INVENTORY",
  description:
    "A model of how much to stock. The effect lifts demand, and the action is the order quantity.",
  parameters: {
    ...presetParameters(MODEL_TYPES.inventory, {
      margin: "The profit on each unit sold: its price less its cost.",
      underCost: "The cost of each unit of demand that you cannot meet, including the lost margin.",
      overCost: "The cost of each unit left over: its cost less what you get back for it.",
      demandMean: "Today's mean demand in one store in one period.",
      demandSd: "The standard deviation of that demand.",
    }),
    effectUnit: optional(effectUnit, MODEL_TYPES.inventory, isBlankOrZero),
  },
  solve: ({ effectUnit: type, ...values }) => presetText(type, values),
  result:
    "One cell of text, which the other functions take as their model. Profit is margin × demand, less " +
    "under_cost × shortfall and over_cost × leftovers. With effect_unit " +
    '"log", a rise of 5% is an effect of LN(1.05).',
  examples: [
    {
      formula: "=PATRO.INVENTORY(10, 5, 25, 10, 1)",
      result:
        "PATRO inventory v1: margin=10; under_cost=5; over_cost=25; demand_mean=10; demand_sd=1; units=1; " +
        "rollout_cost=0; periods=1; effect in units of demand",
    },
    {
      formula: '=PATRO.ACTION(PATRO.INVENTORY(4, 4, 4, 200, 30, 1, 0, 1, "log"), {0, 0.1})',
      result: "200, 221.03",
    },
  ],
});

const servers = choice(
  '"any" (the default): the number of servers is an average. "whole": it is a whole number, and so is today\'s.',
  [
    { name: "any", description: "Any number, as in the paper.", value: MODEL_TYPES.capacity },
    { name: "whole", description: "A whole number, and at least one.", value: WHOLE_CAPACITY },
  ],
);

const capacity = define({
  name: "CAPACITY",
  description:
    "A model of servers who always have work waiting. The effect is the fall in log service time, and the action is their number.",
  parameters: {
    ...presetParameters(MODEL_TYPES.capacity, {
      revenuePerJob: "What each job served earns.",
      costCoefficient:
        "The cost of a period is this times the number of servers squared. It is not a wage.",
      serviceTime:
        "Today's mean time for one job, in periods: 0.25 if a job takes 15 minutes and a period is an hour.",
    }),
    choices: optional(servers, MODEL_TYPES.capacity, isBlankOrZero),
  },
  solve: ({ choices: type, ...values }) => presetText(type, values),
  result:
    "One cell of text, which the other functions take as their model. Profit is revenue_per_job × servers / " +
    "service_time, less cost_coefficient × servers². An effect of 0.05 is service about 5% faster.",
  examples: [{ formula: "=PATRO.ACTION(PATRO.CAPACITY(20, 1, 0.5), 0)", result: "20" }],
});

const pricing = define({
  name: "PRICING",
  description:
    "A model of what to charge. The effect lifts the demand curve, and the action is the price.",
  parameters: {
    ...presetParameters(MODEL_TYPES.pricing, {
      baseDemand: "Demand in one store in one period at a price of zero.",
      sensitivity:
        "How fast demand falls as the price rises by 1: in units if linear, in log demand if log-linear.",
      noiseSd:
        "The standard deviation of demand around the curve, in the unit of the effect. Default 0.",
      unitCost: "The cost of each unit sold. Default 0.",
    }),
    shape: number(
      'The demand curve: 1 or "linear", 0 or "log-linear", or any number between.',
      { ...FRACTION, wording: '"linear", "log-linear" or a number from 0 to 1' },
      { linear: 1, log_linear: 0, loglinear: 0 },
    ),
  },
  solve: (values) => presetText(MODEL_TYPES.pricing, values),
  result:
    "One cell of text, which the other functions take as their model. Profit is (price − unit_cost) × demand. " +
    "The effect is in units of demand for a linear curve, in log demand for a log-linear one, and in " +
    "(demand^shape − 1)/shape between them.",
  examples: [{ formula: '=PATRO.ACTION(PATRO.PRICING(100, 2, "linear", 0, 10), 0)', result: "30" }],
});

export const CHAIN_FUNCTION = define({
  name: "CHAIN",
  description: "One model of unlike stores that share one effect and one rollout decision.",
  parameters: {
    models: data(
      "A range of preset models, such as INVENTORY's, one for each store, whose effects are in one unit.",
    ),
    rolloutCost: {
      ...extent.rolloutCost,
      description: "The chain's own one-off cost, on top of its members'. Default 0.",
    },
  },
  gather: ({ models }, scheduler) => readMemberRange(models, scheduler),
  solve: ({ rolloutCost }, members) => chainBlock(members, rolloutCost),
  block: true,
  result:
    "A column: the chain's text, which shows the total rollout cost, above its members'. Refer to all of it, as " +
    "B1# does. It takes up to 20,000 members, and passes over blank cells.",
  examples: [
    {
      formula: "=PATRO.PAYOFF(PATRO.CHAIN(PATRO.INVENTORY({6; 4}, 9, 2, {80; 200}, 6), 35), 5, 5)",
      result: "15",
    },
  ],
});

export const PRESET_FUNCTIONS = [salesLift, inventory, capacity, pricing];
