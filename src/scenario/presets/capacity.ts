import { over, step, times, type Expression } from "../../formula/expression";
import { capacityForm } from "../closed-forms/capacity";
import { wholeCapacityForm } from "../closed-forms/whole-capacity";
import { POSITIVE, type InputSpec } from "../inputs/input-spec";
import { paperSetting, type Preset } from "./preset";
import { AVERAGE_ROSTER, OPEN_HOURS } from "./rosters";

function revenuePerServer(value: (key: string) => Expression): Expression {
  return times(value("revenuePerJob"), value("jobsPerServer"));
}

const SERVERS: InputSpec = {
  key: "servers",
  section: "economics",
  label: "Servers today",
  unit: "per store",
  help: "Staff, tills or bays in one store. Today's number is taken to be the best one.",
  ...POSITIVE,
};

const JOBS: InputSpec[] = [
  {
    key: "revenuePerJob",
    section: "economics",
    label: "Revenue per job",
    unit: "money per job",
    quantity: "amount",
    help: "What one finished job brings in, before the cost of the servers.",
    ...POSITIVE,
  },
  {
    key: "jobsPerServer",
    section: "economics",
    label: "Jobs per server today",
    unit: "jobs per period",
    help: "How many jobs one server finishes in one period (a week, say).",
    ...POSITIVE,
  },
];

/** The paper's own form, in which the number of servers is an average. */
export const capacity: Preset = {
  ...AVERAGE_ROSTER,
  fileName: "capacity.xlsx",
  closedForm: capacityForm,
  title: "Capacity",
  summary: "The change speeds up service, and each store can sell all the work that it gets done.",
  assumption:
    "There is always work waiting. Today's number of servers is taken to be the best one, and their cost to rise with its square.",
  effectMeaning: "The effect is the percentage by which the time for a job falls.",
  effectUnit: "% less time per job",
  moves: "time per job",
  outcome: "Minutes per job",
  scale: "log_reduction",
  actionName: "Servers",
  inputs: [
    ...JOBS,
    SERVERS,
    {
      ...OPEN_HOURS,
      help: `${OPEN_HOURS.help} Give it to see the plan in staff hours.`,
      optional: true,
      unlisted: true,
    },
  ],
  orderings: [],
  derive(value) {
    // Profit is revenue * servers - coefficient * servers^2, so at its peak
    // the revenue of a server is 2 * coefficient * servers.
    const coefficient = over(revenuePerServer(value), times(2, value("servers")));
    return {
      name: "CAPACITY",
      parameters: [
        value("revenuePerJob"),
        step("Cost coefficient", "number", coefficient, "Makes today's servers the best number"),
        step("Service time", "number", over(1, value("jobsPerServer")), "In periods per job"),
      ],
      technical: true,
    };
  },
  crossChecks: (value) => [
    step(
      "Implied cost of one more server",
      "amount",
      revenuePerServer(value),
      "Per period: what a server brings in",
    ),
  ],
  shiftWords: {
    verb: "staff",
    fewer: "planning too high costs more than planning too low",
    more: "service that is faster than expected earns more than slower service loses",
  },
  story: "A chain of 40 repair shops tried a diagnostic tool that shortens each job.",
  example: {
    revenuePerJob: 18,
    jobsPerServer: 110,
    servers: 8,
    stores: 40,
    rolloutCost: 600_000,
    periods: 26,
    priorLow: -0.03,
    priorHigh: 0.13,
    estimate: 0.055,
    stdError: 0.035,
    pilotNoiseSd: 0.085,
    pilotCostPerStore: 3000,
  },
  // Table 1, fourth row: p = 2, s = 0.5 and a mean service time of exp(1.5).
  paperExample: {
    revenuePerJob: 2,
    jobsPerServer: Math.exp(-1.5),
    servers: 2 * Math.exp(-1.5),
    ...paperSetting(1, "log_reduction"),
  },
  sample: { level: 21, effect: 0.055 },
};

export const wholeCapacity: Preset = {
  ...capacity,
  fileName: "capacity-whole-servers.xlsx",
  closedForm: wholeCapacityForm,
  title: "Capacity (whole servers)",
  actionUnit: "per store",
  actionKind: "whole",
  inputs: [...JOBS, { ...SERVERS, minimum: 1, exclusive: false, maximum: 1000 }],
  derive: (value) => ({ ...capacity.derive(value), options: ["whole"] }),
  findings: undefined,
  // It is no bound on the input, since the search for a turning value passes through fractions.
  doubts: ({ servers }) =>
    Number.isInteger(servers)
      ? undefined
      : `“${SERVERS.label}” is not a whole number, so today is taken to have the nearest one. If it is an average, say so in Your business.`,
  example: { ...capacity.example, estimate: 0.075 },
  paperExample: undefined,
  sample: { ...capacity.sample, effect: 0.075 },
};
