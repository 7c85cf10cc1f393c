// After a change that is meant, `npm run snapshots` writes the files afresh, to be read as a diff.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { FILES, FOLDER, snapshots } from "./support/snapshot-cases";

let texts: Record<string, string>;
beforeAll(async () => {
  texts = await snapshots();
});

test.each(FILES)("the sheets are as %s records them", (file) => {
  expect(texts[file]).toBe(readFileSync(join(FOLDER, file), "utf8").replaceAll("\r\n", "\n"));
});
