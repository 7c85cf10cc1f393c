import { presetText } from "../../cells/models/preset-text";
import { choice, isBlankOrZero, optional } from "../../cells/parameter";
import { LISTED_PRICE_TEST, MODEL_TYPES } from "../../core/models/model-types";
import { define } from "../define";
import { presetParameters } from "./models";

const staffing = define({
  name: "STAFFING",
  description:
    "A model of a queue whose traffic is given. The effect is the fall in log service time, and the action is the staff on duty.",
  parameters: presetParameters(MODEL_TYPES.staffing, {
    arrivals: "Customers who arrive at one store in one period, such as an hour.",
    serviceTime: "Today's mean time for one customer, in periods: 3 minutes is 0.05 of an hour.",
    patience: "How long a customer waits on average before giving up, in periods.",
    wage: "The cost of one server for one period.",
    servers: "The average number on duty today, which is taken to be the best number.",
  }),
  solve: (values) => presetText(MODEL_TYPES.staffing, values),
  result:
    "One cell of text, which the other functions take as their model. The gain is the wages saved, less the cost " +
    "of any more customers lost. A lost customer costs whatever makes today's servers the best number. The " +
    "action is an average, so it may be fractional. A roster so overloaded that no number is best is refused.",
  examples: [
    {
      formula: "=PATRO.ACTION(PATRO.STAFFING(107, 0.0405, 0.08, 15, 6), {0, 0.1})",
      result: "6, 5.585",
    },
  ],
});

const choices = choice(
  '"any" (the default): the price may stop between the two. "listed": it is the tested price.',
  [
    {
      name: "any",
      description: "Any price from today's to the tested one, along a straight line of demand.",
      value: MODEL_TYPES.priceTest,
    },
    { name: "listed", description: "Only the tested price.", value: LISTED_PRICE_TEST },
  ],
);

const priceTest = define({
  name: "PRICE_TEST",
  description:
    "A model of a pilot that tried another price. The effect is the share by which units change, and the action is the price.",
  parameters: {
    ...presetParameters(MODEL_TYPES.priceTest, {
      price: "Today's price.",
      testPrice: "The price that the pilot tried.",
      unitCost: "The cost of each unit sold. It must be below both prices.",
      volume: "The units that one store sells in one period at today's price.",
    }),
    choices: optional(choices, MODEL_TYPES.priceTest, isBlankOrZero),
  },
  solve: ({ choices: type, ...values }) => presetText(type, values),
  result:
    "One cell of text, which the other functions take as their model. An effect of -0.06 is 6% fewer units at " +
    "the tested price. The price never goes beyond the one that was tested. Both shifts are 0.",
  examples: [
    {
      formula: "=PATRO.ACTION(PATRO.PRICE_TEST(10, 11, 6, 500), {-0.1, -0.2, -0.3})",
      result: "11, 10.5, 10",
    },
  ],
});

export const OPERATIONS_FUNCTIONS = [staffing, priceTest];
