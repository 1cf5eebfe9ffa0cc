import { standings } from "@dugout/shared/league/standings";
import { IdPath } from "@dugout/shared/protocol/paths";
import { LeagueHome, SeasonQuery, Standings } from "@dugout/shared/protocol/season";
import { createRoute } from "@hono/zod-openapi";
import { and, desc, eq, isNotNull, max, sql } from "drizzle-orm";
import { database } from "../db/database.ts";
import { leagues, teams } from "../db/schema/leagues.ts";
import { schedule } from "../db/schema/season.ts";
import { isCommissioner } from "../people/permissions.ts";
import { ORDER_OF_PLAY } from "../season/fixtures.ts";
import { currentWeek, findLeague, inSeason } from "../season/league.ts";
import { leagueManagers } from "../season/managers.ts";
import { serviceOf } from "../sync/service.ts";

import { noSuchLeague } from "./api-error.ts";
import { replies, router } from "./router.ts";

export const leagueHome = router();

leagueHome.openapi(
  createRoute({
    method: "get",
    path: "/leagues/{id}",
    tags: ["Leagues"],
    summary: "A league, its teams and their managers, and what the caller is to it",
    request: { params: IdPath },
    responses: replies(LeagueHome, "The league"),
  }),
  async (c) => {
    const [db, leagueId, { user }] = [database(c.env), c.req.valid("param").id, c.var];
    const { id, name, color, second_color, season, week, credit, rules } = leagues;
    const league = await db
      .select({ id, name, color, second_color, season, week, credit, rules })
      .from(leagues)
      .where(eq(id, leagueId))
      .get();
    if (!league) throw noSuchLeague(leagueId);
    const clock = { ...league, season: league.season ?? 0 };
    const [clubs, managers, [last], now, service, commissioner] = await Promise.all([
      db.select().from(teams).where(eq(teams.league_id, leagueId)).orderBy(teams.name, teams.id),
      leagueManagers(db, leagueId),
      db
        .select({ week: max(schedule.week) })
        .from(schedule)
        .where(inSeason(clock)),
      currentWeek(db, clock),
      serviceOf(db, leagueId),
      isCommissioner(db, user, leagueId),
    ]);
    const home: LeagueHome = {
      ...league,
      week: now,
      weeks: last?.week ?? 0,
      service: service?.kind ?? null,
      teams: clubs.map(({ id, code, name, color, circuit, division, description, logo, park }) => ({
        ...{ id, code, name, color, circuit, division, description, logo, park },
        managers: managers.filter(({ team_id }) => team_id === id).map(({ id, name }) => ({ id, name })),
      })),
      viewer: { commissioner, team_ids: managers.filter(({ id }) => user?.ids.includes(id)).map((row) => row.team_id) },
    };
    return c.json(home, 200);
  },
);

leagueHome.openapi(
  createRoute({
    method: "get",
    path: "/leagues/{id}/standings",
    tags: ["Season"],
    summary: "The standings of a regular season, from the scores on its schedule",
    request: { params: IdPath, query: SeasonQuery },
    responses: replies(Standings, "Each division's clubs, the leader first"),
  }),
  async (c) => {
    const db = database(c.env);
    const league = await findLeague(db, c.req.valid("param").id);
    const { season = league.season } = c.req.valid("query");
    const { away_team_id, home_team_id, away_score, home_score } = schedule;
    const [clubs, games, seasons] = await db.batch([
      db
        .select({ id: teams.id, circuit: teams.circuit, division: teams.division })
        .from(teams)
        .where(eq(teams.league_id, league.id))
        .orderBy(teams.name),
      db
        .select({
          away_team_id,
          home_team_id,
          away_score: sql<number>`${away_score}`,
          home_score: sql<number>`${home_score}`,
        })
        .from(schedule)
        .where(
          and(
            inSeason({ id: league.id, season }),
            eq(schedule.season_type, "regular"),
            isNotNull(away_score),
            isNotNull(home_score),
          ),
        )
        .orderBy(...ORDER_OF_PLAY),
      db
        .selectDistinct({ season: schedule.season })
        .from(schedule)
        .where(eq(schedule.league_id, league.id))
        .orderBy(desc(schedule.season)),
    ]);
    return c.json({ season, seasons: seasons.map((row) => row.season), divisions: standings(clubs, games) }, 200);
  },
);
