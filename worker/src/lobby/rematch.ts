import { otherSide, SIDES } from "@dugout/shared/game/baseball";
import type { GameSummary } from "@dugout/shared/protocol/games";
import type { Challenge } from "@dugout/shared/protocol/lobby";
import { and, eq, lte } from "drizzle-orm";
import { ApiError } from "../api/api-error.ts";
import { type Database, database } from "../db/database.ts";
import { challenges } from "../db/schema/lobby.ts";
import type { Env } from "../env.ts";
import type { User } from "../people/credentials.ts";
import { notAuthorized } from "../people/permissions.ts";
import { readGame, SERVER } from "../room/rooms.ts";
import { acceptChallenge, startGame } from "./accept.ts";
import { findChallenges, freshChallenge, LIFE, readChallenge } from "./challenges.ts";
import { requireOpenTeam } from "./open-teams.ts";

function requireSeat(game: GameSummary, user: User) {
  const seat = SIDES.find((side) => user.ids.includes(game[side].user_id ?? ""));
  if (!seat) throw notAuthorized("Only a game's managers can play its rematch.");
  return seat;
}

/** The latest offer of a rematch of this game. */
export async function rematchOf(db: Database, user: User, game: GameSummary): Promise<Challenge | null> {
  requireSeat(game, user);
  return (await findChallenges(db, user, eq(challenges.rematch_of, game.id)))[0] ?? null;
}

/**
 * Offers the same teams and terms with home and away exchanged, or accepts if the other manager has offered. The computer
 * always accepts. `offered` is true when this call made a new offer to a person.
 */
export async function playAgain(env: Env, user: User, summary: GameSummary) {
  const db = database(env);
  const seat = requireSeat(summary, user);
  // The room is asked, because D1 hears of the last out a few seconds after the managers do.
  const { game } = await readGame(env, summary.id, SERVER);
  const rival = game.managers[otherSide(seat)];
  if (!rival || (game.status !== "completed" && game.status !== "cancelled")) {
    throw new ApiError(409, "game_not_over", "A rematch follows a game between two managers that is over.");
  }
  const { league_id, resolution, visibility, game_mode, clock_minutes } = summary;
  const [team_id, opponent_team_id] = [summary[seat].team_id, summary[otherSide(seat)].team_id];
  await requireOpenTeam(db, user, league_id, team_id);

  const now = Date.now();
  const ofThisGame = eq(challenges.rematch_of, summary.id);
  const [, [made]] = await db.batch([
    db
      .update(challenges)
      .set({ status: "expired", reason: LIFE.rematch.reason, closed_at: now })
      .where(and(ofThisGame, eq(challenges.status, "waiting"), lte(challenges.expires_at, now))),
    db
      .insert(challenges)
      .values({
        ...freshChallenge("rematch", user, now),
        ...{ league_id, team_id, opponent_team_id, resolution, visibility, game_mode, clock_minutes },
        ...(!rival.user_id && { status: "accepted", closed_at: now }),
        seat: otherSide(seat),
        opponent_id: rival.user_id,
        cardsets: game.setup.cardsets ? [...game.setup.cardsets] : null,
        rematch_of: summary.id,
      })
      .onConflictDoNothing()
      .returning(),
  ]);

  if (made) {
    if (!rival.user_id) await startGame(env, made, { manager: rival, team_id: opponent_team_id });
    return { challenge: await readChallenge(db, user, made.id), offered: !!rival.user_id };
  }
  const standing = await rematchOf(db, user, summary);
  if (!standing) throw new ApiError(404, "not_found", "This game's teams are no longer in their league.");
  const challenge = standing.role === "opponent" ? await acceptChallenge(env, user, standing.id) : standing;
  return { challenge, offered: false };
}
