import { minus, over, patro, step, times, type Expression } from "../../formula/expression";
import { POSITIVE } from "../inputs/input-spec";
import type { Preset, Value } from "./preset";
import { AVERAGE_ROSTER, OPEN_HOURS } from "./rosters";

/** In service times. */
const USUAL_PATIENCE = 2;
/** An effect so large that no customer is lost, or in the other direction all are. */
const EXTREME = 60;

/** STAFFING's first three arguments, in hours. */
function traffic(value: Value): Expression[] {
  const patience = value("patience") ?? times(USUAL_PATIENCE, value("minutesEach"));
  return [value("arrivals"), over(value("minutesEach"), 60), over(patience, 60)];
}

export const staffing: Preset = {
  ...AVERAGE_ROSTER,
  fileName: "capacity-given-traffic.xlsx",
  title: "Capacity (given traffic)",
  summary:
    "The change speeds up service, so each store can meet the same traffic with fewer staff.",
  assumption:
    "Traffic stays as it is, and customers who wait too long leave. Today's roster is taken to be the best one, which fixes the cost of a lost customer.",
  effectMeaning: "The effect is the percentage by which the time for a customer falls.",
  effectUnit: "% less time per customer",
  moves: "time per customer",
  outcome: "Seconds per customer",
  scale: "log_reduction",
  actionName: "Staff on duty",
  inputs: [
    {
      key: "arrivals",
      section: "economics",
      label: "Customers an hour",
      unit: "per store",
      help: "How many come to be served in an average opening hour, with those who give up.",
      ...POSITIVE,
    },
    {
      key: "minutesEach",
      section: "economics",
      label: "Minutes for each customer",
      unit: "today",
      help: "The average time to serve one, without the wait.",
      ...POSITIVE,
    },
    {
      key: "servers",
      section: "economics",
      label: "Staff serving today",
      unit: "per store",
      help: "On average over the opening hours. Leave out staff who are on other duties.",
      ...POSITIVE,
    },
    {
      key: "wage",
      section: "economics",
      label: "Wage",
      unit: "money per hour",
      quantity: "amount",
      help: "What one hour of staff costs you, with taxes and benefits.",
      ...POSITIVE,
    },
    OPEN_HOURS,
    {
      key: "patience",
      section: "economics",
      label: "Minutes that a customer will wait",
      unit: "optional",
      help: "On average, before giving up. Left empty, it is twice the minutes for each customer.",
      ...POSITIVE,
      optional: true,
    },
  ],
  orderings: [],
  derive(value) {
    // The gain is in proportion to the wage, so a whole period's wage makes it a period's gain.
    const wage = step(
      "Cost of one more on duty",
      "amount",
      times(value("wage"), value("openHours")),
      "Per period: the wage times the opening hours",
    );
    return { name: "STAFFING", parameters: [...traffic(value), wage, value("servers")] };
  },
  crossChecks(value) {
    const [arrivals, serviceTime, patience] = traffic(value);
    const anHour = step(
      "Model of one store for one hour",
      "text",
      patro("STAFFING", arrivals, serviceTime, patience, value("wage"), value("servers")),
    );
    // Today's roster gains the cost of all that it loses now, or loses that of all that it serves.
    const lostNow = patro("PAYOFF", anHour, 0, EXTREME);
    const lostAll = minus(lostNow, patro("PAYOFF", anHour, 0, -EXTREME));
    const usual = step(
      "Minutes that a customer is taken to wait",
      "number",
      times(USUAL_PATIENCE, value("minutesEach")),
      "The default: twice the time to serve one",
    );
    return [
      step(
        "Utilisation today",
        "percent",
        over(times(arrivals, serviceTime), value("servers")),
        "The work that arrives, over the staff's time",
      ),
      ...(value("patience") ? [] : [usual]),
      step("Customers who give up today", "share", over(lostNow, lostAll)),
      step(
        "Implied cost of a lost customer",
        "amount",
        over(lostAll, arrivals),
        "It makes today's roster the best. If it is far from yours, check the inputs",
      ),
    ];
  },
  shiftWords: {
    verb: "roster",
    fewer: "spare staff cost more than a longer queue",
    more: "being short of staff costs more than having some to spare",
  },
  story: "A chain of 40 supermarkets tried scanners that make the checkouts faster.",
  example: {
    arrivals: 105,
    minutesEach: 2.4,
    servers: 6,
    wage: 15,
    openHours: 84,
    stores: 40,
    rolloutCost: 600_000,
    periods: 52,
    priorLow: -0.01,
    priorHigh: 0.13,
    estimate: 0.08,
    stdError: 0.03,
    pilotNoiseSd: 0.07,
    pilotCostPerStore: 3000,
  },
  sample: { level: 144, effect: 0.08 },
};
