import type { Env } from "../env.ts";
import { log } from "../log.ts";

/** The cron's work. `now` is the time that the run was scheduled for. */
export async function runScheduled(_env: Env, now: number): Promise<void> {
  log.info("cron_ran", { now });
}
