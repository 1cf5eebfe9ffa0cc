import type { SyncCounts, SyncProblem } from "@dugout/shared/protocol/sync";
import { type Database, database } from "../db/database.ts";
import type { Env } from "../env.ts";
import type { Write } from "./changed-rows.ts";
import type { Service } from "./service.ts";

const MOST_WARNINGS = 200;

/** All that a run knows. It is saved after each turn that succeeds, and a turn that fails leaves it as it was. */
export interface Progress<Memory = object> {
  version: 1;
  run_id: number;
  league_id: string;
  accept_losses: boolean;
  /** The index of the step that is next. */
  step: number;
  /** What the steps pass on to each other. */
  memory: Partial<Memory>;
  counts: SyncCounts;
  problems: SyncProblem[];
}

/** A step gets one turn for each alarm, until it says that it is done. A turn must be safe to run twice. */
export interface Step<Memory> {
  name: string;
  run(turn: Turn<Memory>): Promise<"done" | "more">;
}

/** What a step works with during one alarm. */
export class Turn<Memory = object> {
  readonly #d1: D1Database;
  readonly db: Database;
  readonly service: Service;
  readonly leagueId: string;
  readonly memory: Partial<Memory>;
  readonly #progress: Progress<Memory>;
  readonly #step: string;

  constructor(env: Env, service: Service, progress: Progress<Memory>, step: string) {
    this.#d1 = env.DB;
    this.db = database(env);
    this.service = service;
    this.leagueId = progress.league_id;
    this.memory = progress.memory;
    this.#progress = progress;
    this.#step = step;
  }

  count(things: string, as: keyof SyncCounts[string], howMany = 1): void {
    (this.#progress.counts[things] ??= { read: 0, written: 0, removed: 0, skipped: 0 })[as] += howMany;
  }

  warn(message: string): void {
    const { problems } = this.#progress;
    if (problems.length > MOST_WARNINGS) return;
    const last = problems.length === MOST_WARNINGS;
    problems.push({ step: this.#step, level: "warning", message: last ? "Further warnings are not listed." : message });
  }

  skip(things: string, message: string): void {
    this.count(things, "skipped");
    this.warn(message);
  }

  /**
   * A reply can be well formed and still be partial. So a list that would lose more than half its rows at once is taken
   * for a fault of the service, and keeps them until a commissioner says otherwise.
   */
  mayLose(lost: number, had: number, whose: string, mostLost = had / 2): boolean {
    if (this.#progress.accept_losses || lost <= mostLost) return true;
    this.warn(`${whose} would lose ${lost} of ${had}, so they were kept. If that is right, sync with losses accepted.`);
    return false;
  }

  /** One batch, so all of it is saved or none. */
  async write(writes: Write[]): Promise<void> {
    if (writes.length === 0) return;
    const done = await this.#d1.batch(writes.map(({ sql, values }) => this.#d1.prepare(sql).bind(...values)));
    writes.forEach(({ tally }, index) => tally && this.count(tally.of, tally.as, done[index]?.meta.changes ?? 0));
  }
}
