import { z } from "zod";
import { Next } from "./paging.ts";
import { time } from "./values.ts";

export const SERVICE_KINDS = ["sba", "pd"] as const;
export type ServiceKind = (typeof SERVICE_KINDS)[number];

/** A run is `waiting` between tries. A `failed` one can be resumed; a `stopped` one gave way to another, or lost its service. */
export const RUN_STATES = ["running", "waiting", "succeeded", "failed", "stopped"] as const;

export const SyncCounts = z.record(
  z.string(),
  z.object({ read: z.int(), written: z.int(), removed: z.int(), skipped: z.int() }),
);
export type SyncCounts = z.infer<typeof SyncCounts>;

/** An `error` stopped its step. A `warning` names a row that was skipped or adjusted. */
export const SyncProblem = z.object({ step: z.string(), level: z.enum(["error", "warning"]), message: z.string() });
export type SyncProblem = z.infer<typeof SyncProblem>;

export const SyncRun = z
  .object({
    id: z.string(),
    league_id: z.string(),
    started_by: z.string().nullable().describe("A person's name, or null for the cron"),
    state: z.enum(RUN_STATES),
    step: z.string(),
    counts: SyncCounts,
    problems: z.array(SyncProblem),
    started_at: time,
    ended_at: time.nullable(),
    retry_at: time.nullable(),
  })
  .meta({ id: "SyncRun" });
export type SyncRun = z.infer<typeof SyncRun>;

export const SyncRuns = z.object({ runs: z.array(SyncRun), next: Next });
export type SyncRuns = z.infer<typeof SyncRuns>;

export const SyncOptions = z.strictObject({
  restart: z.boolean().optional().describe("Begin at the first step, even if the last run could be resumed"),
  accept_losses: z
    .boolean()
    .optional()
    .describe("Restart, and take the service's word even where a club, or most of a roster or list, would go"),
});
export type SyncOptions = z.infer<typeof SyncOptions>;

export const Cardsets = z.object({
  cardsets: z.array(z.object({ id: z.string(), name: z.string(), ranked_legal: z.boolean() })),
});
export type Cardsets = z.infer<typeof Cardsets>;
