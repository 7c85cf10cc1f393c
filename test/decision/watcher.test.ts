import { CellWatcher } from "../../src/decision/tables/watcher";
import { refusal } from "../../src/workbook/refusals";

/** A watcher of one cell, in a workbook that takes a while to answer. */
async function watching() {
  let notify;
  const cell = { value: 1, editing: false };
  const workbook: any = {
    onChange: (listener) => ((notify = listener), () => {}),
    describe: async () => ({}),
    locate: async () => ({ sheet: "Plan", row: 0, column: 0, rows: 1, columns: 1 }),
    readShown: async () => [[""]],
    async read() {
      if (cell.editing) throw refusal("editingCell");
      const { value } = cell;
      await new Promise((resolve) => setTimeout(resolve, 500));
      return [[value]];
    },
  };
  const watcher = new CellWatcher(workbook);
  const trusted: number[] = [];
  watcher.subscribe(() => {
    const { stale, readings } = watcher.snapshot();
    const value = readings.get("cell")?.values[0][0] as number;
    if (!stale && value !== undefined) trusted.push(value);
  });
  watcher.watch(["cell"]);
  watcher.start();
  await pass(1000);
  const enter = (value: number) => {
    cell.value = value;
    notify();
  };
  return { watcher, cell, enter, trusted };
}

const pass = (milliseconds: number) => jest.advanceTimersByTimeAsync(milliseconds);
beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

test("a change makes the readings stale at once, and a read that it overtook is dropped", async () => {
  const { watcher, enter, trusted } = await watching();
  enter(2);
  expect(watcher.snapshot().stale).toBe(true);
  await pass(400);
  enter(3);
  await pass(2000);
  expect(trusted).toEqual([1, 3]);
});

test("a change elsewhere leaves the very same readings, so nothing is analysed again", async () => {
  const { watcher, enter } = await watching();
  const { readings } = watcher.snapshot();
  enter(1);
  await pass(2000);
  expect(watcher.snapshot().stale).toBe(false);
  expect(watcher.snapshot().readings).toBe(readings);
});

test("trial values are never read while a model is sampled", async () => {
  const { watcher, enter, trusted } = await watching();
  await watcher.hold(async () => {
    enter(99);
    await pass(5000);
    enter(1);
  });
  await pass(2000);
  expect(trusted).toEqual([1, 1]);
});

test("while a cell is being edited it says so, and reads once the editing ends", async () => {
  const { watcher, cell, enter, trusted } = await watching();
  cell.editing = true;
  enter(2);
  await pass(3000);
  expect(watcher.snapshot()).toMatchObject({
    stale: true,
    failure: expect.stringMatching(/being edited/),
  });
  cell.editing = false;
  await pass(3000);
  expect([trusted, watcher.snapshot().failure]).toEqual([[1, 2], undefined]);
});

test("a change that raises no event is found by looking again", async () => {
  const { watcher, cell, trusted } = await watching();
  cell.value = 2;
  watcher.lookAgain();
  await pass(2000);
  expect(trusted).toEqual([1, 2]);
});
