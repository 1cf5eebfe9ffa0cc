import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { root } from "../launcher/layout.ts";

/** Runs wrangler in a folder of the project. With `capture` it returns the output, and otherwise shows it. */
export type Wrangler = (args: readonly string[], options?: { folder?: string; capture?: boolean }) => string;

export const wrangler: Wrangler = (args, { folder = ".", capture = false } = {}) => {
  const program = join(dirname(createRequire(import.meta.url).resolve("wrangler/package.json")), "bin/wrangler.js");
  const run = spawnSync(process.execPath, [program, ...args], {
    cwd: join(root, folder),
    env: { ...process.env, WRANGLER_HIDE_BANNER: "true", WRANGLER_SEND_METRICS: "false" },
    encoding: "utf8",
    stdio: capture ? ["ignore", "pipe", "pipe"] : ["inherit", process.stderr, process.stderr],
  });
  if (run.status !== 0)
    throw new Error(
      `wrangler ${args.slice(0, 3).join(" ")} failed. ${(run.stderr ?? "").trim() || "See its messages above."}`,
    );
  return run.stdout ?? "";
};
