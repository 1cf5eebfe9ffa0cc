import { chartsFor } from "@dugout/shared/charts/charts";
import { INJURY_RATING_FORM, injuryResult, isInjuryRating } from "@dugout/shared/charts/injury";
import { throwDice, total } from "@dugout/shared/dice/roll";
import { seededDice } from "@dugout/shared/dice/seeded";
import { Done } from "@dugout/shared/protocol/auth";
import {
  InjuriesQuery,
  InjuryList,
  InjuryOfferList,
  InjuryRoll,
  NewInjury,
  NewInjuryRoll,
  SavedInjury,
} from "@dugout/shared/protocol/injuries";
import { PageQuery } from "@dugout/shared/protocol/paging";
import { IdPath } from "@dugout/shared/protocol/paths";
import { createRoute } from "@hono/zod-openapi";
import { and, eq, not, sql } from "drizzle-orm";
import { z } from "zod";
import { type Database, database } from "../db/database.ts";
import { leagues, players } from "../db/schema/leagues.ts";
import { injuries, injuryOffers } from "../db/schema/season.ts";
import { audit } from "../people/audit.ts";
import { requireUser } from "../people/permissions.ts";
import { randomHex } from "../people/secrets.ts";
import { findPlayer } from "../season/directory.ts";
import {
  activeIn,
  clearInjury,
  findInjuries,
  findInjury,
  hurtOnTeam,
  INJURY_ORDER,
  recordInjury,
  settleOffer,
  theOffer,
} from "../season/injuries.ts";
import { findLeague } from "../season/league.ts";
import { requireRecordKeeper } from "../season/managers.ts";
import { ApiError } from "./api-error.ts";
import { signedIn } from "./league-guards.ts";
import { pageOf, readCursor, readPage } from "./paging.ts";
import { DONE, jsonBody, replies, router } from "./router.ts";

export const injuryRoutes = router();

const tags = ["Injuries"];

injuryRoutes.openapi(
  createRoute({
    method: "get",
    path: "/leagues/{id}/injuries",
    tags,
    summary: "List injuries, the latest first: a league's or a team's report, or a player's history",
    request: { params: IdPath, query: InjuriesQuery },
    responses: replies(InjuryList, "A page of injuries"),
  }),
  async (c) => {
    const db = database(c.env);
    const league = await findLeague(db, c.req.valid("param").id);
    const { team_id, player_id, active, limit, cursor } = c.req.valid("query");
    const last = readCursor(cursor, z.tuple([z.int(), z.int(), z.int(), z.string()]));
    const where = and(
      team_id ? hurtOnTeam(team_id) : undefined,
      player_id ? eq(injuries.player_id, player_id) : undefined,
      active && (active === "true" ? activeIn(league) : sql`not ${activeIn(league)}`),
      last && sql`${INJURY_ORDER} < ${last}`,
    );
    const { rows, next } = pageOf(await findInjuries(db, league.id, where, limit + 1), limit, ({ key }) => key);
    return c.json({ injuries: rows.map(({ injury }) => injury), next }, 200);
  },
);

injuryRoutes.openapi(
  createRoute({
    method: "post",
    path: "/leagues/{id}/injuries/roll",
    tags,
    summary: "Roll for a player's injury. Anyone may, and nothing is recorded",
    request: { params: IdPath, body: jsonBody(NewInjuryRoll) },
    responses: replies(InjuryRoll, "Three dice, read on the league's chart"),
  }),
  async (c) => {
    const db = database(c.env);
    const { id } = await findLeague(db, c.req.valid("param").id);
    const asked = c.req.valid("json");
    const player = await findPlayer(db, id, asked.player_id);
    const [his] = await db
      .select({ rating: players.injury_rating, charts: leagues.charts })
      .from(players)
      .innerJoin(leagues, eq(leagues.id, players.league_id))
      .where(and(eq(players.league_id, id), eq(players.id, player.id)));
    const rating = asked.rating ?? his?.rating;
    if (!rating || !isInjuryRating(rating)) {
      const has = rating ? `the injury rating "${rating}"` : "no injury rating";
      throw new ApiError(400, "invalid_rating", `${player.name} has ${has}. ${INJURY_RATING_FORM}`, "rating");
    }
    const roll = throwDice(seededDice(randomHex(32), { away: "", home: "" }), 0, "injury");
    return c.json(
      { rating, dice: [...roll.dice], result: injuryResult(chartsFor(his?.charts), rating, total(roll)) },
      200,
    );
  },
);

