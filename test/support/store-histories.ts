import { seeded } from "./random";

/**
 * Made-up weekly sales of unlike stores. Each follows the season in its own measure, drifts, and
 * has noise that is the larger the smaller it is.
 */
export function storeHistories(seed, stores, weeks, { drift = 0.015, noise = 0.04 } = {}) {
  const { normal, uniform } = seeded(seed);
  const phase = 52 * uniform();
  const season = Array.from(
    { length: weeks },
    (_, t) => 0.15 * Math.sin((2 * Math.PI * (t + phase)) / 52) + normal(0, 0.04),
  );
  return Array.from({ length: stores }, () => {
    const [size, loading] = [Math.exp(normal(0, 0.5)), normal(1, 0.25)];
    let wander = normal(0, 2.3 * drift);
    return season.map((common) => {
      wander = 0.9 * wander + normal(0, drift);
      return 1000 * size * Math.exp(loading * common + wander + normal(0, noise / size ** 0.5));
    });
  });
}

/** The same stores, with a lift multiplied into each from its start on. */
export function lifted(histories, lift, start) {
  const of = (value, store) => (Array.isArray(value) ? value[store] : value);
  return histories.map((row, store) =>
    row.map((sales, t) => (t >= of(start, store) ? sales * (1 + of(lift, store)) : sales)),
  );
}

/** The arguments of ESTIMATE_LIFT before `start`, as a block whose first stores are the pilot's. */
export function asBlock(histories, pilots) {
  return [
    histories,
    histories.map((_, store) => [store < pilots ? "Pilot" : "Control"]),
    histories.map((_, store) => [`S${store + 1}`]),
    [histories[0].map((_, t) => t + 1)],
  ];
}

/** The same as four columns. A `null` has no row. */
export function asList(histories, pilots) {
  const [, groups, ids] = asBlock(histories, pilots);
  const rows = histories.flatMap((row, store) =>
    row.flatMap((sales, t) =>
      sales === null ? [] : [[sales, groups[store][0], ids[store][0], t + 1]],
    ),
  );
  return [0, 1, 2, 3].map((column) => rows.map((row) => [row[column]]));
}
