import { generateKeyPairSync, randomBytes } from "node:crypto";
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

/** The key pair that signs web pushes. A browser's subscription is tied to it, so it has to outlive a restart. */
function pushKeys(dataFolder: string): Record<string, string> {
  const make = () =>
    JSON.stringify(generateKeyPairSync("ec", { namedCurve: "P-256" }).privateKey.export({ format: "jwk" }));
  const { x, y, d } = JSON.parse(kept(join(dataFolder, "push-key.json"), make));
  const UNCOMPRESSED_POINT = Buffer.of(4);
  const point = Buffer.concat([UNCOMPRESSED_POINT, Buffer.from(x, "base64url"), Buffer.from(y, "base64url")]);
  return { VAPID_PUBLIC_KEY: point.toString("base64url"), VAPID_PRIVATE_KEY: d };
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
      ...(!given.VAPID_PRIVATE_KEY && pushKeys(dataFolder)),
      ...given,
      ADMIN_TOKEN: given.ADMIN_TOKEN ?? kept(tokenFile, () => randomBytes(24).toString("base64url")),
    },
    adminTokenFile: given.ADMIN_TOKEN ? null : tokenFile,
  };
}
