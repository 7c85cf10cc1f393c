import { gammaSeries, upperGammaExcess } from "../../../numerics/gamma";

/** What some servers make of a stream of customers. Both underflow on an idle roster, hence logs. */
export interface Service {
  /** The log of the share of customers who give up. */
  logLost: number;
  /** The log of the rate at which that share falls as servers are added. */
  logSaved: number;
}

/**
 * Erlang A, continued to a fractional number of servers (docs/method.md). `crowd` is how many
 * customers arrive within one mean patience, and `load` how many within one mean service time.
 */
export function queue(servers: number, crowd: number): (load: number) => Service {
  if (servers === 0) return () => ({ logLost: 0, logSaved: NaN });
  // Each sum of the birth-and-death chain is relative to the state in which the servers are just full.
  const someIdleAt = upperGammaExcess(servers);
  return (load) => {
    const waiting = gammaSeries((servers * crowd) / load, crowd);
    // With a queue that never empties, each server serves all that it can.
    if (!waiting) return { logLost: Math.log1p(-servers / load), logSaved: -Math.log(load) };
    const someIdle = someIdleAt(load);
    const scale = Math.max(0, someIdle.log);
    const busyWeight = Math.exp(-scale);
    const idleWeight = Math.exp(someIdle.log - scale);
    const total = busyWeight * (1 + waiting.sum) + idleWeight;
    const logLost = Math.log(waiting.moment / (crowd * total)) - scale;
    const perServer = crowd / load;
    const totalSlope = busyWeight * perServer * waiting.sumSlope + idleWeight * someIdle.slope;
    const fall = totalSlope / total - (perServer * waiting.momentSlope) / waiting.moment;
    return { logLost, logSaved: logLost + Math.log(fall) };
  };
}
