// `npm run dev`: Vite serves the pages with hot reloading, and the Worker beside it is rebuilt and restarted on each edit.
import { spawn } from "node:child_process";
import { watch } from "node:fs";
import { join } from "node:path";
import { buildStale } from "./build.ts";
import { root } from "./layout.ts";
import { checkAddress, serve, stopOnSignals } from "./server.ts";
import { readSettings } from "./settings.ts";
import { welcome } from "./welcome.ts";

/** An editor's save, or a checkout, is a burst of changes. */
const SETTLE_MS = 150;

const settings = readSettings();
await checkAddress(settings);
await buildStale("worker");
const worker = await serve({ ...settings, host: "127.0.0.1", port: 0 }, []);

const address = ["--host", settings.host, "--port", `${settings.port}`, "--strictPort"];
const vite = spawn(process.execPath, ["node_modules/vite/bin/vite.js", "dev", ...address, "--clearScreen=false"], {
  cwd: join(root, "web"),
  env: { ...process.env, DEV_API_URL: worker.url.origin },
  stdio: ["ignore", "inherit", "inherit"],
});
vite.on("exit", (code) => worker.stop().finally(() => process.exit(code ?? 0)));
process.on("exit", () => vite.kill());
stopOnSignals(worker);

async function restart(): Promise<void> {
  try {
    await buildStale("worker");
    await worker.reload();
    console.log("The Worker restarted.");
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
  }
}

let restarts = Promise.resolve();
let settling: NodeJS.Timeout | undefined;
for (const folder of ["shared/src", "worker/src", "migrations"]) {
  watch(join(root, folder), { recursive: true }, () => {
    clearTimeout(settling);
    settling = setTimeout(() => (restarts = restarts.then(restart)), SETTLE_MS);
  });
}

console.log(welcome(settings, new URL(`http://localhost:${settings.port}`)));
