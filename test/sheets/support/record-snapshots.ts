import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { FOLDER, snapshots } from "./snapshot-cases";

snapshots().then((texts) => {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER);
  for (const [file, text] of Object.entries(texts)) writeFileSync(join(FOLDER, file), text);
});
