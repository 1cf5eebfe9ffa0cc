#!/usr/bin/env node
// The `dugout` command of an installed package. It starts on any Node 20+, and moves to the package's own if that is newer.
import { spawn } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const main = new URL("../dist/cli/main.js", import.meta.url);
const { dependencies } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));

function ownNode() {
  const manifest = createRequire(import.meta.url).resolve("node/package.json");
  const program = join(dirname(manifest), "bin", process.platform === "win32" ? "node.exe" : "node");
  if (existsSync(program)) return program;
  console.error(
    `Dugout needs Node ${parseInt(dependencies.node)}, and its own copy was not installed. Run \`npm rebuild node\`, or use a newer Node.`,
  );
  process.exit(1);
}

if (parseInt(process.versions.node) >= parseInt(dependencies.node)) {
  await import(main);
} else {
  const child = spawn(ownNode(), [fileURLToPath(main), ...process.argv.slice(2)], { stdio: "inherit" });
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => child.kill(signal));
  child.on("exit", (code) => process.exit(code ?? 1));
}
