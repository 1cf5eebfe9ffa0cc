import { Cron } from "croner";
import { convertV4MiniflareOptions, Miniflare, type V4WorkerOptions } from "miniflare";
import { createServer } from "node:net";
import { join } from "node:path";
import { loadDemoLeague } from "./demo.ts";
import { migrate } from "./migrate.ts";
import { apiWorker, pagesWorkers } from "./platform.ts";
import type { Settings } from "./settings.ts";

export interface Server {
  url: URL;
  /** Migrates and restarts on the latest build, at the same address. */
  reload(): Promise<void>;
  stop(): Promise<void>;
}

export function checkAddress({ host, port }: Settings): Promise<void> {
  return new Promise((resolve, reject) => {
    const probe = createServer().listen(port, host, () => probe.close(() => resolve()));
    probe.on("error", ({ code }: NodeJS.ErrnoException) => {
      const taken = `Port ${port} is in use. Stop what holds it, or set PORT to another.`;
      reject(
        new Error(code === "EADDRINUSE" ? taken : `Cannot listen on ${host}:${port} (${code}). Check HOST and PORT.`),
      );
    });
  });
}

/** Runs the built product on workerd. Its port opens only when the database is ready, so no caller meets half a server. */
export async function serve(settings: Settings, pages = pagesWorkers()): Promise<Server> {
  await checkAddress(settings);
  const options = (host: string, port: number, workers: V4WorkerOptions[]) =>
    convertV4MiniflareOptions({
      host,
      port,
      workers,
      cf: false,
      telemetry: { enabled: false },
      logRequests: false,
      resourcePersistencePath: join(settings.dataFolder, "v3"),
    });
  const api = apiWorker(settings.variables);
  const backstage = () => options("127.0.0.1", 0, [api]);
  const miniflare = new Miniflare(backstage());

  async function open() {
    await migrate(await miniflare.getD1Database("DB", api.name));
    await loadDemoLeague(await miniflare.ready, settings.variables.ADMIN_TOKEN);
    await miniflare.setOptions(options(settings.host, settings.port, [...pages, api]));
  }

  try {
    await open();
  } catch (error) {
    await miniflare.dispose().catch(() => undefined);
    throw error;
  }

  // Miniflare knows the cron triggers but never fires them.
  const crons = api.cronTriggers.map(
    (cron) =>
      new Cron(
        cron,
        { timezone: "UTC", protect: true, catch: (error) => console.error(`The cron failed: ${error}`) },
        async () => {
          await (await miniflare.getWorker(api.name)).scheduled({ cron });
        },
      ),
  );

  return {
    url: await miniflare.ready,
    reload: () => miniflare.setOptions(backstage()).then(open),
    stop() {
      for (const cron of crons) cron.stop();
      return miniflare.dispose();
    },
  };
}

export function stopOnSignals(server: Pick<Server, "stop">): void {
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => server.stop().finally(() => process.exit(0)));
}
