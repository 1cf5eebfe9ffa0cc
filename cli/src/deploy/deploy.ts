import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parse } from "smol-toml";
import { z } from "zod";
import { built, root } from "../launcher/layout.ts";
import { databaseId, pagesAddress, PRODUCTION_BRANCH, storedSecrets } from "./account.ts";
import { checkSecrets } from "./secrets.ts";
import type { Wrangler } from "./wrangler.ts";

const Database = z.looseObject({ binding: z.string(), database_name: z.string(), migrations_dir: z.string() });
const WorkerConfig = z.looseObject({ d1_databases: z.tuple([Database]) });
const PagesConfig = z.object({ name: z.string(), compatibility_flags: z.array(z.string()) });

const NO_DATABASE = "00000000-0000-0000-0000-000000000000";

export interface Deployment {
  wrangler: Wrangler;
  environment: NodeJS.ProcessEnv;
  /** Goes through the same steps with no account: it migrates a scratch database and uploads nothing. */
  dryRun: boolean;
  report(step: string): void;
}

const readConfig = (path: string) => parse(readFileSync(join(root, path), "utf8"));

function deployFrom(scratch: string, { wrangler, environment, dryRun, report }: Deployment): string | null {
  const worker = WorkerConfig.parse(readConfig("wrangler.toml"));
  const pages = PagesConfig.parse(readConfig("web/wrangler.toml"));
  const [database] = worker.d1_databases;

  // First, so that a missing secret stops the deploy before anything has changed.
  report("Checking the secrets");
  const stored = dryRun ? [] : storedSecrets(wrangler);
  const { upload, off } = checkSecrets(stored, environment);
  for (const feature of off) report(`${feature} is off: its secrets are not set`);

  report(`Finding the database ${database.database_name} and the Pages project ${pages.name}`);
  const database_id = dryRun ? NO_DATABASE : databaseId(wrangler, database.database_name);
  const address = dryRun ? null : pagesAddress(wrangler, pages.name);
  if (address && !stored.includes("PUBLIC_URL")) upload.PUBLIC_URL ??= address;

  // The account's ids stay out of the repository, and what is uploaded is the build that the tests ran.
  const config = join(scratch, "wrangler.json");
  const d1_databases = [{ ...database, database_id, migrations_dir: join(root, database.migrations_dir) }];
  writeFileSync(config, JSON.stringify({ ...worker, main: built.worker, d1_databases }));
  const secrets = join(scratch, "secrets.json");
  writeFileSync(secrets, JSON.stringify(upload), { mode: 0o600 });

  report("Migrating the database");
  wrangler([
    "d1",
    "migrations",
    "apply",
    database.binding,
    "--config",
    config,
    ...(dryRun ? ["--local", "--persist-to", scratch] : ["--remote"]),
  ]);

  // The pages are bound to the Worker, so it has to be there first.
  report("Deploying the Worker");
  wrangler(["deploy", "--config", config, "--secrets-file", secrets, ...(dryRun ? ["--dry-run"] : [])]);

  report("Deploying the pages");
  if (dryRun) {
    // Pages has no dry run. Building its server is the step before the upload.
    const flags = [
      "--build-output-directory",
      built.pages,
      "--outfile",
      join(scratch, "pages.bundle"),
      "--compatibility-flags",
      ...pages.compatibility_flags,
    ];
    wrangler(["pages", "functions", "build", join(scratch, "functions"), ...flags], { folder: "web" });
  } else {
    wrangler(
      [
        "pages",
        "deploy",
        built.pages,
        "--project-name",
        pages.name,
        "--branch",
        PRODUCTION_BRANCH,
        "--commit-dirty=true",
      ],
      { folder: "web" },
    );
  }
  return address;
}

/** Deploys what is built. Returns the address, or null after a dry run. Every step can be repeated. */
export function deploy(deployment: Deployment): string | null {
  const scratch = mkdtempSync(join(tmpdir(), "dugout-deploy-"));
  try {
    return deployFrom(scratch, deployment);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
