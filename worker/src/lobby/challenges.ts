import type { Challenge } from "@dugout/shared/protocol/lobby";
import { and, desc, eq, gt, inArray, isNull, lte, ne, or, type SQL } from "drizzle-orm";
import { alias } from "drizzle-orm/sqlite-core";
import { ApiError } from "../api/api-error.ts";
import { type Database, database } from "../db/database.ts";
import { leagues, teams } from "../db/schema/leagues.ts";
import { challenges } from "../db/schema/lobby.ts";
import { users } from "../db/schema/users.ts";
import { DAY } from "../durations.ts";
import type { Env } from "../env.ts";
import type { User } from "../people/credentials.ts";
import { randomHex } from "../people/secrets.ts";

export type ChallengeRow = typeof challenges.$inferSelect;
type Kind = Challenge["kind"];

export const LIFE: Record<Kind, { lasts: number; reason: string }> = {
  open: { lasts: DAY, reason: "Nobody took it within a day." },
  direct: { lasts: 7 * DAY, reason: "It was not answered within a week." },
  rematch: { lasts: DAY, reason: "It was not answered within a day." },
  // The page renews its place every few seconds, so nobody is paired with a manager who has left.
  quick: { lasts: 20_000, reason: "The manager stopped waiting." },
};

export const NOT_STARTED = "Its game could not be started.";
/** Far longer than it takes to make a game. */
const START_ALLOWANCE = 5 * 60_000;
const MOST_LISTED = 50;

export const isWaiting = (now: number) => and(eq(challenges.status, "waiting"), gt(challenges.expires_at, now));

/** The columns that every new challenge starts with. */
export function freshChallenge(kind: Kind, challenger: User, now = Date.now()) {
  const times = { created_at: now, expires_at: now + LIFE[kind].lasts };
  return { id: randomHex(8), kind, challenger_id: challenger.id, status: "waiting" as const, ...times };
}

function roleIn(row: ChallengeRow, user: User | null): Challenge["role"] {
  if (user?.ids.includes(row.challenger_id)) return "challenger";
  return row.opponent_id && user?.ids.includes(row.opponent_id) ? "opponent" : null;
}

/** Challenges as one user sees them, newest first. One whose time is up reads as expired before the cron says so. */
export async function findChallenges(db: Database, user: User | null, where: SQL | undefined): Promise<Challenge[]> {
  const opponents = alias(users, "opponents");
  const found = await db
    .select({
      row: challenges,
      league: { id: leagues.id, name: leagues.name },
      challenger: { id: users.id, name: users.name },
      opponent: { id: opponents.id, name: opponents.name },
      team: { id: teams.id, code: teams.code, name: teams.name, color: teams.color },
    })
    .from(challenges)
    .innerJoin(leagues, eq(leagues.id, challenges.league_id))
    .innerJoin(teams, and(eq(teams.league_id, challenges.league_id), eq(teams.id, challenges.team_id)))
    .innerJoin(users, eq(users.id, challenges.challenger_id))
    .leftJoin(opponents, eq(opponents.id, challenges.opponent_id))
    .where(where)
    .orderBy(desc(challenges.created_at))
    .limit(MOST_LISTED);

  return found.map(({ row, ...named }) => {
    const { id, kind, title, seat, opponent_team_id, resolution, visibility, game_mode, clock_minutes } = row;
    const role = roleIn(row, user);
    const lapsed = row.status === "waiting" && row.expires_at <= Date.now();
    return {
      ...{ id, kind, title, seat, opponent_team_id, resolution, visibility, game_mode, clock_minutes, role, ...named },
      status: lapsed ? "expired" : row.status,
      reason: lapsed ? LIFE[kind].reason : row.reason,
      cardsets: row.cardsets,
      game_id: role || visibility === "public" ? row.game_id : null,
      created_at: row.created_at,
      expires_at: row.expires_at,
    };
  });
}

/** An open challenge is for anyone to read. The other kinds are only for those whom they concern. */
export async function readChallenge(db: Database, user: User | null, id: string): Promise<Challenge> {
  const [challenge] = await findChallenges(db, user, eq(challenges.id, id));
  if (!challenge) throw new ApiError(404, "not_found", "There is no such challenge. Check the link.");
  if (challenge.kind === "open" || challenge.role) return challenge;
  throw new ApiError(403, "not_authorized", "This challenge is between two other managers.");
}

/** Those that wait for this user, then his own (for a day after they came to nothing), then the open ones. */
export async function lobbyChallenges(db: Database, user: User | null): Promise<Challenge[]> {
  const now = Date.now();
  const lately = and(
    or(isNull(challenges.closed_at), gt(challenges.closed_at, now - DAY)),
    inArray(challenges.status, ["waiting", "declined", "expired"]),
    gt(challenges.created_at, now - LIFE.direct.lasts - DAY),
    ne(challenges.kind, "quick"),
  );
  const [received, sent, open] = await Promise.all([
    user ? findChallenges(db, user, and(isWaiting(now), inArray(challenges.opponent_id, user.ids))) : [],
    user ? findChallenges(db, user, and(inArray(challenges.challenger_id, user.ids), lately)) : [],
    findChallenges(db, user, and(isWaiting(now), eq(challenges.kind, "open"))),
  ]);
  return [...received, ...sent, ...open.filter((challenge) => !challenge.role)];
}

/** Why a challenge can no longer be answered. */
export function noLongerWaiting({ reason }: Challenge): ApiError {
  return new ApiError(409, "challenge_closed", reason ?? "This challenge has already been taken.");
}

/** Ends a challenge with no game. It loses to an acceptance that came first. */
export async function closeChallenge(db: Database, user: User, id: string, status: "declined" | "withdrawn") {
  const now = Date.now();
  await db
    .update(challenges)
    .set({ status, reason: `${user.name} ${status === "declined" ? "declined" : "withdrew"} it.`, closed_at: now })
    .where(and(eq(challenges.id, id), isWaiting(now)));
  const challenge = await readChallenge(db, user, id);
  if (challenge.status !== status) throw noLongerWaiting(challenge);
  return challenge;
}

/** Records the end of challenges that nobody took, and of any whose Worker died between its acceptance and its game. */
export async function expireChallenges(env: Env, now: number): Promise<void> {
  const db = database(env);
  const expire = (reason: string, ...where: SQL[]) =>
    db
      .update(challenges)
      .set({ status: "expired", reason, closed_at: now })
      .where(and(...where));
  const stranded = [
    eq(challenges.status, "accepted"),
    isNull(challenges.game_id),
    lte(challenges.closed_at, now - START_ALLOWANCE),
  ];
  await db.batch([
    expire(NOT_STARTED, ...stranded),
    ...Object.entries(LIFE).map(([kind, { reason }]) =>
      expire(
        reason,
        eq(challenges.kind, kind as Kind),
        eq(challenges.status, "waiting"),
        lte(challenges.expires_at, now),
      ),
    ),
  ]);
}
