// Installs the workspace, including its own Node. Plain JavaScript, because it runs on whatever Node 20+ the machine has.
// An idle install takes seconds, so it is skipped while the lockfile is the one that was last installed.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, lstatSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const read = (path) => readFileSync(join(root, path), "utf8");
const stamp = join(root, "node_modules", ".installed-lockfile");
const lockfile = createHash("sha256").update(read("pnpm-lock.yaml")).digest("hex");

if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== lockfile) {
  const pnpm = `pnpm@${JSON.parse(read("package.json")).devDependencies.pnpm}`;
  const flags = ["--frozen-lockfile", "--prod=false", "--config.confirmModulesPurge=false", "--reporter=append-only"];
  const install = spawnSync("npx", ["-y", pnpm, "install", ...flags], {
    cwd: root,
    // Standard output belongs to the command that follows: `npm run -s dugout` prints its results there.
    stdio: ["ignore", process.stderr, process.stderr],
    shell: process.platform === "win32",
  });
  if (install.status !== 0) {
    console.error(`Installing the dependencies failed${install.error ? `: ${install.error.message}` : "."}`);
    process.exit(install.status ?? 1);
  }
  // pnpm's wrapper starts Node as a child, so a signal to `npm start` would end the wrapper and leave the server running.
  const wrapper = "node_modules/.bin/node";
  const script = lstatSync(join(root, wrapper)).isFile() ? read(wrapper) : "";
  if (script.startsWith("#!/bin/sh")) writeFileSync(join(root, wrapper), script.replace(/^"\$basedir/m, "exec $&"));
  writeFileSync(stamp, lockfile);
}
