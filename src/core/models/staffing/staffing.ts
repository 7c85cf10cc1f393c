import { clamp } from "../../../numerics/axis";
import { GENTLE, gentleLogMean, logNormalMean } from "../../../numerics/log-mean";
import { type Bound, POSITIVE } from "../../bounds";
import { type Diagnostic, warning } from "../../diagnostic";
import { brief, InputError, NoAnswerError } from "../../errors";
import { numericalCurvatures } from "../curvatures";
import { checked, EXTENT, type Extent, type ParametersOf } from "../extent";
import type { Model } from "../model";
import { queue, type Service } from "./queue";
import { bestRosters, quickRosters } from "./roster";

/** The first four are in one unit of time, such as an hour, which is also the model's period. */
export interface StaffingInputs extends Extent {
  arrivals: number;
  /** Today's mean. */
  serviceTime: number;
  /** How long a customer waits, on average, before giving up. */
  patience: number;
  wage: number;
  /** The average number on duty today, which is taken to be the best one. */
  servers: number;
}

const ROSTER: Bound = {
  wording: "a number above 0 and at most 100,000",
  holds: (value) => value > 0 && value <= 100_000,
};

export const STAFFING: ParametersOf<StaffingInputs> = {
  arrivals: { bound: POSITIVE },
  serviceTime: { bound: POSITIVE },
  patience: { bound: POSITIVE },
  wage: { bound: POSITIVE },
  servers: { bound: ROSTER },
  ...EXTENT,
};

const LARGEST_CROWD = 1e6;
/** Shares of an added server's time that it would be idle, and busy. */
const LEAST_IDLE = 1e-4;
const DOUBTFUL_IDLE = 0.05;
const DOUBTFUL_BUSY = 1e-3;
/** The work of an expectation grows with the effect's deviation, in widths of the queue's turn. */
const SHARPEST = 100;

const TOO_IDLE =
  "Today's roster is so idle that it is the best one only if a lost customer costs over 1,000 " +
  "times the wage for serving one. Check the arrivals and the service time. If staff have " +
  "other duties, count only those who serve.";

/**
 * A queue whose traffic is given. A lost customer costs whatever makes today's roster the best one.
 * The effect is the fall in log service time, and the action is the average number of servers.
 */
export function staffing(inputs: StaffingInputs): Model {
  const { arrivals, serviceTime, patience, wage, servers, units, rolloutCost, periods } = checked(
    inputs,
    STAFFING,
  );
  const crowd = arrivals * patience;
  const loadAt = (effect: number): number =>
    arrivals * serviceTime * Math.exp(-clamp(effect, -100, 100));
  const today = serviceToday(servers, crowd, loadAt(0));
  const rosterFor = bestRosters(servers, crowd, loadAt);
  const planFor = quickRosters(rosterFor);
  const stake = units * periods * wage;
  const busy = loadAt(0) * Math.exp(today.logSaved);
  /** The cost of lost customers, in wages. */
  const lostToday = Math.exp(today.logLost - today.logSaved);

  /** The mean of a part of the service over an unsure effect, in units of today's saving. */
  const meanOf = (part: keyof Service, roster: number) => {
    const serviceAt = queue(roster, crowd);
    const log = (effect: number): number => serviceAt(loadAt(effect))[part] - today.logSaved;
    return (mean: number, sd: number): number => {
      const sharpness = sd * Math.sqrt(1 + Math.max(roster, crowd));
      if (sharpness > SHARPEST) {
        throw new NoAnswerError(
          `An effect that is unsure by ${brief(sd)} is too vague for this queue. The effect is ` +
            "the fall in log service time: 0.05 is service about 5% faster.",
        );
      }
      // The log of the share lost rises about as fast as there are servers to spare.
      const isGentle = sharpness + sd * Math.max(0, roster - loadAt(mean)) <= GENTLE;
      const found = Math.exp(
        (isGentle ? gentleLogMean : logNormalMean)(log, { mean, sd }, sharpness),
      );
      if (found === Infinity && busy === 0) throw new NoAnswerError(TOO_IDLE);
      return found;
    };
  };

  const model: Model = {
    units,
    precision: 1e-9,
    action: (effect) => rosterFor(effect).servers,
    plan(planned) {
      const roster = planFor(planned).servers;
      const lost = meanOf("logLost", roster);
      return {
        gain: (mean, sd) => stake * (servers - roster + (lostToday - lost(mean, sd))) - rolloutCost,
      };
    },
    planSlope(planned, mean, sd) {
      const roster = planFor(planned);
      if (roster.servers === 0) return 0;
      return stake * roster.slope * (meanOf("logSaved", roster.servers)(mean, sd) - 1);
    },
    curvatures: (effect) =>
      numericalCurvatures(model, effect, 0.02 / Math.sqrt(1 + Math.max(servers, crowd))),
    warnings: () => doubtsOn(busy),
  };
  return model;
}

function serviceToday(servers: number, crowd: number, load: number): Service {
  if (!(crowd <= LARGEST_CROWD)) {
    throw new InputError(
      "patience",
      `times arrivals must be at most 1,000,000, but it is ${brief(crowd)}. Give both in one unit of time.`,
    );
  }
  const today = queue(servers, crowd)(load);
  if (1 - load * Math.exp(today.logSaved) >= LEAST_IDLE) return today;
  throw new InputError(
    "servers",
    `is ${brief(servers)}, but the work would keep ${brief(load)} busy. Each one more would then ` +
      "earn just its wage, so there is no best roster. Check the traffic and the service time. " +
      "Where work is always waiting, use CAPACITY.",
  );
}

/** `busy` is also the wage for serving one customer, over the implied cost of losing one. */
function doubtsOn(busy: number): Diagnostic[] {
  const message =
    busy < DOUBTFUL_BUSY
      ? TOO_IDLE
      : busy > 1 - DOUBTFUL_IDLE &&
        "Today's roster is so overloaded that it is the best one only if a customer is worth barely " +
          "the wage for serving one. Check the arrivals and the service time.";
  return message ? [warning("doubtful-roster", message, { busy })] : [];
}
