import type { GameEvent } from "@dugout/shared/game/event";
import type { Status } from "@dugout/shared/game/state";
import { playRows } from "@dugout/shared/scoring/play-rows";
import type { Scorebook } from "@dugout/shared/scoring/scorebook";
import { gameUpsert } from "./game-upsert.ts";
import { plays } from "./schema/plays.ts";
import { statisticsStatements } from "./statistics-copy.ts";

export interface PlayCopy {
  /** Of the whole log. */
  book: Scorebook;
  /** The end of the log, which D1 is not known to reflect. */
  fresh: readonly GameEvent[];
  status: Status;
}

const writePlays = gameUpsert(plays, ["run", "e_run"]);

// Joined to `json_each` itself, SQLite would read the whole list again for every play of the game.
const MARK_RUNS = `with given as materialized (select value->>0 as number, value->>1 as ran, value->>2 as earned from json_each(?2))
  update plays set run = ran, e_run = earned from given
  where game_id = ?1 and play_number = number and (run, e_run) is not (ran, earned)`;

const DELETE_FROM = "delete from plays where game_id = ?1 and play_number >= ?2";

/** The events after which a game may enter the statistics, leave them or read differently in them. */
const SETTLING = new Set<GameEvent["type"]>(["game_ended", "game_cancelled", "takeback", "scoring_corrected"]);

/**
 * A run goes on the row of the man who scored it, which may be in D1 already: `[number, run, e_run]` of the plays before
 * `from`. In the ordinary course of a game only the men who have scored in that play's half-inning can have changed.
 */
function earlierRuns({ halves }: Scorebook, from: number, everyPlay: boolean): number[][] {
  return halves
    .filter((half) => everyPlay || (half.plays.at(-1)?.play.number ?? 0) >= from)
    .flatMap((half) => half.plays)
    .filter(({ play, trips: [batter] }) => play.number < from && (everyPlay || batter?.scored))
    .map(({ play, trips: [batter] }) => [play.number, Number(batter?.scored ?? 0), Number(batter?.earned ?? 0)]);
}

/**
 * Brings a game's plays and statistics up to date with its log, writing only the rows that changed. The statements may
 * be run twice, and must run in one batch that has written the game's own row first.
 */
export function playStatements(db: D1Database, { book, fresh, status }: PlayCopy): D1PreparedStatement[] {
  let voidFrom = Infinity;
  let newFrom = Infinity;
  let settled = false;
  for (const event of fresh) {
    if (event.type === "play") newFrom = Math.min(newFrom, event.number);
    if (event.type === "takeback") voidFrom = Math.min(voidFrom, event.play);
    settled ||= SETTLING.has(event.type);
  }
  if (!settled && newFrom === Infinity) return [];

  const { id } = book.setup;
  const from = Math.min(voidFrom, newFrom);
  const runs = earlierRuns(book, from, settled);
  return [
    ...(voidFrom < Infinity ? [db.prepare(DELETE_FROM).bind(id, voidFrom)] : []),
    ...writePlays(db, id, playRows(book, from)),
    ...(runs.length > 0 ? [db.prepare(MARK_RUNS).bind(id, JSON.stringify(runs))] : []),
    ...(settled ? statisticsStatements(db, book, status) : []),
  ];
}

/** For a rebuild. The statistics stay until `playStatements` replaces them, so the game keeps its season. */
export const clearPlayStatements = (db: D1Database, gameId: string): D1PreparedStatement[] => [
  db.prepare(DELETE_FROM).bind(gameId, 1),
];
