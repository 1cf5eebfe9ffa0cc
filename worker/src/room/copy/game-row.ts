import { baseBits } from "@dugout/shared/game/baseball";
import type { GameEvent } from "@dugout/shared/game/event";
import { waitingOn } from "@dugout/shared/game/turn";
import type { GameRow } from "../../db/game-summary.ts";
import type { Journal } from "../journal.ts";
import { turnDeadline } from "../turn-clock.ts";
import { isConfirmed } from "../viewer.ts";

/** The columns that change with play. */
function progressOf({ head, charter }: Journal) {
  const { state } = head;
  const awaited = waitingOn(state);
  return {
    away_score: state.score.away,
    home_score: state.score.home,
    inning: state.inning,
    half: state.half,
    outs: state.outs,
    bases: baseBits(state.bases),
    plays: state.plays,
    away_to_act: awaited.includes("away"),
    home_to_act: awaited.includes("home"),
    deadline: turnDeadline(head, charter),
    updated_at: head.times.updated,
    seq: head.seq,
  };
}

function managersOf({ head }: Journal) {
  const { away, home } = head.state.managers;
  return {
    away_user_id: away?.user_id ?? null,
    away_manager: away?.name ?? null,
    home_user_id: home?.user_id ?? null,
    home_manager: home?.name ?? null,
  };
}

/** The columns that change a few times in a game. */
function standingOf({ head: { state, times } }: Journal) {
  return {
    status: state.status,
    reason: state.reason,
    winner: state.winner,
    confirmed: isConfirmed(state),
    started_at: times.started,
    ended_at: times.ended,
  };
}

export function gameRow(journal: Journal): GameRow {
  const { id, league_id, game_mode, resolution, teams } = journal.head.state.setup;
  const { scheduled_game_id, visibility, clock_minutes, created_at } = journal.charter;
  const { away, home } = teams;
  return {
    ...{ id, league_id, game_mode, resolution, scheduled_game_id, visibility, clock_minutes, created_at },
    ...{ away_team_id: away.id, away_code: away.code, away_name: away.name, away_color: away.color },
    ...{ home_team_id: home.id, home_code: home.code, home_name: home.name, home_color: home.color },
    ...managersOf(journal),
    ...standingOf(journal),
    ...progressOf(journal),
  };
}

const CHANGES_STANDING = new Set<GameEvent["type"]>([
  "game_started",
  "game_paused",
  "game_resumed",
  "game_cancelled",
  "game_ended",
  "result_confirmed",
  "scoring_corrected",
  "takeback",
]);

export function insertGame(db: D1Database, journal: Journal): D1PreparedStatement {
  const row = gameRow(journal);
  const columns = Object.keys(row);
  return db.prepare(`insert into games (${columns}) values (${columns.map(() => "?")})`).bind(...Object.values(row));
}

/**
 * Changes nothing unless D1 has the game at `seq`. SQLite rewrites the index of every column that an update names,
 * changed or not, so ordinary play names none.
 */
export function updateGame(db: D1Database, journal: Journal, seq: number, fresh: readonly GameEvent[]) {
  // Seating the computer can confirm a result.
  const seated = fresh.some((event) => event.type === "manager_seated");
  const standing = seated || fresh.some((event) => CHANGES_STANDING.has(event.type));
  const row = { ...(seated && managersOf(journal)), ...(standing && standingOf(journal)), ...progressOf(journal) };
  const query = `update games set ${Object.keys(row).map((name) => `${name} = ?`)} where id = ? and seq = ?`;
  return db.prepare(query).bind(...Object.values(row), journal.head.state.setup.id, seq);
}
