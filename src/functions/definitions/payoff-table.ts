import { tableBlock } from "../../cells/models/table-block";
import { choice, data, isBlankOrZero, optional } from "../../cells/parameter";
import { define } from "../define";
import { extent } from "./models";

export const PAYOFF_TABLE_FUNCTION = define({
  name: "PAYOFF_TABLE",
  description:
    "A model from your own table of profit by choice and true effect, laid out as a two-variable Data Table.",
  parameters: {
    grid: data(
      "True effects along the first row, choices down the first column, one store's profit inside. The corner is ignored.",
    ),
    ...extent,
    choices: optional(
      choice(
        'What can be chosen. By default "listed" where the choices are text or fewer than 4, else "any".',
        [
          { name: "any", description: "Values between the rows are possible.", value: false },
          {
            name: "listed",
            description: "Only the rows are: named options, or whole numbers.",
            value: true,
          },
        ],
      ),
      undefined,
      isBlankOrZero,
    ),
  },
  solve: (values) => tableBlock(values.grid, values, values.choices),
  block: true,
  result:
    "A block of the grid's size, with the model's text in its corner. Refer to all of it, as B1# does. The grid " +
    "holds 1 x 4 to 201 x 201 profits. Its axes may be uneven or descending. Its effects must span 0, which " +
    "is today, and cover prior_mean ± 4 prior_sd. With listed choices the action is a row's own label, and " +
    "DECIDE takes the row with the highest expected profit. A model with no decision is a single row.",
  examples: [
    {
      formula:
        "=PATRO.ACTION(PATRO.PAYOFF_TABLE({0,-2,0,2,4; 3,15,21,27,33; 4,16,24,32,40; 6,12,24,36,48; 8,0,16,32,48}), 1)",
      result: "5.5",
    },
    {
      formula:
        '=PATRO.ACTION(PATRO.PAYOFF_TABLE({0,-2,0,2,4; "Kiosk",16,24,32,40; "Aisle",0,16,34,52}), {0, 2})',
      result: "Kiosk, Aisle",
    },
  ],
});
