import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { onDisk } from "../disk.ts";
import { Refused, type ServerApi, serverAt } from "../server-api.ts";

/** A file for each server, so that a guest comes back to his own games. */
function tokenFile(origin: string): string {
  const config = process.env.XDG_CONFIG_HOME || join(homedir(), ".config");
  return join(config, "dugout", `${encodeURIComponent(origin)}.token`);
}

async function isSignedIn(server: ServerApi): Promise<boolean> {
  try {
    return (await server.call<{ user: object | null }>("/auth/me")).user !== null;
  } catch (error) {
    if (error instanceof Refused && error.status === 401) return false;
    throw error;
  }
}

/** As `DUGOUT_TOKEN`'s owner, or as the guest of last time, or else as nobody. */
export async function reach(url: string): Promise<ServerApi> {
  const anonymous = serverAt(url);
  const given = process.env.DUGOUT_TOKEN?.trim();
  const file = tokenFile(anonymous.origin);
  const known = serverAt(url, given || (existsSync(file) ? readFileSync(file, "utf8").trim() : undefined));
  if (known.token && (await isSignedIn(known))) return known;
  if (given)
    throw new Error(`${anonymous.origin} does not accept this DUGOUT_TOKEN. Make a new one on its account page.`);
  return anonymous;
}

export async function signedIn(server: ServerApi, name: string): Promise<ServerApi> {
  if (server.token) return server;
  const { token } = await server.call<{ token: string }>("/auth/guest", { name });
  const file = tokenFile(server.origin);
  onDisk(`keep your sign-in in ${file}`, () => {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, `${token}\n`, { mode: 0o600 });
  });
  return serverAt(server.origin, token);
}
