import type { Manager } from "@dugout/shared/game/state";
import type { Challenge } from "@dugout/shared/protocol/lobby";
import { and, eq, inArray } from "drizzle-orm";
import { ApiError } from "../api/api-error.ts";
import { database } from "../db/database.ts";
import { challenges } from "../db/schema/lobby.ts";
import type { Env } from "../env.ts";
import type { User } from "../people/credentials.ts";
import { notAuthorized } from "../people/permissions.ts";
import { createGame, humanManager } from "../room/create-game.ts";
import { type ChallengeRow, isWaiting, noLongerWaiting, NOT_STARTED, readChallenge } from "./challenges.ts";
import { findManager } from "./managers.ts";
import { requireOpenTeam } from "./open-teams.ts";

interface Taker {
  manager: Manager;
  team_id: string;
  /** His own place in the quick-pairing queue, which leads to the same game. */
  ticket?: string;
}

/** Makes the game of a challenge that the caller has just claimed. If that fails, the challenge waits again. */
export async function startGame(env: Env, claimed: ChallengeRow, taker: Taker): Promise<void> {
  const db = database(env);
  const { league_id, seat, resolution, visibility, game_mode, clock_minutes } = claimed;
  let game_id: string;
  try {
    const challenger = await findManager(db, claimed.challenger_id);
    if (!challenger) throw new ApiError(404, "not_found", "The challenger's account is gone.");
    // Teams can change hands while a challenge waits.
    await requireOpenTeam(db, challenger, league_id, claimed.team_id);
    const host = { manager: humanManager(challenger), team_id: claimed.team_id };
    const [home, away] = seat === "home" ? [host, taker] : [taker, host];
    const game = await createGame(env, {
      ...{ league_id, resolution, visibility, game_mode, clock_minutes },
      cardsets: claimed.cardsets ?? undefined,
      home_team_id: home.team_id,
      away_team_id: away.team_id,
      managers: { home: home.manager, away: away.manager },
    });
    game_id = game.id;
  } catch (error) {
    const forAnyone = claimed.kind === "open" || claimed.kind === "quick";
    const waitsAgain = { status: "waiting" as const, closed_at: null, ...(forAnyone && { opponent_id: null }) };
    const ends = { status: "expired" as const, reason: NOT_STARTED };
    await db.batch([
      // Nobody is left to accept a rematch with the computer.
      db
        .update(challenges)
        .set(taker.manager.user_id ? waitsAgain : ends)
        .where(eq(challenges.id, claimed.id)),
      db
        .update(challenges)
        .set(ends)
        .where(eq(challenges.id, taker.ticket ?? "")),
    ]);
    throw error;
  }
  await db
    .update(challenges)
    .set({ game_id })
    .where(inArray(challenges.id, [claimed.id, taker.ticket ?? claimed.id]));
}

/** Of several managers who accept at once, one gets the game. Accepting again gives the same game. */
export async function acceptChallenge(env: Env, user: User, id: string, chosenTeam?: string): Promise<Challenge> {
  const db = database(env);
  const challenge = await readChallenge(db, user, id);
  if (challenge.role === "challenger") throw notAuthorized("You cannot accept your own challenge.");

  if (challenge.status === "waiting") {
    const team_id = challenge.opponent_team_id ?? chosenTeam;
    if (!team_id || team_id === challenge.team.id) {
      throw new ApiError(400, "invalid_request", `Choose a team to face ${challenge.team.name}.`, "team_id");
    }
    await requireOpenTeam(db, user, challenge.league.id, team_id);
    const now = Date.now();
    const [claimed] = await db
      .update(challenges)
      .set({ status: "accepted", opponent_id: user.id, closed_at: now })
      .where(and(eq(challenges.id, id), isWaiting(now)))
      .returning();
    if (claimed) await startGame(env, claimed, { manager: humanManager(user), team_id });
  }

  const after = await readChallenge(db, user, id);
  if (after.status === "accepted" && after.role === "opponent") return after;
  throw noLongerWaiting(after);
}
