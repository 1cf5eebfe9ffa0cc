import type { Resolution } from "@dugout/shared/game/setup";
import type { Challenge, NewChallenge } from "@dugout/shared/protocol/lobby";
import { and, eq, inArray } from "drizzle-orm";
import { ApiError } from "../api/api-error.ts";
import type { Database } from "../db/database.ts";
import { leagues } from "../db/schema/leagues.ts";
import { challenges } from "../db/schema/lobby.ts";
import type { User } from "../people/credentials.ts";
import { freshChallenge, isWaiting, readChallenge } from "./challenges.ts";
import { findManager } from "./managers.ts";
import { openTeams, requireOpenTeam } from "./open-teams.ts";

/** Enough for a manager with a whole division to play, and too few to fill the lobby. */
export const MOST_WAITING = 10;

async function requireOpponent(
  db: Database,
  user: User,
  { opponent_id, league_id, team_id }: NewChallenge & { opponent_id: string },
) {
  const opponent = await findManager(db, opponent_id);
  if (!opponent) throw new ApiError(404, "not_found", "There is no such manager.", "opponent_id");
  if (opponent.id === user.id)
    throw new ApiError(400, "invalid_request", "You cannot challenge yourself.", "opponent_id");
  if ((await openTeams(db, opponent.id, league_id)).every((id) => id === team_id)) {
    throw new ApiError(400, "invalid_request", `${opponent.name} has no team to manage in this league.`, "opponent_id");
  }
  return opponent.id;
}

/** Checked when the offer is made, so that the refusal goes to the one who can change it. */
export async function requireResolution(db: Database, leagueId: string, asked?: Resolution): Promise<Resolution> {
  const league = await db.select({ rules: leagues.rules }).from(leagues).where(eq(leagues.id, leagueId)).get();
  const allowed = league?.rules.resolutions ?? [];
  const resolution = allowed.find((each) => !asked || each === asked);
  if (resolution) return resolution;
  const kind = allowed.includes("manual") ? "manual" : "automatic";
  throw new ApiError(400, "invalid_request", `This league plays only ${kind} games.`, "resolution");
}

export async function offerChallenge(db: Database, user: User, terms: NewChallenge): Promise<Challenge> {
  await requireOpenTeam(db, user, terms.league_id, terms.team_id);
  const opponent_id =
    terms.opponent_id && (await requireOpponent(db, user, { ...terms, opponent_id: terms.opponent_id }));
  const resolution = await requireResolution(db, terms.league_id, terms.resolution);
  const waiting = await db.$count(challenges, and(isWaiting(Date.now()), inArray(challenges.challenger_id, user.ids)));
  if (waiting >= MOST_WAITING) {
    throw new ApiError(409, "too_many_challenges", `You have ${MOST_WAITING} challenges waiting. Withdraw one first.`);
  }
  const row = { ...terms, opponent_id, resolution, ...freshChallenge(opponent_id ? "direct" : "open", user) };
  await db.insert(challenges).values(row);
  return readChallenge(db, user, row.id);
}
