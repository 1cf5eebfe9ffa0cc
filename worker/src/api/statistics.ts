import {
  Career,
  GameLog,
  GameLogQuery,
  Leaders,
  type Season,
  SeasonQuery,
  Seasons,
  StatKind,
  Totals,
  TotalsQuery,
} from "@dugout/shared/protocol/statistics";
import { type Kind, lowerIsBetter } from "@dugout/shared/scoring/stat-columns";
import { createRoute } from "@hono/zod-openapi";
import { and, desc, eq, sql } from "drizzle-orm";
import { z } from "zod";
import { database } from "../db/database.ts";
import { leagues } from "../db/schema/leagues.ts";
import { gameLines } from "../db/schema/statistics.ts";
import { careerOf, leadersOf, listTotals, seasonsOf, statNames } from "../db/statistics-queries.ts";
import type { Env } from "../env.ts";
import { ApiError } from "./api-error.ts";
import { pageOf, readCursor } from "./paging.ts";
import { replies, router } from "./router.ts";

export const statistics = router();

const tags = ["Statistics"];
const League = z.object({ id: z.string() });
const Player = League.extend({ player_id: z.string() });
const DEFAULT_SORT: Record<Kind, string> = { batting: "pa", pitching: "outs", fielding: "outs" };

async function requireLeague(env: Env, id: string): Promise<{ season: number | null }> {
  const league = await database(env).select({ season: leagues.season }).from(leagues).where(eq(leagues.id, id)).get();
  if (!league) throw new ApiError(404, "not_found", `There is no league ${id}.`);
  return league;
}

/** Fills in what the query left open from the seasons that have games. */
async function chooseSeason(env: Env, id: string, { season, competition }: SeasonQuery): Promise<Season> {
  const [league, played] = await Promise.all([requireLeague(env, id), seasonsOf(env.DB, id)]);
  const match = played.find(
    (each) => each.season === (season ?? each.season) && each.competition === (competition ?? each.competition),
  );
  return {
    season: match?.season ?? season ?? league.season ?? 0,
    competition: match?.competition ?? competition ?? "regular",
  };
}

function chooseSort(kind: Kind, { split, position, sort, order }: TotalsQuery) {
  const refuse = (field: string, message: string) => new ApiError(400, "invalid_request", message, field);
  if (split && kind === "fielding") throw refuse("split", "Fielding has no platoon splits.");
  if (position && kind !== "fielding") throw refuse("position", "Only fielding is listed by position.");
  const known = ["name", ...statNames(kind, split)];
  const key = sort ?? (split ? "pa" : DEFAULT_SORT[kind]);
  if (!known.includes(key)) throw refuse("sort", `This list sorts by one of ${known.join(", ")}.`);
  return { sort: key, order: order ?? (key === "name" || lowerIsBetter(kind, key) ? "asc" : "desc") } as const;
}

statistics.openapi(
  createRoute({
    method: "get",
    path: "/leagues/{id}/stats",
    tags,
    summary: "The seasons that have statistics",
    request: { params: League },
    responses: replies(Seasons, "Newest first"),
  }),
  async (c) => {
    const { id } = c.req.valid("param");
    const [, seasons] = await Promise.all([requireLeague(c.env, id), seasonsOf(c.env.DB, id)]);
    return c.json({ seasons }, 200);
  },
);

statistics.openapi(
  createRoute({
    method: "get",
    path: "/leagues/{id}/stats/leaders",
    tags,
    summary: "A season's leaders",
    request: { params: League, query: SeasonQuery },
    responses: replies(Leaders, "The top five in each category"),
  }),
  async (c) => {
    const { id } = c.req.valid("param");
    const season = await chooseSeason(c.env, id, c.req.valid("query"));
    return c.json({ ...season, leaders: await leadersOf(c.env.DB, id, season) }, 200);
  },
);

statistics.openapi(
  createRoute({
    method: "get",
    path: "/leagues/{id}/stats/{kind}",
    tags,
    summary: "A season's batting, pitching or fielding totals, or a platoon split of them",
    request: { params: League.extend({ kind: StatKind }), query: TotalsQuery },
    responses: replies(Totals, "A page of players"),
  }),
  async (c) => {
    const { id, kind } = c.req.valid("param");
    const query = c.req.valid("query");
    const sorting = chooseSort(kind, query);
    const offset = readCursor(query.cursor, z.int().min(0)) ?? 0;
    const season = await chooseSeason(c.env, id, query);
    const listing = { ...query, ...season, ...sorting, league_id: id, kind, limit: query.limit + 1, offset };
    const { rows, next } = pageOf(await listTotals(c.env.DB, listing), query.limit, () => offset + query.limit);
    return c.json({ ...season, ...sorting, players: rows, next }, 200);
  },
);

statistics.openapi(
  createRoute({
    method: "get",
    path: "/leagues/{id}/stats/players/{player_id}",
    tags,
    summary: "A player's totals and platoon splits, season by season",
    request: { params: Player },
    responses: replies(Career, "Empty if he has not played"),
  }),
  async (c) => {
    const { id, player_id } = c.req.valid("param");
    const [, career] = await Promise.all([requireLeague(c.env, id), careerOf(c.env.DB, id, player_id)]);
    return c.json(career, 200);
  },
);

statistics.openapi(
  createRoute({
    method: "get",
    path: "/leagues/{id}/stats/players/{player_id}/games",
    tags,
    summary: "A player's game log",
    request: { params: Player, query: GameLogQuery },
    responses: replies(GameLog, "Newest first; of every season, unless one is named"),
  }),
  async (c) => {
    const { id, player_id } = c.req.valid("param");
    const { season, competition, limit, cursor } = c.req.valid("query");
    const after = readCursor(cursor, z.tuple([z.number(), z.string(), z.string()]));
    await requireLeague(c.env, id);
    const { played_at, game_id, player } = gameLines;
    const found = await database(c.env)
      .select()
      .from(gameLines)
      .where(
        and(
          eq(gameLines.league_id, id),
          eq(gameLines.player_id, player_id),
          season === undefined ? undefined : eq(gameLines.season, season),
          competition && eq(gameLines.competition, competition),
          after && sql`(${played_at}, ${game_id}, ${player}) < ${after}`,
        ),
      )
      .orderBy(desc(played_at), desc(game_id), desc(player))
      .limit(limit + 1);
    const { rows, next } = pageOf(found, limit, (row) => [row.played_at, row.game_id, row.player]);
    return c.json({ games: rows, next }, 200);
  },
);
