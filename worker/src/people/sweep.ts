import { lt } from "drizzle-orm";
import { database } from "../db/database.ts";
import { addressCounts, credentials } from "../db/schema/users.ts";
import { DAY, HOUR } from "../durations.ts";
import type { Env } from "../env.ts";

const CRON_TICK = HOUR / 4;

/** Deletes what has run out. It reads both tables whole, so it runs only at the day's first tick. */
export async function sweepExpired(env: Env, now: number): Promise<void> {
  if (now % DAY >= CRON_TICK) return;
  const db = database(env);
  await db.batch([
    db.delete(credentials).where(lt(credentials.expires_at, now)),
    db.delete(addressCounts).where(lt(addressCounts.hour, Math.floor(now / HOUR))),
  ]);
}
