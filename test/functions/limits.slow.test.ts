import { execFileSync } from "node:child_process";
import { join } from "node:path";

test("input past each limit is refused, and input at it is answered, within a heap of 512 MB", () => {
  const script = join(__dirname, "limits-child.ts");
  const printed = execFileSync(
    process.execPath,
    ["--max-old-space-size=512", "--import=tsx", script],
    { encoding: "utf8" },
  );
  expect(JSON.parse(printed)).toEqual({
    "a result of 10^10 cells": expect.stringMatching(/^#VALUE! .*1,000,000 cells/),
    "a whole column of models": expect.stringMatching(/^#VALUE! .*1,000,000 cells/),
    "DUAL on 500,001 rows": expect.stringMatching(/^#VALUE! .*1,000,000 cells/),
    "1,048,577 rows": expect.stringMatching(/^#VALUE! .*1,048,576 rows/),
    "1,048,577 grouped rows": expect.stringMatching(/^#VALUE! .*1,048,576 rows/),
    "1,048,577 past experiments": expect.stringMatching(/^#VALUE! .*1,048,576 rows/),
    "a table of 202 x 201": expect.stringMatching(/^#VALUE! .*201 x 201/),
    "a table of 2000 x 2000": expect.stringMatching(/^#VALUE! .*201 x 201/),
    "a chain of 20,001": expect.stringMatching(/^#VALUE! .*20,000/),
    "a chain of 1,048,576": expect.stringMatching(/^#VALUE! .*20,000/),
    "1,048,576 rows, each its own unit": 524_288,
    "a table of 201 x 201": expect.closeTo(100, 6),
    "a chain of 20,000": 20_000 * 10 * 3,
  });
});
