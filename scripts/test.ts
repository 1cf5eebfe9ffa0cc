// Runs each suite in turn, since each already uses every core. `npm test -- worker rooms` runs the matching files of one.
import { spawnSync } from "node:child_process";
import { join } from "node:path";

const SUITES = ["shared", "worker", "cli", "web", "e2e"];
const root = join(import.meta.dirname, "..");
const [first = "", ...rest] = process.argv.slice(2);

if (first && !SUITES.includes(first)) {
  console.error(`There is no suite "${first}". Choose from ${SUITES.join(", ")}.`);
  process.exit(1);
}

const failed = (first ? [first] : SUITES).filter((suite) => {
  const vitest = join(root, "node_modules/vitest/vitest.mjs");
  return (
    spawnSync(process.execPath, [vitest, "run", ...rest], { cwd: join(root, suite), stdio: "inherit" }).status !== 0
  );
});

if (failed.length > 0) {
  console.error(`Tests failed in: ${failed.join(", ")}`);
  process.exit(1);
}
