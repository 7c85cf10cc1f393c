import { over, step, times, type Expression } from "../../formula/expression";
import { capacityForm } from "../closed-forms/capacity";
import { POSITIVE } from "../inputs/input-spec";
import { paperSetting, type Preset } from "./preset";

function revenuePerServer(value: (key: string) => Expression): Expression {
  return times(value("revenuePerJob"), value("jobsPerServer"));
}

export const capacity: Preset = {
  fileName: "capacity.xlsx",
  closedForm: capacityForm,
  title: "Capacity",
  summary: "The change speeds up service, and each store must then decide how many to staff.",
  assumption:
    "Today's number of servers is taken to be the best one, and their cost to rise with its square.",
  effectMeaning: "The effect is the percentage by which the time for a job falls.",
  effectUnit: "% less time per job",
  moves: "time per job",
  outcome: "Minutes per job",
  scale: "log_reduction",
  actionName: "Servers",
  actionUnit: "per store",
  actionKind: "whole",
  inputs: [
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
    {
      key: "servers",
      section: "economics",
      label: "Servers today",
      unit: "per store",
      help: "Staff, tills or bays in one store. Today's number is taken to be the best one.",
      ...POSITIVE,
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
