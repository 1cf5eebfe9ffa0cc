import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";

export const MAIN = join(import.meta.dirname, "../../cli/src/main.ts");

/** Runs `dugout` with only these variables. `out` and `err` grow as it prints, and `done` gives `{ code, out, err }`. */
export function runDugout(args, env = {}, input?) {
  const child = spawn(process.execPath, [MAIN, ...args], { env });
  const run = { out: "", err: "", done: once(child, "close").then(([code]) => ({ code, out: run.out, err: run.err })) };
  child.stdout.on("data", (text) => (run.out += text));
  child.stderr.on("data", (text) => (run.err += text));
  child.stdin.end(input);
  return run;
}
