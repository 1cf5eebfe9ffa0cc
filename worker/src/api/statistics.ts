import { IdPath, PlayerPath } from "@dugout/shared/protocol/paths";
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
import type { Splits } from "@dugout/shared/scoring/game-lines";
import { type Kind, lowerIsBetter } from "@dugout/shared/scoring/stat-columns";
import { createRoute } from "@hono/zod-openapi";
import { and, eq } from "drizzle-orm";
import { z } from "zod";
import { database } from "../db/database.ts";
import { gameLines } from "../db/schema/statistics.ts";
import { careerOf, leadersOf, listTotals, seasonsOf, statNames } from "../db/statistics-queries.ts";
import type { Env } from "../env.ts";
import { findLeague } from "../season/league.ts";
import { ApiError } from "./api-error.ts";
import { pageOf, readCursor, readPage } from "./paging.ts";
import { replies, router } from "./router.ts";

export const statistics = router();

const tags = ["Statistics"];
const DEFAULT_SORT: Record<Kind, string> = { batting: "pa", pitching: "outs", fielding: "outs" };

/** Fills in what the query left open from the seasons that have games. */
async function chooseSeason(env: Env, id: string, { season, competition }: SeasonQuery): Promise<Season> {
  const [league, played] = await Promise.all([findLeague(database(env), id), seasonsOf(env.DB, id)]);
  const match = played.find(
    (each) => each.season === (season ?? each.season) && each.competition === (competition ?? each.competition),
  );
  return {
    season: match?.season ?? season ?? league.season,
    competition: match?.competition ?? competition ?? "regular",
  };
}

const withoutSplits = <Line extends Splits>({ vs_l, vs_r, ...line }: Line) => line;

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
    request: { params: IdPath },
    responses: replies(Seasons, "Newest first"),
  }),
  async (c) => {
    const { id } = c.req.valid("param");
    const [, seasons] = await Promise.all([findLeague(database(c.env), id), seasonsOf(c.env.DB, id)]);
    return c.json({ seasons }, 200);
  },
);

statistics.openapi(
  createRoute({
    method: "get",
    path: "/leagues/{id}/stats/leaders",
    tags,
    summary: "A season's leaders",
    request: { params: IdPath, query: SeasonQuery },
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
    request: { params: IdPath.extend({ kind: StatKind }), query: TotalsQuery },
    responses: replies(Totals, "A page of players"),
  }),
  async (c) => {
    const { id, kind } = c.req.valid("param");
    const query = c.req.valid("query");
    const sorting = chooseSort(kind, query);
    const offset = readCursor(query.cursor, z.int().min(0)) ?? 0;
    const season = await chooseSeason(c.env, id, query);
    const qualified = query.qualified === "true";
    const listing = { ...query, ...season, ...sorting, qualified, league_id: id, kind, limit: query.limit + 1, offset };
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
    request: { params: PlayerPath },
    responses: replies(Career, "Empty if he has not played"),
  }),
  async (c) => {
    const { id, player_id } = c.req.valid("param");
    const [, career] = await Promise.all([findLeague(database(c.env), id), careerOf(c.env.DB, id, player_id)]);
    return c.json(career, 200);
  },
);

statistics.openapi(
  createRoute({
    method: "get",
    path: "/leagues/{id}/stats/players/{player_id}/games",
    tags,
    summary: "A player's game log",
    request: { params: PlayerPath, query: GameLogQuery },
    responses: replies(GameLog, "Newest first; of every season, unless one is named"),
  }),
  async (c) => {
    const { id, player_id } = c.req.valid("param");
    const { season, competition, ...page } = c.req.valid("query");
    const db = database(c.env);
    await findLeague(db, id);
    const asked = and(
      eq(gameLines.league_id, id),
      eq(gameLines.player_id, player_id),
      season === undefined ? undefined : eq(gameLines.season, season),
      competition && eq(gameLines.competition, competition),
    );
    const { rows, next } = await readPage(
      page,
      { descending: [gameLines.played_at, gameLines.game_id, gameLines.player] },
      (onward) => db.select().from(gameLines).where(and(asked, onward)),
      (row) => [row.played_at, row.game_id, row.player],
    );
    const games = rows.map(({ league_id, player, player_id, name, team_id, team_name, ...line }) => ({
      ...line,
      batting: line.batting && withoutSplits(line.batting),
      pitching: line.pitching && withoutSplits(line.pitching),
    }));
    return c.json({ games, next }, 200);
  },
);
