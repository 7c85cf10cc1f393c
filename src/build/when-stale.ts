// Builds unless the sources are as they were at the last build, so that `npm install && npm test`
// builds once and `npm start` starts at once.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { hashElement } from "folder-hash";
import { DIST, ROOT } from "./folders";

const SOURCES = "src assets manifest.xml webpack.config.js package.json package-lock.json";
const STAMP = join(DIST, ".built");

async function hashOf(path: string): Promise<string> {
  return existsSync(path) ? (await hashElement(path, { files: { exclude: [".*"] } })).hash : "";
}

async function buildIfStale(): Promise<void> {
  const sources = await Promise.all(SOURCES.split(" ").map((each) => hashOf(join(ROOT, each))));
  // The output counts too: a part may have been deleted, or built on its own from other sources.
  const stamp = async (): Promise<string> => [...sources, await hashOf(DIST)].join();
  if (existsSync(STAMP) && readFileSync(STAMP, "utf8") === (await stamp())) return;
  // Standard output belongs to the command that waits for the build, such as `npm pack --json`.
  console.error("Building PATRO…");
  rmSync(STAMP, { force: true });
  const webpack = require.resolve("webpack/bin/webpack.js");
  const { status } = spawnSync(process.execPath, [webpack], { cwd: ROOT, stdio: [0, 2, 2] });
  if (status === 0) writeFileSync(STAMP, await stamp());
  else process.exitCode = 1;
}

void buildIfStale();
