import { readFileSync } from "node:fs";
import { join } from "node:path";
import { camelCase, snakeCase } from "../../src/cells/names";
import * as library from "../../src/core";
import { FUNCTIONS } from "../../src/functions/table";
import { ROOT } from "../support/build-folder";

const page = readFileSync(join(ROOT, "docs/library.md"), "utf8");
const [, names] = /\n## Names\n(.*?)\n## /s.exec(page) ?? ["", ""];

const model = library.capacity({ revenuePerJob: 20, costCoefficient: 1, serviceTime: 0.5 });
const pilot = { priorMean: 0, priorSd: 0.2, stdError: 0.1, estimate: 0.1 };
const history = (store) => Array.from({ length: 12 }, (_, week) => 50 + ((store * week) % 7));
const RESULTS = {
  DECIDE: library.decide(model, pilot),
  DUAL: library.dual(model, pilot),
  REGRET: library.regret(model, pilot, { rolloutShift: 0, opShift: 0 }),
  COMPARE: library.compare(model, pilot).patro,
  POSTERIOR: library.posterior(pilot),
  ESTIMATE: library.estimate([3, 5, 10], [1, 2, 4]),
  ESTIMATE_LIFT: library.estimateLift({
    treated: [1, 2].map(history),
    control: [3, 4, 5].map(history),
    start: 8,
  }),
  PRIOR: library.prior({ estimates: [1, 3, 8], stdErrors: [1, 1, 1] }),
  PILOT_SIZE: library.pilotSize(model, { ...pilot, noiseSd: 0.2, costPerUnit: 0.1 }),
};

test.each(Object.entries(RESULTS))(
  "the library's page lists each name in which a result differs from %s's",
  (name, result) => {
    const fields = FUNCTIONS.find((each) => each.name === name)!.fields.map((field) => field.name);
    const different = [
      ...Object.keys(result).filter((key) => !fields.includes(snakeCase(key))),
      ...fields.filter((field) => !(camelCase(field) in result)),
    ];
    expect(different.filter((each) => !names.includes(`\`${each}\``))).toEqual([]);
  },
);

test("the library's page mentions every export", () => {
  expect(Object.keys(library).filter((name) => !new RegExp(`\`${name}\\b`).test(page))).toEqual([]);
});
