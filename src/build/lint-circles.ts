// The first step of `npm run lint`. An import of types counts too: it ties the files together for a reader.
import { readdirSync } from "node:fs";
import { join, relative } from "node:path";
import { circlesFrom } from "./imports";

const source = join(__dirname, "..");
const files = readdirSync(source, { recursive: true, encoding: "utf8" })
  .filter((file) => /\.tsx?$/.test(file))
  .map((file) => join(source, file));

for (const circle of circlesFrom(files)) {
  console.error(`A circle of imports: ${circle.map((file) => relative(source, file)).join(" > ")}`);
  process.exitCode = 1;
}
