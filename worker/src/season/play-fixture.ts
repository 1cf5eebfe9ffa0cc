import { otherSide, type Side, SIDES } from "@dugout/shared/game/baseball";
import type { Game } from "@dugout/shared/game/state";
import type { FixtureGame, PlayFixture } from "@dugout/shared/protocol/season";
import { and, eq, isNotNull, isNull, sql } from "drizzle-orm";
import { ApiError } from "../api/api-error.ts";
import { cardsetsOf } from "../db/cardsets.ts";
import { type Database, database } from "../db/database.ts";
import { leagues } from "../db/schema/leagues.ts";
import { schedule } from "../db/schema/season.ts";
import type { Env } from "../env.ts";
import type { User } from "../people/credentials.ts";
import { notAuthorized } from "../people/permissions.ts";
import { computerManager, createGame, type GameOptions, humanManager } from "../room/create-game.ts";
import { adminCommand, readGame, SERVER } from "../room/rooms.ts";
import { findFixture, type FixtureRow, gameNumber, playedBy, theFixture } from "./fixtures.ts";
import { findLeague, findTeam, inSeason, type LeagueClock } from "./league.ts";
import { leagueManagers } from "./managers.ts";

type Terms = Pick<GameOptions, "managers" | "resolution" | "clock_minutes" | "cardsets">;

const conflict = (code: string, message: string) => new ApiError(409, code, message);

/** The game under way for a fixture. One that was cancelled leaves it free. */
async function gameUnderWay(env: Env, { game_id, home_score }: FixtureRow): Promise<{ id: string; game: Game } | null> {
  const game = game_id && home_score === null ? (await readGame(env, game_id, SERVER)).game : null;
  if (home_score !== null || game?.status === "completed")
    throw conflict("already_played", "This game has been played.");
  return game_id && game && game.status !== "cancelled" ? { id: game_id, game } : null;
}

/** The rotation takes turns by the club's games so far. A game falls back on the first who is fit. */
async function probableStarter(db: Database, { league_id, season, ...fixture }: FixtureRow, side: Side) {
  const teamId = fixture[`${side}_team_id`];
  const { rotation } = await findTeam(db, league_id, teamId);
  if (!rotation?.length) return undefined;
  const begun = sql`coalesce(${schedule.game_id}, ${schedule.home_score})`;
  const games = await db.$count(schedule, and(inSeason({ id: league_id, season }), playedBy(teamId), isNotNull(begun)));
  return rotation[games % rotation.length];
}

/** In a league with cardsets, a scheduled game takes those that are legal in ranked play unless it lists its own. */
async function rankedCardsets(db: Database, league: LeagueClock): Promise<string[] | undefined> {
  const [row] = await db.select({ rules: leagues.rules }).from(leagues).where(eq(leagues.id, league.id));
  if (!row?.rules.cardsets) return undefined;
  return (await cardsetsOf(db, league.id)).filter(({ ranked_legal }) => ranked_legal).map(({ id }) => id);
}

/** Of two managers who tap at once, the first to link his game to the fixture keeps it, and the other's is cancelled. */
async function startGame(env: Env, fixture: FixtureRow, terms: Terms): Promise<string> {
  const db = database(env);
  const { league_id, away_team_id, home_team_id } = fixture;
  const league = await findLeague(db, league_id);
  if (fixture.season !== league.season) throw conflict("season_over", "This game belongs to a season that is over.");
  const [game_num, cardsets, away, home] = await Promise.all([
    gameNumber(db, fixture),
    terms.cardsets ?? rankedCardsets(db, league),
    probableStarter(db, fixture, "away"),
    probableStarter(db, fixture, "home"),
  ]);
  const sameGame = fixture.game_id ? eq(schedule.game_id, fixture.game_id) : isNull(schedule.game_id);
  const change = (values: Partial<FixtureRow>) =>
    db
      .update(schedule)
      .set(values)
      .where(and(theFixture(fixture), isNull(schedule.home_score), sameGame));

  // Its number is its date, which decides who is hurt or resting.
  if (fixture.game_num === null) await change({ game_num });
  const scheduled = { scheduled_game_id: fixture.id, game_mode: "ranked", starters: { away, home } } as const;
  const { id } = await createGame(env, {
    league_id,
    away_team_id,
    home_team_id,
    ...scheduled,
    ...terms,
    cardsets,
  }).catch(async (error: unknown) => {
    if (fixture.game_num === null) await change({ game_num: null });
    throw error;
  });
  await change({ game_id: id, game_num });
  if ((await findFixture(db, league_id, fixture.id)).game_id === id) return id;
  await adminCommand(env, id, { type: "cancel", reason: "It was started twice." });
  throw conflict("already_started", "Somebody has just started this game. Try again to join it.");
}

