import { build as esbuild, type BuildOptions } from "esbuild";
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { built, root } from "./layout.ts";

const FOR_WORKERD: BuildOptions = {
  absWorkingDir: root,
  bundle: true,
  format: "esm",
  target: "es2024",
  conditions: ["workerd", "worker", "browser"],
  external: ["cloudflare:*", "node:*"],
  loader: { ".sql": "text" },
  logLevel: "silent",
};

async function buildWorker(): Promise<void> {
  await esbuild({ ...FOR_WORKERD, entryPoints: ["worker/src/main.ts"], outfile: built.worker });
}

async function buildPages(): Promise<void> {
  const web = join(root, "web");
  const vite = spawnSync(process.execPath, ["node_modules/vite/bin/vite.js", "build", "--logLevel", "warn"], {
    cwd: web,
    // A test runner sets NODE_ENV to "test", which would give a development build.
    env: { ...process.env, NODE_ENV: "production" },
    stdio: ["ignore", process.stderr, process.stderr],
  });
  if (vite.status !== 0) throw new Error("The pages did not build; see the messages above.");

  const output = join(web, ".svelte-kit/cloudflare");
  rmSync(built.pages, { recursive: true, force: true });
  cpSync(output, built.pages, { recursive: true });
  await esbuild({
    ...FOR_WORKERD,
    entryPoints: [join(output, "_worker.js")],
    outfile: join(built.pages, "_worker.js"),
  });
}

const COMMON = ["pnpm-lock.yaml", "shared/src", "cli/src/launcher/build.ts"];
const PARTS = [
  { name: "worker", build: buildWorker, output: built.worker, sources: [...COMMON, "worker/src"] },
  {
    name: "pages",
    build: buildPages,
    output: built.pages,
    sources: [...COMMON, "web/src", "web/static", "web/_headers", "web/vite.config.ts", "web/wrangler.toml"],
  },
];

function filesUnder(path: string): string[] {
  if (!existsSync(path) || /\.(test|support)\.ts$/.test(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesUnder(join(path, name)));
}

function fingerprint(sources: string[]): string {
  const hash = createHash("sha256");
  for (const file of sources.flatMap((source) => filesUnder(join(root, source)))) {
    hash.update(file.slice(root.length)).update(readFileSync(file));
  }
  return hash.digest("hex");
}

/** Builds the parts whose sources changed since they were last built. */
export async function buildStale(only?: "worker"): Promise<void> {
  for (const { name, build, output, sources } of PARTS) {
    if (only && name !== only) continue;
    const stamp = join(root, "node_modules/.cache", `built-${name}`);
    const current = fingerprint(sources);
    if (existsSync(output) && existsSync(stamp) && readFileSync(stamp, "utf8") === current) continue;

    console.error(`Building the ${name}…`);
    rmSync(stamp, { force: true });
    await build();
    mkdirSync(dirname(stamp), { recursive: true });
    writeFileSync(stamp, current);
  }
}
