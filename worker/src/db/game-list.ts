import { SIDES, type Side } from "@dugout/shared/game/baseball";
import type { GamesQuery } from "@dugout/shared/protocol/games";
import { and, desc, eq, inArray, or, sql, type SQL } from "drizzle-orm";
import { z } from "zod";
import { pageOf, readCursor } from "../api/paging.ts";
import type { Viewer } from "../room/viewer.ts";
import type { Database } from "./database.ts";
import { summaryOf } from "./game-summary.ts";
import { games } from "./schema/games.ts";

/** The part of the list, then the game's time and id. */
const Cursor = z.tuple([z.int(), z.int(), z.string()]);

/** D1 binds at most 100 values, and a list of ids is used up to five times. */
const MOST_IDS = 12;

const seatOf = (side: Side, ids: string[]) => inArray(games[`${side}_user_id`], ids);

const waitsOn = (side: Side, ids: string[]) =>
  and(seatOf(side, ids), inArray(games.status, ["pending", "active"]), eq(games[`${side}_to_act`], true));

/**
 * The list's parts in order, each as the conditions whose games make it up. A manager's games are asked for a seat at a
 * time, because an `or` of his two seats would read and sort his whole career.
 */
function partsOf(manager: string | undefined, own: string[]): (SQL | undefined)[][] {
  if (!manager) return [[undefined]];
  if (manager !== "me") return [SIDES.map((side) => seatOf(side, [manager]))];
  const waiting = SIDES.map((side) => waitsOn(side, own));
  return [waiting, SIDES.map((side) => and(seatOf(side, own), sql`${or(...waiting)} is not true`))];
}

/** Newest first. A manager's own list starts with the games that wait for him. */
export async function listGames(db: Database, query: GamesQuery, viewer: Viewer) {
  const { league_id, team_id, status, manager, limit } = query;
  const own = viewer.ids.slice(0, MOST_IDS);
  const after = readCursor(query.cursor, Cursor);
  const filters = and(
    league_id ? eq(games.league_id, league_id) : undefined,
    team_id ? or(eq(games.away_team_id, team_id), eq(games.home_team_id, team_id)) : undefined,
    status && inArray(games.status, [...new Set(status)]),
    viewer.admin ? undefined : or(eq(games.visibility, "public"), ...SIDES.map((side) => seatOf(side, own))),
  );

  async function read(condition: SQL | undefined, part: number) {
    if (after && part < after[0]) return [];
    // Given several statuses, SQLite would walk all games by age. Unfinished ones are few, and a `+` makes it sort those.
    const few = (manager === "me" && part === 0) || (!!status && status.length > 1 && !status.includes("completed"));
    const age = few ? sql`+${games.created_at}` : games.created_at;
    const older = after?.[0] === part ? sql`(${age}, ${games.id}) < (${after[1]}, ${after[2]})` : undefined;
    const rows = await db
      .select()
      .from(games)
      .where(and(condition, filters, older))
      .orderBy(desc(age), desc(games.id))
      .limit(limit + 1);
    return rows.map((game) => ({ part, game }));
  }

  const reads = partsOf(manager, own).flatMap((conditions, part) => conditions.map((each) => read(each, part)));
  const found = [...new Map((await Promise.all(reads)).flat().map((row) => [row.game.id, row])).values()];
  found.sort((a, b) => a.part - b.part || b.game.created_at - a.game.created_at || (a.game.id < b.game.id ? 1 : -1));
  const { rows, next } = pageOf(found, limit, ({ part, game }) => [part, game.created_at, game.id]);
  return { games: rows.map((row) => summaryOf(row.game)), next };
}