/**
 * Starts a scheduled game, or seats the caller in it. An owned team's first manager is seated at once, and his partner
 * can take the seat over. A team with no owner is for whoever comes first.
 */
export async function playFixture(env: Env, user: User, fixture: FixtureRow, asked: PlayFixture): Promise<FixtureGame> {
  const everyone = await leagueManagers(database(env), fixture.league_id);
  const owners = (side: Side) => everyone.filter(({ team_id }) => team_id === fixture[`${side}_team_id`]);
  const isHis = (side: Side) => owners(side).some(({ id }) => user.ids.includes(id));
  const own = SIDES.filter(isHis);
  const allowed = own.length ? own : SIDES.filter((side) => owners(side).length === 0);
  if (!allowed.length) throw notAuthorized("Only these two teams' managers can play this game.");
  if (asked.seat && !allowed.includes(asked.seat))
    throw notAuthorized("That team is not yours to manage in this game.");
  const wanted = asked.seat ? [asked.seat] : allowed;

  const underWay = await gameUnderWay(env, fixture);
  if (underWay) {
    const { id, game } = underWay;
    const seated = SIDES.find((side) => user.ids.includes(game.managers[side]?.user_id ?? ""));
    if (seated) return { id, seat: seated };
    const isPartners = (side: Side) => isHis(side) && game.managers[side]?.ai_difficulty === null;
    const seat = wanted.find((side) => !game.managers[side]) ?? wanted.find(isPartners);
    if (!seat) throw conflict("seat_taken", "That seat is taken. You can watch the game.");
    await adminCommand(env, id, { type: "seat_manager", side: seat, manager: humanManager(user) });
    return { id, seat };
  }

  const [seat, second] = wanted;
  if (!seat || second) throw new ApiError(400, "invalid_request", "Say which team you will manage.", "seat");
  const rivals = owners(otherSide(seat));
  const rival = rivals.find(({ id }) => !user.ids.includes(id));
  if (asked.opponent === "computer" && rivals.length) {
    throw notAuthorized("That team has a manager. Only a commissioner can hand its game to the computer.");
  }
  const opponent = asked.opponent === "computer" ? computerManager() : rival ? humanManager(rival) : null;
  const managers = { away: opponent, home: opponent, [seat]: humanManager(user) };
  const { resolution, clock_minutes, cardsets } = asked;
  return { id: await startGame(env, fixture, { managers, resolution, clock_minutes, cardsets }), seat };
}

/** The computer takes both seats: of a new game, or of the automatic one that the managers left unfinished. */
export async function computerPlays(env: Env, fixture: FixtureRow): Promise<string> {
  const underWay = await gameUnderWay(env, fixture);
  const managers = { away: computerManager(), home: computerManager() };
  if (!underWay) return startGame(env, fixture, { managers, resolution: "auto" });

  const { id, game } = underWay;
  if (game.setup.resolution === "auto") {
    for (const side of SIDES) await adminCommand(env, id, { type: "seat_manager", side, manager: managers[side] });
    if (game.status === "paused") await adminCommand(env, id, { type: "resume" });
    return id;
  }
  if (game.plays > 0) {
    throw conflict(
      "manual_game",
      "The computer cannot finish a manual game. Void that game, and it can play a new one.",
    );
  }
  // The new game comes first, so that the managers keep theirs if the league has no cards to play it with.
  const replacement = await startGame(env, fixture, { managers, resolution: "auto" });
  await adminCommand(env, id, { type: "cancel", reason: "A commissioner had the computer play it." });
  return replacement;
}
