import fc from "fast-check";

/** Evenly spread over the orders of magnitude from `low` to `high`. */
export const magnitude = (low: number, high: number) =>
  fc
    .noBias(fc.integer({ min: 0, max: 1e6 }))
    .map((step) => low ** (1 - step / 1e6) * high ** (step / 1e6));

const extent = fc.tuple(
  fc.constantFrom(1, 40),
  fc.oneof(fc.constant(0), magnitude(0.1, 100)),
  fc.constantFrom(1, 12.5),
);

/** A preset's call with money in some currency, and the size of a plausible effect for it. */
export interface PresetCase {
  name: string;
  args(currency: number): (number | string)[];
  effect: number;
}

export const presetCase: fc.Arbitrary<PresetCase> = fc
  .tuple(
    fc.constantFrom(
      "sales lift",
      "log inventory",
      "inventory",
      "capacity",
      "whole capacity",
      "staffing",
      "price test",
      "listed price test",
      0,
      1,
      0.25,
      0.7,
    ),
    magnitude(1, 10),
    magnitude(1, 10),
    magnitude(1, 10),
    extent,
  )
  .map(([kind, a, b, c, [units, cost, periods]]) => {
    const rest = (money) => [units, cost * money, periods];
    if (kind === "sales lift") {
      return {
        name: "SALES_LIFT",
        effect: 0.05,
        args: (money) => [1000 * a * money, b / 10, ...rest(money)],
      };
    }
    if (kind === "log inventory") {
      return {
        name: "INVENTORY",
        effect: 0.15,
        args: (money) => [
          (a + 1) * money,
          3 * b * money,
          c * money,
          200,
          3 * a,
          ...rest(money),
          "log",
        ],
      };
    }
    if (kind === "inventory") {
      return {
        name: "INVENTORY",
        effect: 10,
        args: (money) => [a * money, 3 * b * money, c * money, 200, 3 * a, ...rest(money)],
      };
    }
    if (kind === "capacity" || kind === "whole capacity") {
      return {
        name: "CAPACITY",
        effect: 0.2,
        args: (money) => [
          10 * a * money,
          (b * money) / 5,
          c / 10,
          ...rest(money),
          kind === "capacity" ? "any" : "whole",
        ],
      };
    }
    if (kind === "staffing") {
      return {
        name: "STAFFING",
        effect: 0.05,
        args: (money) => [40 * a, 0.05, b / 50, 100 * money, 2 * a + c / 4, ...rest(money)],
      };
    }
    if (kind === "price test" || kind === "listed price test") {
      const [tested, choices] = [
        b > 3 ? 10 + b / 20 : 10 - b / 5,
        kind === "price test" ? "any" : "listed",
      ];
      return {
        name: "PRICE_TEST",
        effect: 0.1,
        args: (money) => [
          10 * money,
          tested * money,
          (c / 2) * money,
          50 * a,
          ...rest(money),
          choices,
        ],
      };
    }
    const effect = 0.2 * (100 * a) ** kind;
    return {
      name: "PRICING",
      effect,
      args: (money) => [
        100 * a,
        b / 10 / money,
        kind,
        effect / c,
        (c * money) / 10,
        ...rest(money),
      ],
    };
  });

/** prior_mean, prior_sd and std_error, in units of a plausible effect. */
export const pilotCase = fc.tuple(
  fc.constantFrom(0, -0.4, 0.3, 1),
  magnitude(0.3, 1.5),
  magnitude(0.05, 5),
);
