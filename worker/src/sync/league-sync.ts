import type { ServiceKind } from "@dugout/shared/protocol/sync";
import { DurableObject } from "cloudflare:workers";
import { and, eq, inArray } from "drizzle-orm";
import { database } from "../db/database.ts";
import { leagueServices, syncRuns } from "../db/schema/services.ts";
import { HOUR } from "../durations.ts";
import type { Env } from "../env.ts";
import { errand } from "../errand.ts";
import { log } from "../log.ts";
import type { Answer } from "../room/answer.ts";
import { backOff } from "./back-off.ts";
import { PD_STEPS } from "./pd/steps.ts";
import { writeInjuriesBack } from "./sba/injury-writes.ts";
import { SBA_STEPS } from "./sba/steps.ts";
import { ServiceError } from "./service-error.ts";
import { serviceOf } from "./service.ts";
import { type Progress, type Step, Turn } from "./step.ts";

const STEPS: Record<ServiceKind, Step<object>[]> = { sba: SBA_STEPS, pd: PD_STEPS };

/** A failed run is resumed for this long. After that, what it has read is stale. */
const RESUMABLE_FOR = HOUR;
const RECORD_AGAIN_AFTER = 60_000;
const MOST_ERRORS = 25;

interface Run {
  progress: Progress;
  kind: ServiceKind;
  state: (typeof syncRuns.$inferSelect)["state"];
  /** Of the current turn, in a row. */
  failures: number;
  retry_at: number | null;
  ended_at: number | null;
}

export interface Order {
  league_id: string;
  kind: ServiceKind;
  /** Null for the cron. */
  started_by: string | null;
  restart?: boolean;
  accept_losses?: boolean;
}

/**
 * One league's sync. A cron run has 10 ms of CPU and 50 subrequests on the free plan, so the cron only starts the work,
 * and each alarm here does one turn of one step within an object's larger allowance.
 */
export class LeagueSync extends DurableObject<Env> {
  #queue: Promise<unknown> = Promise.resolve();

  /** An await on D1 or the service lets the next call in, so all work lines up here. */
  #inTurn<Value>(work: () => Promise<Value>): Promise<Value> {
    const result = this.#queue.then(work);
    this.#queue = result.catch(() => undefined);
    return result;
  }

  #answer(leagueId: string, work: () => Promise<object>): Promise<Answer> {
    return errand("sync_call_failed", leagueId, () => this.#inTurn(work));
  }

  /** Starts a run, resumes a failed one, or hurries one that is waiting. */
  start(order: Order): Promise<Answer> {
    return this.#answer(order.league_id, async () => {
      const last = this.ctx.storage.kv.get<Run>("run");
      const open = last && last.state !== "succeeded" && Date.now() - (last.ended_at ?? Infinity) < RESUMABLE_FOR;
      // The cron neither cuts a long run short nor a wait that the service asked for.
      if (last && last.ended_at === null && order.started_by === null) return { run_id: last.progress.run_id };
      const progress = open && !order.restart && last.kind === order.kind ? last.progress : await this.#begin(order);
      await this.#save({ progress, kind: order.kind, state: "running", failures: 0, retry_at: null, ended_at: null });
      return { run_id: progress.run_id };
    });
  }

  /** Drops the run in hand, when the league's service is changed or removed. */
  abandon(leagueId: string): Promise<Answer> {
    return this.#answer(leagueId, async () => {
      await this.#closeOpenRuns(leagueId);
      this.ctx.storage.kv.delete("run");
      await this.ctx.storage.deleteAlarm();
      return {};
    });
  }

  sendInjuries(leagueId: string): Promise<Answer> {
    return this.#answer(leagueId, async () => {
      const db = database(this.env);
      return { problem: await writeInjuriesBack(db, await serviceOf(db, leagueId), leagueId) };
    });
  }

  override alarm(): Promise<void> {
    return this.#inTurn(async () => {
      const run = this.ctx.storage.kv.get<Run>("run");
      if (!run) return;
      await this.#save(run.ended_at === null ? await this.#takeTurn(run) : run);
    });
  }

  #closeOpenRuns(leagueId: string) {
    return database(this.env)
      .update(syncRuns)
      .set({ state: "stopped", ended_at: Date.now(), retry_at: null })
      .where(and(eq(syncRuns.league_id, leagueId), inArray(syncRuns.state, ["running", "waiting"])));
  }

  async #begin({ league_id, kind, started_by, accept_losses = false }: Order): Promise<Progress> {
    const db = database(this.env);
    const [step, started_at] = [STEPS[kind][0]?.name ?? "", Date.now()];
    const [, [row]] = await db.batch([
      this.#closeOpenRuns(league_id),
      db
        .insert(syncRuns)
        .values({ league_id, started_by, state: "running", step, counts: {}, problems: [], started_at })
        .returning({ id: syncRuns.id }),
      db.update(leagueServices).set({ last_started_at: started_at }).where(eq(leagueServices.league_id, league_id)),
    ]);
    return {
      version: 1,
      run_id: row?.id ?? 0,
      league_id,
      accept_losses,
      step: 0,
      memory: {},
      counts: {},
      problems: [],
    };
  }

  async #takeTurn(run: Run): Promise<Run> {
    const steps = STEPS[run.kind];
    const progress = structuredClone(run.progress);
    const step = steps[progress.step];
    try {
      const service = await serviceOf(database(this.env), progress.league_id);
      if (!step || service?.kind !== run.kind) return { ...run, state: "stopped", ended_at: Date.now() };
      if ((await step.run(new Turn(this.env, service, progress, step.name))) === "done") progress.step++;
    } catch (error) {
      return failed(run, step?.name ?? "", error);
    }
    const done = progress.step === steps.length;
    const state = done ? "succeeded" : "running";
    if (done) progress.memory = {};
    return { ...run, progress, state, failures: 0, retry_at: null, ended_at: done ? Date.now() : null };
  }

  /** The object's own storage is the truth. The row in D1 is for people, and is tried until it is written. */
  async #save(run: Run): Promise<void> {
    const { progress, state, retry_at, ended_at } = run;
    const { run_id, league_id, counts, problems } = progress;
    this.ctx.storage.kv.put("run", run);
    const step = STEPS[run.kind][progress.step]?.name ?? "done";
    let next = ended_at === null ? (retry_at ?? Date.now()) : null;
    try {
      const record = { state, step, counts, problems, retry_at, ended_at };
      await database(this.env).update(syncRuns).set(record).where(eq(syncRuns.id, run_id));
    } catch (error) {
      log.error("sync_record_failed", error, { league_id, run_id });
      next ??= Date.now() + RECORD_AGAIN_AFTER;
    }
    if (next !== null) await this.ctx.storage.setAlarm(next);
  }
}

function failed(run: Run, step: string, error: unknown): Run {
  const { league_id, run_id, problems } = run.progress;
  log.error("sync_step_failed", error, { league_id, run_id, step });
  const known = error instanceof ServiceError ? error : null;
  const message = known?.message ?? "Dugout could not save what it read. Nothing of this turn was half saved.";
  const errors = problems.filter(({ level }) => level === "error");
  const isNews = errors.at(-1)?.message !== message || errors.at(-1)?.step !== step;
  if (isNews && errors.length < MOST_ERRORS) problems.push({ step, level: "error", message });

  const failures = run.failures + 1;
  const wait = known?.passing === false ? null : backOff(failures, known?.retryAfter);
  if (wait === null) return { ...run, state: "failed", failures, retry_at: null, ended_at: Date.now() };
  return { ...run, state: "waiting", failures, retry_at: Date.now() + wait };
}
