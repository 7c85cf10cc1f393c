// `npx tsx test/compatibility/record.ts`, after a build, adds what is new to surface.txt. It removes nothing.
import { appendFileSync } from "node:fs";
import { builtSurface, RECORD, recordedSurface } from "./surface";

void builtSurface().then((statements) => {
  const recorded = new Set(recordedSurface());
  const added = statements.filter((each) => !recorded.has(each));
  appendFileSync(RECORD, added.map((each) => `${each}\n`).join(""));
  console.log(`Recorded ${added.length} new statements.`);
});
