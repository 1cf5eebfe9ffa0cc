import type { Challenge } from "@dugout/shared/protocol/lobby";
import { and, eq, exists, inArray, ne, notInArray, sql } from "drizzle-orm";
import { type Database, database } from "../db/database.ts";
import { challenges } from "../db/schema/lobby.ts";
import type { Env } from "../env.ts";
import type { User } from "../people/credentials.ts";
import { humanManager } from "../room/create-game.ts";
import { startGame } from "./accept.ts";
import { freshChallenge, isWaiting, LIFE, readChallenge } from "./challenges.ts";
import { requireResolution } from "./offer.ts";
import { openTeams, requireOpenTeam } from "./open-teams.ts";

/** Strangers play live, and the clock keeps one who walks away from holding up the other. */
const QUICK_TERMS = {
  seat: "home",
  resolution: "auto",
  visibility: "public",
  game_mode: "friendly",
  clock_minutes: 2,
} as const;

/**
 * Pairs the caller with whoever has waited longest in this league, or queues him. It is one batch, and so one transaction:
 * two managers who arrive together cannot miss each other, and nobody gets two games.
 */
export async function seekPairing(env: Env, user: User, league_id: string, team_id: string): Promise<Challenge> {
  const db = database(env);
  await requireOpenTeam(db, user, league_id, team_id);
  await requireResolution(db, league_id, QUICK_TERMS.resolution);
  const otherTeam = (await openTeams(db, user.id, league_id)).find((id) => id !== team_id);
  const now = Date.now();
  const ticket = { ...QUICK_TERMS, league_id, team_id, ...freshChallenge("quick", user, now) };

  const queued = and(eq(challenges.kind, "quick"), isWaiting(now));
  const longestWaiting = db
    .select({ id: challenges.id })
    .from(challenges)
    .where(
      and(
        queued,
        eq(challenges.league_id, league_id),
        notInArray(challenges.challenger_id, user.ids),
        otherTeam ? undefined : ne(challenges.team_id, team_id),
      ),
    )
    .orderBy(challenges.created_at, sql`rowid`)
    .limit(1);
  const paired = { status: "accepted", closed_at: now } as const;

  const [, , , [claimed]] = await db.batch([
    db
      .update(challenges)
      .set({ status: "withdrawn", reason: "You asked for a game somewhere else.", closed_at: now })
      .where(and(queued, inArray(challenges.challenger_id, user.ids))),
    db.insert(challenges).values(ticket),
    db
      .update(challenges)
      .set(paired)
      .where(and(eq(challenges.id, ticket.id), exists(longestWaiting))),
    db
      .update(challenges)
      .set({ ...paired, opponent_id: user.id })
      .where(inArray(challenges.id, longestWaiting))
      .returning(),
  ]);

  if (claimed) {
    const team = claimed.team_id === team_id && otherTeam ? otherTeam : team_id;
    await startGame(env, claimed, { manager: humanManager(user), team_id: team, ticket: ticket.id });
  }
  return readChallenge(db, user, ticket.id);
}

/** Keeps the caller's place in the queue, and tells him when he has been paired. */
export async function keepPlace(db: Database, user: User, id: string): Promise<Challenge> {
  const now = Date.now();
  const { lasts } = LIFE.quick;
  const his = and(eq(challenges.id, id), eq(challenges.kind, "quick"), inArray(challenges.challenger_id, user.ids));
  await db
    .update(challenges)
    .set({ expires_at: now + lasts })
    // Only once a third of its time is gone, so that most polls write nothing.
    .where(and(his, isWaiting(now), sql`${challenges.expires_at} < ${now + (lasts * 2) / 3}`));
  return readChallenge(db, user, id);
}
