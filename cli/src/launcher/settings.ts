import { randomBytes } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseEnv } from "node:util";

export interface Settings {
  host: string;
  port: number;
  dataFolder: string;
  /** The Worker's variables and secrets. */
  variables: Record<string, string> & { ADMIN_TOKEN: string };
  /** Where the admin token is kept, unless the operator supplied it. */
  adminTokenFile: string | null;
}

/** The environment is full of other programs' secrets, so only these reach the Worker. */
const WORKER_VARIABLE = /^(ADMIN|DISCORD|SBA|PD|VAPID|LIMIT|DUGOUT)_|^PUBLIC_URL$/;

function readPort(text = "8788"): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new Error(`PORT must be from 0 to 65535, not "${text}".`);
  return Number(text);
}

/** A secret that is made on the first start and then kept beside the games. */
function kept(file: string, make: () => string): string {
  if (!existsSync(file)) {
    writeFileSync(`${file}.new`, `${make()}\n`, { mode: 0o600 });
    renameSync(`${file}.new`, file);
  }
  return readFileSync(file, "utf8").trim();
}

/** Reads the environment, and under it the `.dev.vars` of the working folder. */
export function readSettings(environment = process.env): Settings {
  const fromFile = existsSync(".dev.vars") ? parseEnv(readFileSync(".dev.vars", "utf8")) : {};
  const fromShell = Object.entries(environment).filter(([name]) => WORKER_VARIABLE.test(name));
  const given: Record<string, string> = {};
  for (const [name, value] of [...Object.entries(fromFile), ...fromShell]) if (value) given[name] = value;

  const port = readPort(environment.PORT || given.PORT);
  const dataFolder = resolve(given.DUGOUT_DATA ?? ".wrangler/state");
  mkdirSync(dataFolder, { recursive: true });
  const tokenFile = join(dataFolder, "admin-token");

  return {
    host: environment.HOST || given.HOST || "127.0.0.1",
    port,
    dataFolder,
    variables: {
      ...given,
      ADMIN_TOKEN: given.ADMIN_TOKEN ?? kept(tokenFile, () => randomBytes(24).toString("base64url")),
    },
    adminTokenFile: given.ADMIN_TOKEN ? null : tokenFile,
  };
}
