import { sampleModel } from "../../src/sampling/sample";
import { FAKE_MODEL } from "../sampling/fake-workbook";
import { report } from "./measure";

/** The effect is in B1 and the decision in B2. */
const MODELS = {
  "a smooth price": [15, "=(B2-5)*B4", "=1000*(1+B1)-40*B2"],
  "an order with MIN": [400, "=6*MIN(B2,B4)-2.4*B2", "=400*(1+B1)"],
  "a price with whole lorries": [15, "=(B2-5)*B4-200*ROUNDUP(B4/100,0)", "=1000*(1+B1)-40*B2"],
};
const PURPOSE = {
  prior: { mean: 0.02, sd: 0.03 },
  result: { estimate: 0.06, stdError: 0.02 },
  cost: 20,
};

/** Trials and round trips are what Excel charges for. They are counted through office.js. */
export async function sampling() {
  // The workbooks of the tests are closed by Jest's hook, which is not here.
  Object.assign(globalThis, { afterEach() {} });
  const { excelWorkbook } = require("../support/office-host/in-node");
  const { headlessWorkbook } = require("../support/univer");

  for (const [name, cells] of Object.entries(MODELS)) {
    const [excel, sandbox] = [await excelWorkbook(), headlessWorkbook()];
    for (const book of [excel, sandbox])
      await book.write(
        "B1",
        [0, ...cells].map((cell) => [cell]),
      );
    const sample = (workbook) => sampleModel(workbook, FAKE_MODEL, { kind: "any" }, PURPOSE);

    const start = performance.now();
    await sample(sandbox.workbook);
    report(`Sampling ${name} on the sandbox's engine`, performance.now() - start, "ms");

    let [trials, trips] = [0, 0];
    const answer = excel.host.answer.bind(excel.host);
    excel.host.answer = (...request) => (trips++, answer(...request));
    await sample({
      ...excel.workbook,
      probe(inputs, batch, ...rest) {
        trials += batch.length;
        return excel.workbook.probe(inputs, batch, ...rest);
      },
    });
    report("  trials", trials, "");
    report("  round trips to Excel", trips, "");
    for (const book of [excel, sandbox]) book.spreadsheet.dispose();
  }
}
