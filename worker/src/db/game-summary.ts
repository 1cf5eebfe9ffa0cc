import { SIDES, type Side } from "@dugout/shared/game/baseball";
import type { GameSummary, SideSummary } from "@dugout/shared/protocol/games";
import { sql } from "drizzle-orm";
import { games } from "./schema/games.ts";

export type GameRow = typeof games.$inferSelect;

export const GAME_TITLE = sql<string>`${games.away_name} || ' at ' || ${games.home_name}`;

function sideOf(row: GameRow, side: Side): SideSummary {
  const [user_id, manager] = [row[`${side}_user_id`], row[`${side}_manager`]];
  return {
    team_id: row[`${side}_team_id`],
    code: row[`${side}_code`],
    name: row[`${side}_name`],
    color: row[`${side}_color`],
    user_id,
    manager,
    computer: manager !== null && user_id === null,
    score: row[`${side}_score`],
  };
}

export function summaryOf(row: GameRow): GameSummary {
  const { id, league_id, scheduled_game_id: fixture_id, game_mode, visibility, resolution, clock_minutes } = row;
  const { status, reason, inning, half, outs, bases, plays, deadline, winner, confirmed } = row;
  const { created_at, started_at, ended_at, updated_at } = row;
  return {
    ...{ id, league_id, fixture_id, game_mode, visibility, resolution, clock_minutes },
    away: sideOf(row, "away"),
    home: sideOf(row, "home"),
    ...{ status, reason, inning, half, outs, bases, plays, deadline, winner, confirmed },
    waiting_on: SIDES.filter((side) => row[`${side}_to_act`]),
    ...{ created_at, started_at, ended_at, updated_at },
  };
}
