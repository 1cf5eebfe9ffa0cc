import { formatDate, injuryDates } from "@dugout/shared/league/calendar";
import type { Injury, NewInjury, SavedInjury } from "@dugout/shared/protocol/injuries";
import type { ListedPlayer } from "@dugout/shared/protocol/players";
import { and, desc, eq, sql, type SQL } from "drizzle-orm";
import { ApiError } from "../api/api-error.ts";
import { type Database, database } from "../db/database.ts";
import { players, rosterSpots } from "../db/schema/leagues.ts";
import { injuries, injuryOffers } from "../db/schema/season.ts";
import type { Env } from "../env.ts";
import { audit } from "../people/audit.ts";
import type { User } from "../people/credentials.ts";
import { sendInjuries } from "../sync/syncs.ts";
import { serviceOf } from "../sync/service.ts";
import type { LeagueClock } from "./league.ts";

const hisSpots = sql`${rosterSpots} spot
  where spot.league_id = ${injuries}.league_id and spot.player_id = ${injuries}.player_id`;

export const hurtOnTeam = (teamId: string): SQL => sql`exists (select 1 from ${hisSpots} and spot.team_id = ${teamId})`;
export const activeIn = ({ season }: LeagueClock) => and(eq(injuries.season, season), eq(injuries.is_active, true));

/** The order of every list of injuries, backwards. */
export const INJURY_ORDER = [injuries.season, injuries.start_week, injuries.start_game, injuries.id];

/** The latest first. `key` is each one's place in that order. */
export async function findInjuries(db: Database, leagueId: string, where: SQL | undefined, limit = 500) {
  const team_ids = sql<string>`(select json_group_array(spot.team_id) from ${hisSpots})`;
  const rows = await db
    .select({ row: injuries, name: players.name, team_ids })
    .from(injuries)
    .leftJoin(players, and(eq(players.league_id, injuries.league_id), eq(players.id, injuries.player_id)))
    .where(and(eq(injuries.league_id, leagueId), where))
    .orderBy(...INJURY_ORDER.map(desc))
    .limit(limit);
  return rows.map(({ row, name, team_ids }) => {
    const { id, player_id, season, is_active, unsent, game_id } = row;
    const injury: Injury = {
      id,
      player_id,
      player_name: name ?? `Player ${player_id}`,
      team_ids: JSON.parse(team_ids),
      season,
      games: row.total_games,
      starts: formatDate({ week: row.start_week, game: row.start_game }),
      returns: formatDate({ week: row.end_week, game: row.end_game }),
      is_active,
      unsent,
      game_id,
    };
    return { injury, key: [season, row.start_week, row.start_game, id] };
  });
}

export async function findInjury(db: Database, leagueId: string, id: string): Promise<Injury> {
  const [found] = await findInjuries(db, leagueId, eq(injuries.id, id), 1);
  if (!found) throw new ApiError(404, "not_found", `This league has no injury "${id}".`);
  return found.injury;
}

const goesToService = async (db: Database, leagueId: string) => (await serviceOf(db, leagueId))?.kind === "sba";

/** D1 has the change first, so a service that is down loses nothing. */
async function passOn(env: Env, leagueId: string, id: string, unsent: boolean): Promise<SavedInjury> {
  const service_problem = unsent ? (await sendInjuries(env, leagueId)).problem : null;
  return { injury: await findInjury(database(env), leagueId, id), service_problem };
}

export async function recordInjury(env: Env, user: User, league: LeagueClock, player: ListedPlayer, hurt: NewInjury) {
  const db = database(env);
  const { start, back } = injuryDates(hurt, hurt.games);
  const [id, league_id, unsent] = [crypto.randomUUID(), league.id, await goesToService(db, league.id)];
  const details = { player: player.name, games: hurt.games, returns: formatDate(back) };
  try {
    await db.batch([
      db.insert(injuries).values({
        league_id,
        id,
        player_id: player.id,
        season: league.season,
        total_games: hurt.games,
        start_week: start.week,
        start_game: start.game,
        end_week: back.week,
        end_game: back.game,
        is_active: true,
        unsent,
        game_id: hurt.game_id,
      }),
      settleOffer(db, league_id, hurt.game_id ?? "", player.id),
      audit(db, user, { action: "injury_recorded", league_id, target: player.id, details }),
    ]);
  } catch (error) {
    // The unique index is the rule, so two managers who record at once cannot both succeed.
    const [active] = await findInjuries(db, league_id, and(activeIn(league), eq(injuries.player_id, player.id)), 1);
    if (!active) throw error;
    const message = `${player.name} is already out until ${active.injury.returns}. Clear that injury first.`;
    throw new ApiError(409, "already_injured", message, "player_id");
  }
  return passOn(env, league_id, id, unsent);
}

export async function clearInjury(env: Env, user: User, league_id: string, injury: Injury): Promise<SavedInjury> {
  if (!injury.is_active) return { injury, service_problem: null };
  const db = database(env);
  const unsent = await goesToService(db, league_id);
  await db.batch([
    db
      .update(injuries)
      .set({ is_active: false, unsent })
      .where(and(eq(injuries.league_id, league_id), eq(injuries.id, injury.id))),
    audit(db, user, {
      action: "injury_cleared",
      league_id,
      target: injury.player_id,
      details: { player: injury.player_name },
    }),
  ]);
  return passOn(env, league_id, injury.id, unsent);
}

export const theOffer = (leagueId: string, gameId: string, playerId: string) =>
  and(eq(injuryOffers.league_id, leagueId), eq(injuryOffers.game_id, gameId), eq(injuryOffers.player_id, playerId));

export const settleOffer = (db: Database, leagueId: string, gameId: string, playerId: string) =>
  db
    .update(injuryOffers)
    .set({ settled: true })
    .where(theOffer(leagueId, gameId, playerId));