injuryRoutes.openapi(
  createRoute({
    method: "post",
    path: "/leagues/{id}/injuries",
    tags,
    summary: "Record an injury, as his team's manager or a commissioner",
    middleware: signedIn,
    request: { params: IdPath, body: jsonBody(NewInjury) },
    responses: replies(SavedInjury, "It is recorded here, and at the league's service unless that failed"),
  }),
  async (c) => {
    const [db, user, hurt] = [database(c.env), requireUser(c), c.req.valid("json")];
    const league = await findLeague(db, c.req.valid("param").id);
    const player = await findPlayer(db, league.id, hurt.player_id);
    await requireRecordKeeper(
      db,
      user,
      league.id,
      player.teams.map(({ id }) => id),
    );
    return c.json(await recordInjury(c.env, user, league, player, hurt), 200);
  },
);

injuryRoutes.openapi(
  createRoute({
    method: "post",
    path: "/leagues/{id}/injuries/{injury_id}/clear",
    tags,
    summary: "Clear an injury, as his team's manager or a commissioner. It stays in his history",
    request: { params: IdPath.extend({ injury_id: z.string() }) },
    responses: replies(SavedInjury, "He can play"),
  }),
  async (c) => {
    const [db, user, { id, injury_id }] = [database(c.env), requireUser(c), c.req.valid("param")];
    const injury = await findInjury(db, id, injury_id);
    await requireRecordKeeper(db, user, id, injury.team_ids);
    return c.json(await clearInjury(c.env, user, id, injury), 200);
  },
);

async function openOffers(db: Database, leagueId: string, page: PageQuery): Promise<InjuryOfferList> {
  const number = sql<number>`${injuryOffers}.rowid`;
  const { rows, next } = await readPage(
    page,
    { descending: [number] },
    (onward) =>
      db
        .select({ offer: injuryOffers, player_name: players.name, number })
        .from(injuryOffers)
        .innerJoin(players, and(eq(players.league_id, injuryOffers.league_id), eq(players.id, injuryOffers.player_id)))
        .where(and(eq(injuryOffers.league_id, leagueId), not(injuryOffers.settled), onward)),
    (row) => [row.number],
  );
  const offers = rows.map(({ offer: { game_id, player_id, team_id, games, week, game_num }, player_name }) => {
    return {
      game_id,
      player_id,
      player_name,
      team_id,
      games,
      hurt: week && game_num ? { week, game: game_num } : null,
    };
  });
  return { offers, next };
}

injuryRoutes.openapi(
  createRoute({
    method: "get",
    path: "/leagues/{id}/injury-offers",
    tags,
    summary: "List the injuries that were rolled in games, and are not yet recorded or dismissed",
    request: { params: IdPath, query: PageQuery },
    responses: replies(InjuryOfferList, "The latest first"),
  }),
  async (c) => {
    const db = database(c.env);
    return c.json(await openOffers(db, (await findLeague(db, c.req.valid("param").id)).id, c.req.valid("query")), 200);
  },
);

injuryRoutes.openapi(
  createRoute({
    method: "delete",
    path: "/leagues/{id}/injury-offers/{game_id}/{player_id}",
    tags,
    summary: "Dismiss an injury that was rolled in a game, as his team's manager or a commissioner",
    request: { params: IdPath.extend({ game_id: z.string(), player_id: z.string() }) },
    responses: replies(Done, "Dismissed"),
  }),
  async (c) => {
    const [db, user, { id, game_id, player_id }] = [database(c.env), requireUser(c), c.req.valid("param")];
    const offer = await db
      .select()
      .from(injuryOffers)
      .where(theOffer(id, game_id, player_id))
      .get();
    if (!offer) throw new ApiError(404, "not_found", "That game offered no injury for this player.");
    await requireRecordKeeper(db, user, id, [offer.team_id]);
    await db.batch([
      settleOffer(db, id, game_id, player_id),
      audit(db, user, {
        action: "injury_dismissed",
        league_id: id,
        target: player_id,
        details: { game_id, games: offer.games },
      }),
    ]);
    return c.json(DONE, 200);
  },
);
