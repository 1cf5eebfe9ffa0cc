import { LeagueList, TeamList } from "@dugout/shared/protocol/leagues";
import { PageQuery } from "@dugout/shared/protocol/paging";
import { IdPath } from "@dugout/shared/protocol/paths";
import { createRoute } from "@hono/zod-openapi";
import { eq, sql } from "drizzle-orm";
import { database } from "../db/database.ts";
import { leagues, teams } from "../db/schema/leagues.ts";
import { teamManagers } from "../db/schema/users.ts";
import { noSuchLeague } from "./api-error.ts";
import { readPage } from "./paging.ts";
import { replies, router } from "./router.ts";

export const leagueLists = router();

leagueLists.openapi(
  createRoute({
    method: "get",
    path: "/leagues",
    tags: ["Leagues"],
    summary: "List the leagues, oldest first",
    request: { query: PageQuery },
    responses: replies(LeagueList, "A page of leagues"),
  }),
  async (c) => {
    const { id, name, color, second_color, season, week, credit, rules, created_at } = leagues;
    const teamCount = sql<number>`(select count(*) from ${teams} where league_id = ${leagues}.id)`;
    const columns = { id, name, color, second_color, season, week, credit, rules, created_at, teams: teamCount };
    const { rows, next } = await readPage(
      c.req.valid("query"),
      { ascending: [created_at, id] },
      (onward) => database(c.env).select(columns).from(leagues).where(onward),
      (row) => [row.created_at, row.id],
    );
    return c.json({ leagues: rows.map(({ created_at, ...league }) => league), next }, 200);
  },
);

leagueLists.openapi(
  createRoute({
    method: "get",
    path: "/leagues/{id}/teams",
    tags: ["Leagues"],
    summary: "List a league's teams by name",
    request: { params: IdPath },
    responses: replies(TeamList, "Every team, and the credit that the league's data asks for"),
  }),
  async (c) => {
    const leagueId = c.req.valid("param").id;
    const db = database(c.env);
    const { id, code, name, color, division, description, logo, park } = teams;
    const [[league], clubs, managed] = await db.batch([
      db.select({ credit: leagues.credit }).from(leagues).where(eq(leagues.id, leagueId)),
      db
        .select({ id, code, name, color, division, description, logo, park })
        .from(teams)
        .where(eq(teams.league_id, leagueId))
        .orderBy(name, id),
      db.select({ team_id: teamManagers.team_id }).from(teamManagers).where(eq(teamManagers.league_id, leagueId)),
    ]);
    if (!league) throw noSuchLeague(leagueId);
    const owned = new Set(managed.map((row) => row.team_id));
    return c.json({ teams: clubs.map((team) => ({ ...team, owned: owned.has(team.id) })), credit: league.credit }, 200);
  },
);
