import { value } from "../support/calls";
import { seeded } from "../support/random";
import { column } from "../support/ranges";

const RUNS = 400;
const none = undefined;
const DOUBTS = [/far from the rest/, /before the pilot/, /unequal numbers/, /another story/];

const count = <T>(length: number, make: (index: number) => T) =>
  Array.from({ length }, (_, i) => make(i));

/** How a store's size is drawn, and then one of its weeks. */
const CHAINS = {
  "like stores": [({ normal }) => normal(100, 10), (size, { normal }) => size + normal(0, 5)],
  "unlike stores": [
    ({ normal }) => Math.exp(normal(9, 0.8)),
    (size, { normal }) => size * Math.exp(normal(0, 0.08)),
  ],
  "skewed times": [() => 5, (size, { uniform }) => -size * Math.log(uniform())],
  profits: [({ normal }) => normal(10, 30), (size, { normal }) => size + normal(0, 10)],
  "small counts": [
    ({ uniform }) => 0.1 + 0.2 * uniform(),
    (rate, { uniform }) => count(15, () => +(uniform() < rate)).reduce((a, b) => a + b, 0),
  ],
} as Record<string, any>;

async function drawNote(chain: string, design: string, treated: number, stores: number, random) {
  const [sizeOf, week] = CHAINS[chain];
  const sizes = count(stores, () => sizeOf(random));
  if (design === "pairs") for (let i = treated; i < stores; i++) sizes[i] = sizes[i - treated];
  const rows = count(design === "weeks" ? 4 * stores : stores, (row) => row % stores);
  const line = (of) => column(rows.map(of));
  return value(
    "ESTIMATE_BY_GROUP",
    line(
      (store) =>
        week(sizes[store], random) * (store < treated && chain !== "small counts" ? 1.1 : 1),
    ),
    line((store) => store < treated),
    "note",
    none,
    none,
    design === "weeks" ? line((store) => store) : none,
    design === "before" ? line((store) => week(sizes[store], random)) : none,
    chain === "profits" || chain === "small counts" ? "difference" : "log",
    design === "pairs" ? line((store) => store % treated) : none,
  ).catch(() => none);
}

describe.each(Object.keys(CHAINS))("on sound pilots of %s", (chain) => {
  test.each([
    ["arms", 3, 6],
    ["arms", 5, 10],
    ["arms", 40, 80],
    ["weeks", 6, 12],
    ["before", 2, 21],
    ["before", 10, 20],
    ["pairs", 8, 16],
  ])(
    "as %s, %d treated of %d, each doubt is raised under 5%% of the time",
    async (design, treated, stores) => {
      const random = seeded(stores);
      const notes = [];
      for (let run = 0; run < RUNS; run++)
        notes.push(await drawNote(chain, design, treated, stores, random));
      // Small counts can, by chance, show no variation, which is refused.
      const answered = notes.filter((note) => note !== none);
      expect(answered.length).toBeGreaterThan(0.97 * RUNS);
      const rates = DOUBTS.map(
        (doubt) => answered.filter((note) => doubt.test(note)).length / answered.length,
      );
      expect(Math.max(...rates)).toBeLessThan(0.05);
    },
  );
});

test.each([8, 20, 60])(
  "PRIOR doubts the tails of under 5%% of normal histories of %d",
  async (length) => {
    const { normal, uniform } = seeded(length);
    let doubted = 0;
    for (let run = 0; run < 200; run++) {
      const errors = count(length, () => 0.3 + uniform());
      const estimates = errors.map((error) => normal(1, Math.hypot(1, error)));
      doubted += +/tails/.test(await value("PRIOR", [estimates], [errors], "note"));
    }
    expect(doubted / 200).toBeLessThan(0.05);
  },
);

test("with two pilot stores and an earlier period, 95% intervals cover 92% or more", async () => {
  const { normal } = seeded(2);
  const arms = column(count(21, (store) => store < 2));
  let covered = 0;
  for (let run = 0; run < 2000; run++) {
    const before = count(21, () => normal(400, 60));
    const [outcomes, earlier] = [before.map((size) => normal(size, 12)), before].map(column);
    const p = await value(
      "ESTIMATE_BY_GROUP",
      outcomes,
      arms,
      "p_value",
      none,
      none,
      none,
      earlier,
    );
    covered += +(p >= 0.05);
  }
  expect(covered / 2000).toBeGreaterThan(0.92);
});
