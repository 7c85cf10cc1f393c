import { approximant, type Curve } from "../../../numerics/chebyshev";
import { risingRoot } from "../../../numerics/roots";
import { NoAnswerError } from "../../errors";
import { queue } from "./queue";

/** A roster below this share of today's is no roster at all. */
const FEWEST = 1e-6;
const MOST_SERVERS = 1e7;
/** Service 3,000 times as fast needs next to no staff. Beyond that the roster stays as it is. */
const FASTEST = 8;

/** The best number of servers for an effect, and its derivative by the effect. */
export interface Roster {
  servers: number;
  slope: number;
}

/** The effects that plans are usually made for lie within this of 0. */
const USUAL_REACH = 0.5;

/** The solver asks for thousands of rosters, and a few dozen stand in for them where they are smooth. */
export function quickRosters(rosterFor: (effect: number) => Roster): (effect: number) => Roster {
  const fitted = (part: keyof Roster, tolerance: number): Curve => {
    let curve: Curve | undefined;
    const exact: Curve = (effect) => rosterFor(effect)[part];
    return (effect) =>
      effect === 0
        ? exact(0)
        : (curve ??= approximant(
            exact,
            -USUAL_REACH,
            USUAL_REACH,
            tolerance * rosterFor(0).servers,
          ))(effect);
  };
  const [servers, slope] = [fitted("servers", 1e-12), fitted("slope", 1e-8)];
  return (effect) => ({
    servers: servers(effect),
    get slope() {
      return slope(effect);
    },
  });
}

/**
 * At the best roster one more server saves just as many customers as it does today, because the
 * wage and the worth of a customer stay as they are. Where service is so slow that even the first
 * server saves fewer, the best roster is none.
 */
export function bestRosters(
  today: number,
  crowd: number,
  loadAt: (effect: number) => number,
): (effect: number) => Roster {
  const logSaved = (servers: number, load: number): number => queue(servers, crowd)(load).logSaved;
  const loadToday = loadAt(0);
  const target = logSaved(today, loadToday);
  const [lowest, highest] = [Math.log(FEWEST * today), Math.log(MOST_SERVERS)];

  return (effect) => {
    const load = loadAt(Math.min(effect, FASTEST));
    if (-Math.log(load) <= target) return { servers: 0, slope: 0 };
    // The square-root staffing rule gives a start, and says how quickly a queue changes.
    const guess = load + (today - loadToday) * Math.sqrt(load / loadToday);
    const start = Math.min(
      highest,
      Math.log(Math.max(guess, (today * Math.min(1, load / loadToday)) / 2)),
    );
    const width = 1 / Math.sqrt(1 + Math.max(load, crowd));
    const root = risingRoot((log) => target - logSaved(Math.exp(log), load), {
      start,
      step: width / 16,
      tolerance: 1e-13,
      lowest,
      highest,
    });
    if (root === -Infinity) return { servers: 0, slope: 0 };
    if (root === Infinity) {
      throw new NoAnswerError(
        "Service this slow would need over 10,000,000 servers. The effect is the fall in log " +
          "service time: 0.05 is service about 5% faster.",
      );
    }
    const servers = effect === 0 ? today : Math.exp(root);
    return {
      servers,
      // Along the best rosters the saving is constant, so its two derivatives cancel.
      get slope() {
        if (effect > FASTEST) return 0;
        const [more, less] = [1 + width / 4000, 1 - width / 4000];
        const at = queue(servers, crowd);
        const byLoad = at(load * more).logSaved - at(load * less).logSaved;
        return (
          (servers * byLoad) / (logSaved(servers * more, load) - logSaved(servers * less, load))
        );
      },
    };
  };
}
