import { sql } from "drizzle-orm";
import type { Context } from "hono";
import { ApiError } from "../api/api-error.ts";
import type { Api } from "../api/router.ts";
import { database } from "../db/database.ts";
import { addressCounts } from "../db/schema/users.ts";
import { HOUR } from "../durations.ts";
import { hashOf } from "./secrets.ts";

const LOOPBACK = /^((::ffff:)?127\.|::1$)/;

/** One IPv6 subscriber has a whole /64, so only the first four groups tell callers apart. */
function subscriber(address: string): string {
  if (!address.includes(":") || address.includes(".")) return address;
  const [head = [], tail = []] = address.split("::").map((part) => (part ? part.split(":") : []));
  const zeros = Array<string>(Math.max(0, 8 - head.length - tail.length)).fill("0");
  return [...head, ...zeros, ...tail]
    .slice(0, 4)
    .map((group) => parseInt(group, 16))
    .join(":");
}

/** Who the caller is on the network. Null for the machine that runs a local server. */
export function callerAddress(c: Context<Api>): string | null {
  const address = c.req.header("cf-connecting-ip");
  return !address || LOOPBACK.test(address) ? null : subscriber(address);
}

/**
 * Counts one more of `things` ("new guests") against the caller's address, and refuses it past `perHour`. The machine
 * that runs a local server is never limited.
 */
export async function limitByAddress(c: Context<Api>, things: string, perHour: number): Promise<void> {
  const address = callerAddress(c);
  if (!address) return;
  const now = Date.now();
  const hour = Math.floor(now / HOUR);
  const counted = await database(c.env)
    .insert(addressCounts)
    .values({ key: hashOf(`${things} ${address}`), hour, count: 1 })
    .onConflictDoUpdate({
      target: addressCounts.key,
      set: { hour, count: sql`case when hour = ${hour} then count + 1 else 1 end` },
      // A refusal writes nothing, so a flood cannot use up the day's rows.
      setWhere: sql`hour != ${hour} or count < ${perHour}`,
    })
    .returning({ count: addressCounts.count });
  if (counted.length > 0) return;

  const seconds = Math.ceil(((hour + 1) * HOUR - now) / 1000);
  c.header("retry-after", `${seconds}`);
  const wait = `Try again in ${Math.ceil(seconds / 60)} min.`;
  throw new ApiError(
    429,
    "rate_limited",
    `Your address has reached its limit of ${perHour} ${things} an hour. ${wait}`,
  );
}
