import { and, desc, eq, inArray, or, sql, type SQL } from "drizzle-orm";
import type { GamesQuery } from "@dugout/shared/protocol/games";
import { z } from "zod";
import { pageOf, readCursor } from "../api/paging.ts";
import type { Viewer } from "../room/viewer.ts";
import type { Database } from "./database.ts";
import { summaryOf } from "./game-summary.ts";
import { games } from "./schema/games.ts";

const Cursor = z.tuple([z.int(), z.int(), z.string()]);

/** D1 binds at most 100 values, and a list of ids is used up to four times. */
const MOST_IDS = 15;

const managedBy = (ids: string[]) => or(inArray(games.away_user_id, ids), inArray(games.home_user_id, ids));

function waitsFor(ids: string[]): SQL<number> {
  const away = and(games.away_to_act.getSQL(), inArray(games.away_user_id, ids));
  const home = and(games.home_to_act.getSQL(), inArray(games.home_user_id, ids));
  return sql<number>`coalesce(${or(away, home)}, 0)`;
}

/** Newest first. A manager's own list starts with the games that wait for him. */
export async function listGames(db: Database, query: GamesQuery, viewer: Viewer) {
  const { league_id, team_id, status, manager, limit } = query;
  const own = viewer.ids.slice(0, MOST_IDS);
  const waiting = manager === "me" ? waitsFor(own) : null;
  const after = readCursor(query.cursor, Cursor);
  const before = (cursor: z.infer<typeof Cursor>) =>
    waiting
      ? sql`(${waiting}, ${games.created_at}, ${games.id}) < (${cursor[0]}, ${cursor[1]}, ${cursor[2]})`
      : sql`(${games.created_at}, ${games.id}) < (${cursor[1]}, ${cursor[2]})`;

  const found = await db
    .select({ game: games, waiting: waiting ?? sql<number>`0` })
    .from(games)
    .where(
      and(
        league_id ? eq(games.league_id, league_id) : undefined,
        team_id ? or(eq(games.away_team_id, team_id), eq(games.home_team_id, team_id)) : undefined,
        status && inArray(games.status, [...new Set(status)]),
        manager ? managedBy(manager === "me" ? own : [manager]) : undefined,
        viewer.admin ? undefined : or(eq(games.visibility, "public"), managedBy(own)),
        after && before(after),
      ),
    )
    .orderBy(...(waiting ? [desc(waiting)] : []), desc(games.created_at), desc(games.id))
    .limit(limit + 1);
  const { rows, next } = pageOf(found, limit, (row) => [row.waiting, row.game.created_at, row.game.id]);
  return { games: rows.map((row) => summaryOf(row.game)), next };
}
