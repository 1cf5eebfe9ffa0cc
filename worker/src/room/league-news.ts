import type { GameEvent } from "@dugout/shared/game/event";
import { standingEvents } from "@dugout/shared/game/log";
import type { Env } from "../env.ts";
import { resultChanged } from "../results/result-changed.ts";
import { gameFinished } from "../season/game-finished.ts";
import type { Journal } from "./journal.ts";
import { isConfirmed, isOver } from "./viewer.ts";

/** What the league last heard of this game's result. */
interface Told {
  /** The number of events that it had heard of. */
  events: number;
  over: boolean;
  confirmed: boolean;
}

const RESULT_EVENTS = new Set<GameEvent["type"]>([
  "game_ended",
  "game_cancelled",
  "takeback",
  "result_confirmed",
  "scoring_corrected",
]);

/**
 * Tells the season, and the league's own service, when a game ends, is confirmed, corrected, reopened or voided. Both
 * listeners are idempotent, so after a failure they are simply told again. They read D1, so the copy comes first.
 */
export async function tellLeague(env: Env, journal: Journal, kv: SyncKvStorage, copy: () => Promise<void>) {
  const { state } = journal.head;
  const told = kv.get<Told>("told");
  if (!isOver(state) && !told?.over) return;
  const log = journal.history().events.slice();
  if (!log.slice(told?.events).some((event) => RESULT_EVENTS.has(event.type))) return;

  const { imported, scheduled_game_id } = journal.charter;
  const confirmed = isConfirmed(state);
  await copy();
  if (!imported) {
    await gameFinished(env, { setup: state.setup, events: standingEvents(log), schedule_id: scheduled_game_id });
    if (confirmed || told?.confirmed) await resultChanged(env, state.setup.id);
  }
  kv.put<Told>("told", { events: log.length, over: isOver(state), confirmed });
}
