import { apply } from "@dugout/shared/game/apply";
import { SIDES } from "@dugout/shared/game/baseball";
import type { GameEvent } from "@dugout/shared/game/event";
import { newRolls, rollRecords, standingEvents, type RollRecord } from "@dugout/shared/game/log";
import { sourceId, type GameSetup } from "@dugout/shared/game/setup";
import type { GameState } from "@dugout/shared/game/state";
import { lineupRows } from "@dugout/shared/scoring/lineup-rows";
import type { Scorebook } from "@dugout/shared/scoring/scorebook";
import { gameUpsert } from "../../db/game-upsert.ts";
import { gameRosters, lineups, overrides, rolls } from "../../db/schema/games.ts";
import type { History } from "../journal.ts";

const writeRosters = gameUpsert(gameRosters);
const writeRolls = gameUpsert(rolls, ["void"]);
const writeOverrides = gameUpsert(overrides, ["void"]);
// After a takeback the same number can be another man's.
const writeLineups = gameUpsert(lineups, [
  ...(["player_id", "position", "batting_order", "replacing_id", "entered_inning", "after_play"] as const),
  ...(["is_starter", "is_active", "is_fatigued"] as const),
]);

function rosterStatements(db: D1Database, { id, teams }: GameSetup) {
  const rows = SIDES.flatMap((side) =>
    teams[side].players.map((player) => {
      const { id: player_id, name, unavailable = null } = player;
      return { player_id, source_id: sourceId(player), side, name, unavailable };
    }),
  );
  return writeRosters(db, id, rows);
}

function lineupStatements(db: D1Database, book: Scorebook, undone: boolean) {
  const { setup } = book;
  const rows = lineupRows(book);
  const statements = writeLineups(db, setup.id, rows);
  for (const side of undone ? SIDES : []) {
    const last = rows.findLast((row) => row.side === side)?.number ?? -1;
    const query = "delete from lineups where game_id = ? and side = ? and number > ?";
    statements.push(db.prepare(query).bind(setup.id, side, last));
  }
  return statements;
}

/** Until something is undone or left unfinished no roll is void, and only the fresh events need reading. */
function changedRolls(before: GameState, log: readonly GameEvent[], fresh: readonly GameEvent[]): RollRecord[] {
  const voids = (event: GameEvent) => event.type === "takeback" || (event.type === "game_ended" && event.resigned);
  if (log.some(voids)) return rollRecords(before.setup, log);
  let game = before;
  return fresh.flatMap((event) => {
    const made = newRolls(game, event);
    game = apply(game, event);
    return made;
  });
}

function rollStatements(db: D1Database, { id, teams }: GameSetup, records: readonly RollRecord[]) {
  const rows = records.map(({ n, kind, dice, side, player, play_number, inning, half, outs, bases, void: unused }) => ({
    n,
    kind,
    dice,
    side,
    team_id: teams[side].id,
    player_id: player,
    play_number,
    inning,
    half,
    outs,
    bases,
    void: unused,
  }));
  return writeRolls(db, id, rows);
}

function overrideStatements(db: D1Database, { id, league_id }: GameSetup, { events, marks }: History) {
  const standing = new Set(standingEvents(events));
  const managers: GameState["managers"] = { away: null, home: null };
  const rows: Omit<typeof overrides.$inferSelect, "game_id">[] = [];
  for (const [event, play] of events.entries()) {
    if (play.type === "manager_seated") managers[play.side] = play.manager;
    if (play.type !== "play" || !play.override) continue;
    const { by: side, replaced, chosen } = play.override;
    rows.push({
      ...{ event, league_id, play_number: play.number, inning: play.inning, half: play.half },
      ...{ position: play.check_pos ?? null, side, replaced, chosen, void: !standing.has(play) },
      user_id: managers[side]?.user_id ?? null,
      manager: managers[side]?.name ?? null,
      created_at: marks.find((mark) => mark.length > event)?.at ?? 0,
    });
  }
  return writeOverrides(db, id, rows);
}

const CHANGES_LINEUPS = new Set<GameEvent["type"]>(["game_started", "substitution", "pitcher_tired", "takeback"]);

/** Rosters, lineups, rolls and overrides, for a D1 that has the game as it was `before` the `fresh` events. */
export function detailStatements(
  db: D1Database,
  book: Scorebook,
  before: GameState,
  history: History,
  fresh: readonly GameEvent[],
) {
  const { setup } = before;
  const log = history.events;
  const undone = fresh.some((event) => event.type === "takeback");
  const overridden = fresh.some((event) => event.type === "play" && event.override);
  return [
    ...(fresh.length === log.length ? rosterStatements(db, setup) : []),
    ...(fresh.some((event) => CHANGES_LINEUPS.has(event.type)) ? lineupStatements(db, book, undone) : []),
    ...rollStatements(db, setup, changedRolls(before, log, fresh)),
    ...(undone || overridden ? overrideStatements(db, setup, history) : []),
  ];
}
