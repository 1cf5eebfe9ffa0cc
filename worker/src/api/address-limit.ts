import type { Context } from "hono";
import { ApiError } from "./api-error.ts";
import type { Api } from "./router.ts";

const MINUTE = 60_000;

/** A league's whole draft party behind one router stays under these. */
export const PER_MINUTE = { guests: 30, games: 30 };

/** The server's own machine runs tests and scripts, so it has a wider allowance, but still has one. */
export const LOOPBACK_FACTOR = 50;

/** One home or phone is given a whole IPv6 /64. */
function network(address: string): string {
  const ipv4 = /\d+\.\d+\.\d+\.\d+$/.exec(address)?.[0];
  if (ipv4 || address === "::1") return ipv4 ?? address;
  const [head = [], tail = []] = address.split("::").map((part) => part.split(":").filter(Boolean));
  const zeros = Array<string>(Math.max(0, 8 - head.length - tail.length)).fill("0");
  return [...head, ...zeros, ...tail].slice(0, 4).join(":");
}

/** Cloudflare sets this header itself, as Miniflare does locally. A call without it comes from inside the platform. */
export const addressOf = (request: Request): string => network(request.headers.get("cf-connecting-ip") ?? "::1");

export function allowanceOf(address: string, limit: number): number {
  return address === "::1" || address.startsWith("127.") ? limit * LOOPBACK_FACTOR : limit;
}

async function keyOf(text: string): Promise<number> {
  const digest = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(text));
  return Number(new DataView(digest).getBigUint64(0) >> 12n);
}

/** At the limit this writes nothing and returns no row, so a flood does not use up the day's written rows. */
const COUNT = `insert into address_counts (key, minute, count) values (?1, ?2, 1)
  on conflict (key) do update set count = count + 1 where count < ?3 returning count`;

/** Counts one more new guest or game for the caller's address, or refuses it with a 429. */
export async function limitAddress(c: Context<Api>, kind: keyof typeof PER_MINUTE): Promise<void> {
  const now = Date.now();
  const minute = Math.floor(now / MINUTE);
  const address = addressOf(c.req.raw);
  const limit = allowanceOf(address, PER_MINUTE[kind]);
  const [counted] = await c.env.DB.batch([
    c.env.DB.prepare(COUNT).bind(await keyOf(`${kind} ${address} ${minute}`), minute, limit),
    c.env.DB.prepare("delete from address_counts where minute < ?").bind(minute),
  ]);
  if (counted?.results.length) return;

  const seconds = Math.ceil(((minute + 1) * MINUTE - now) / 1000);
  c.header("retry-after", String(seconds));
  throw new ApiError(429, "rate_limited", `One address can make ${limit} ${kind} a minute. Try again in ${seconds} s.`);
}
