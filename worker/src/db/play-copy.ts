import type { GameEvent } from "@dugout/shared/game/event";
import type { PublicSetup } from "@dugout/shared/game/setup";
import type { Game } from "@dugout/shared/game/state";
import { type PlayRow, playRowsOf } from "@dugout/shared/scoring/play-rows";
import { type Scorebook, scoreGame } from "@dugout/shared/scoring/scorebook";
import { getTableColumns } from "drizzle-orm";
import { plays } from "./schema/plays.ts";
import { statisticsStatements } from "./statistics-copy.ts";

export interface PlayCopy {
  setup: PublicSetup;
  log: readonly GameEvent[];
  /** How many events of the log D1 is known to reflect. With 0, everything is written afresh. */
  copied: number;
  state: Pick<Game, "status">;
}

const COLUMNS = Object.keys(getTableColumns(plays)).filter((name): name is keyof PlayRow => name !== "game_id");

// All of a statement's rows travel in one JSON parameter, since D1 takes only 100.
// Unless they are materialized, SQLite writes each row's JSON out again for every column.
const INSERT = `with given as materialized (select value from json_each(?2))
  insert or ignore into plays (game_id, ${COLUMNS.map((name) => `"${name}"`).join(",")})
  select ?1, ${COLUMNS.map((_, index) => `value->>${index}`).join(",")} from given`;

const MARK_RUNS = `update plays set run = value->>1, e_run = value->>2 from json_each(?2)
  where game_id = ?1 and play_number = value->>0 and (run, e_run) is not (value->>1, value->>2)`;

const DELETE_FROM = "delete from plays where game_id = ?1 and play_number >= ?2";

/** The events after which a game may enter the statistics, leave them or read differently in them. */
const SETTLING = new Set<GameEvent["type"]>(["game_ended", "game_cancelled", "takeback", "scoring_corrected"]);

/** `[number, run, e_run]` of every play in the half-innings that a change at play `from` can reach. */
function runMarks({ halves }: Scorebook, from: number): number[][] {
  return halves
    .filter((half) => (half.plays.at(-1)?.play.number ?? 0) >= from)
    .flatMap((half) => half.plays)
    .map(({ play, trips: [batter] }) => [play.number, Number(batter?.scored ?? 0), Number(batter?.earned ?? 0)]);
}

/**
 * Brings a game's plays and statistics up to date with its log, writing only the rows that changed. The statements may
 * be run twice, and must run in one batch that has written the game's own row first.
 */
export function playStatements(db: D1Database, { setup, log, copied, state }: PlayCopy): D1PreparedStatement[] {
  let voidFrom = copied === 0 ? 1 : Infinity;
  let newFrom = Infinity;
  let settled = false;
  for (const event of log.slice(copied)) {
    if (event.type === "play") newFrom = Math.min(newFrom, event.number);
    if (event.type === "takeback") voidFrom = Math.min(voidFrom, event.play);
    settled ||= SETTLING.has(event.type);
  }
  if (!settled && newFrom === Infinity) return [];

  const book = scoreGame(setup, log);
  const from = Math.min(voidFrom, newFrom);
  const statements: D1PreparedStatement[] = [];
  if (voidFrom < Infinity) statements.push(db.prepare(DELETE_FROM).bind(setup.id, voidFrom));

  const rows = playRowsOf(book, from).map((row) => COLUMNS.map((name) => row[name]));
  if (rows.length > 0) statements.push(db.prepare(INSERT).bind(setup.id, JSON.stringify(rows)));

  // A run goes on an earlier row. The new rows are marked too: a retry may find them there from an earlier attempt.
  const marks = runMarks(book, settled ? 1 : from);
  if (settled || marks.some(([, run]) => run)) {
    statements.push(db.prepare(MARK_RUNS).bind(setup.id, JSON.stringify(marks)));
  }
  if (settled) statements.push(...statisticsStatements(db, book, state.status));
  return statements;
}

/** For a rebuild. The statistics stay until `playStatements` replaces them, so the game keeps its season. */
export const clearPlayStatements = (db: D1Database, gameId: string): D1PreparedStatement[] => [
  db.prepare(DELETE_FROM).bind(gameId, 1),
];
