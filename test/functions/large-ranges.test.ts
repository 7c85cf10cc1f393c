import { inTurn, shared } from "../../src/functions/large-ranges";

const table = (corner: unknown) =>
  Array.from({ length: 12 }, (_, row) =>
    Array.from({ length: 12 }, (_, i) => (row === 11 && i === 11 ? corner : i)),
  ) as any;

test("equal tables become one, and a table that differs in one cell stays its own", () => {
  const own = table(1);
  const first = shared(own);
  expect(shared(table(1))).toBe(first);
  expect(shared(table("1"))).toEqual(table("1"));
  own[0][0] = 7;
  expect(first).toEqual(table(1));
});

test("only eight calls run at once, and all get their turn though some fail", async () => {
  let [running, most] = [0, 0];
  const work = (index: number) => async () => {
    most = Math.max(most, ++running);
    await new Promise((resume) => setTimeout(resume));
    running--;
    if (index % 2) throw new Error("No answer.");
    return index;
  };
  const ended = await Promise.allSettled(Array.from({ length: 40 }, (_, i) => inTurn(work(i))));
  expect([most, ended.filter(({ status }) => status === "fulfilled").length]).toEqual([8, 20]);
});
