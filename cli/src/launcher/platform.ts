import type { V4WorkerOptions } from "miniflare";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parse } from "smol-toml";
import { z } from "zod";
import { built, root } from "./layout.ts";

const Runtime = z.object({
  name: z.string(),
  compatibility_date: z.string(),
  compatibility_flags: z.array(z.string()).default([]),
});

const WorkerConfig = Runtime.extend({
  triggers: z.object({ crons: z.array(z.string()) }),
  d1_databases: z.array(z.object({ binding: z.string(), database_name: z.string() })),
  durable_objects: z.object({ bindings: z.array(z.object({ name: z.string(), class_name: z.string() })) }),
});

const PagesConfig = Runtime.extend({ services: z.array(z.object({ binding: z.string(), service: z.string() })) });

const readConfig = (path: string) => parse(readFileSync(join(root, path), "utf8"));

function runtime(config: z.infer<typeof Runtime>, scriptPath: string) {
  return {
    name: config.name,
    compatibilityDate: config.compatibility_date,
    compatibilityFlags: config.compatibility_flags,
    modules: true as const,
    modulesRoot: dirname(scriptPath),
    scriptPath,
  };
}

/** The built Worker, with the bindings that wrangler.toml gives it. */
export function apiWorker(variables: Record<string, string>) {
  const config = WorkerConfig.parse(readConfig("wrangler.toml"));
  return {
    ...runtime(config, built.worker),
    bindings: variables,
    cronTriggers: config.triggers.crons,
    d1Databases: Object.fromEntries(config.d1_databases.map((each) => [each.binding, each.database_name])),
    durableObjects: Object.fromEntries(
      config.durable_objects.bindings.map((each) => [each.name, { className: each.class_name, useSQLite: true }]),
    ),
  } satisfies V4WorkerOptions;
}

/** The built pages as Pages runs them: their server first, with the static files behind its `ASSETS` binding. */
export function pagesWorkers(): V4WorkerOptions[] {
  const config = PagesConfig.parse(readConfig("web/wrangler.toml"));
  const services = Object.fromEntries(config.services.map((each) => [each.binding, each.service]));
  return [
    { ...runtime(config, join(built.pages, "_worker.js")), serviceBindings: { ...services, ASSETS: "static-files" } },
    {
      name: "static-files",
      compatibilityDate: config.compatibility_date,
      modules: true,
      script: "export default {}",
      assets: { directory: built.pages },
    },
  ];
}
