import { dateOf, dayOf } from "@dugout/shared/league/calendar";
import { IdPath, PlayerPath, TeamPath } from "@dugout/shared/protocol/paths";
import { PlayerList, PlayerProfile, PlayersQuery, TeamProfile } from "@dugout/shared/protocol/players";
import { createRoute } from "@hono/zod-openapi";
import { and, eq, isNull, sql } from "drizzle-orm";
import { z } from "zod";
import { type Database, database } from "../db/database.ts";
import { hisCard, playerOf } from "../db/league-store.ts";
import { cards, players, rosterSpots } from "../db/schema/leagues.ts";
import { injuries, schedule } from "../db/schema/season.ts";
import { restingPitchers } from "../season/availability.ts";
import { findPlayer, listPlayers, noSuchPlayer, searchPlayers } from "../season/directory.ts";
import { gameNumber, ORDER_OF_PLAY, playedBy } from "../season/fixtures.ts";
import { activeIn, findInjuries, hurtOnTeam } from "../season/injuries.ts";
import { findLeague, findTeam, inSeason, type LeagueClock } from "../season/league.ts";
import { keepsRecordsOf, teamsManagedBy } from "../season/managers.ts";
import { pageOf, readCursor } from "./paging.ts";
import { replies, router } from "./router.ts";

export const playerRoutes = router();

const tags = ["Leagues"];

playerRoutes.openapi(
  createRoute({
    method: "get",
    path: "/leagues/{id}/players",
    tags,
    summary: "List a league's players, or find some by typing",
    request: { params: IdPath, query: PlayersQuery },
    responses: replies(PlayerList, "A page of players"),
  }),
  async (c) => {
    const db = database(c.env);
    const { id } = await findLeague(db, c.req.valid("param").id);
    const { q, limit, cursor } = c.req.valid("query");
    if (q !== undefined) {
      const own = await teamsManagedBy(db, c.var.user, id);
      return c.json({ players: await searchPlayers(db, id, q, own, limit), next: null }, 200);
    }
    const found = await listPlayers(db, id, limit + 1, readCursor(cursor, z.string()));
    const { rows, next } = pageOf(found, limit, (player) => player.id);
    return c.json({ players: rows, next }, 200);
  },
);

playerRoutes.openapi(
  createRoute({
    method: "get",
    path: "/leagues/{id}/players/{player_id}",
    tags,
    summary: "A player's ratings, cards, teams and injuries",
    request: { params: PlayerPath },
    responses: replies(PlayerProfile, "The player"),
  }),
  async (c) => {
    const [db, { id, player_id }] = [database(c.env), c.req.valid("param")];
    const [{ teams }, [row], history] = await Promise.all([
      findPlayer(db, id, player_id),
      db
        .select({ player: players, ratings: cards.ratings })
        .from(players)
        .leftJoin(cards, hisCard)
        .where(and(eq(players.league_id, id), eq(players.id, player_id))),
      findInjuries(db, id, eq(injuries.player_id, player_id)),
    ]);
    if (!row) throw noSuchPlayer(player_id);
    const may_keep_records = await keepsRecordsOf(
      db,
      c.var.user,
      id,
      teams.map((team) => team.id),
    );
    const player = playerOf(row.player, row.ratings);
    return c.json({ player, teams, injuries: history.map(({ injury }) => injury), may_keep_records }, 200);
  },
);

async function nextGame(db: Database, league: LeagueClock, teamId: string) {
  const [fixture] = await db
    .select()
    .from(schedule)
    .where(and(inSeason(league), playedBy(teamId), isNull(schedule.home_score)))
    .orderBy(...ORDER_OF_PLAY)
    .limit(1);
  return fixture ? { week: fixture.week, game: await gameNumber(db, fixture) } : null;
}

playerRoutes.openapi(
  createRoute({
    method: "get",
    path: "/leagues/{id}/teams/{team_id}",
    tags,
    summary: "A team's roster with its cards, and who is hurt or resting",
    request: { params: TeamPath },
    responses: replies(TeamProfile, "The roster, in the order in which it was listed"),
  }),
  async (c) => {
    const [db, { id, team_id }] = [database(c.env), c.req.valid("param")];
    const league = await findLeague(db, id);
    const [, spots, hurt, next_game, may_keep_records] = await Promise.all([
      findTeam(db, id, team_id),
      db
        .select({ player: players, ratings: cards.ratings, status: rosterSpots.status })
        .from(rosterSpots)
        .innerJoin(players, and(eq(players.league_id, rosterSpots.league_id), eq(players.id, rosterSpots.player_id)))
        .leftJoin(cards, hisCard)
        .where(and(eq(rosterSpots.league_id, id), eq(rosterSpots.team_id, team_id)))
        .orderBy(sql`${rosterSpots}.rowid`),
      findInjuries(db, id, and(activeIn(league), hurtOnTeam(team_id))),
      nextGame(db, league, team_id),
      keepsRecordsOf(db, c.var.user, id, [team_id]),
    ]);
    const resting = next_game && (await restingPitchers(db, id, league.season, team_id, dayOf(next_game)));
    const roster = spots.map(({ player, ratings, status }) => {
      const ready = resting?.get(player.id);
      const injury = hurt.find(({ injury }) => injury.player_id === player.id)?.injury ?? null;
      return { player: playerOf(player, ratings), status, injury, rests_until: ready ? dateOf(ready) : null };
    });
    return c.json({ roster, next_game, may_keep_records }, 200);
  },
);
