import { tableBlock } from "../../cells/models/table-block";
import { data } from "../../cells/parameter";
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
  },
  solve: (values) => tableBlock(values.grid, values),
  block: true,
  result:
    "A block of the grid's size, with the model's text in its corner. Refer to all of it, as B1# does. The grid " +
    "holds 4 x 4 to 201 x 201 profits. Its axes may be uneven or descending. Its effects must span 0, which " +
    "is today, and cover prior_mean ± 4 prior_sd.",
  examples: [
    {
      formula:
        "=PATRO.ACTION(PATRO.PAYOFF_TABLE({0,-2,0,2,4; 3,15,21,27,33; 4,16,24,32,40; 6,12,24,36,48; 8,0,16,32,48}), 1)",
      result: "5.5",
    },
  ],
});
