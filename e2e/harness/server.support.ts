import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { MAIN } from "./command.support.ts";

export const ADMIN = "test-admin-token";

async function launch(folder, variables) {
  const { PATH, HOME, TMPDIR, SystemRoot } = process.env;
  const settings = { PORT: "0", HOST: "127.0.0.1", DUGOUT_DATA: folder, ADMIN_TOKEN: ADMIN };
  // Started in the data folder and with a bare environment, so a developer's own secrets never reach a test.
  const env = { PATH, HOME, TMPDIR, SystemRoot, ...settings, ...variables };
  const child = spawn(process.execPath, [MAIN, "serve"], { cwd: folder, env, stdio: ["ignore", "pipe", "inherit"] });
  const exited = once(child, "exit");
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on("data", (chunk) => {
      const address = /Dugout is at (\S+)/.exec(`${chunk}`)?.[1];
      if (address) resolve(address);
    });
    exited.then(([code]) => reject(new Error(`The server stopped with code ${code}; see the messages above.`)));
  });
  async function end() {
    child.kill();
    await exited;
  }
  return { url, end };
}

/** Runs `dugout serve` on a free port with a data folder that holds only `files`. `variables` go to the Worker. */
export async function startServer(variables = {}, files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "dugout-e2e-"));
  for (const [name, bytes] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), bytes);
  }
  let running = await launch(folder, variables);
  const { url } = running;

  /** Ends the process, runs `meanwhile`, and starts another at the same address on the same data. */
  async function restart(meanwhile) {
    await running.end();
    await meanwhile();
    running = await launch(folder, { ...variables, PORT: new URL(url).port });
  }

  async function stop() {
    await running.end();
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }

  return { url, folder, restart, stop };
}
