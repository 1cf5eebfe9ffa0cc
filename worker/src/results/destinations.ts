import { eq } from "drizzle-orm";
import type { Database } from "../db/database.ts";
import { games } from "../db/schema/games.ts";
import { leagueServices, leagueWebhooks, results } from "../db/schema/services.ts";

export type ResultRow = typeof results.$inferSelect;

/** A game, how far its result has got, and where it has to go. Null for an unknown game. */
export async function destinationsOf(db: Database, gameId: string) {
  const found = await db
    .select({ game: games, result: results, kind: leagueServices.kind, webhook: leagueWebhooks.league_id })
    .from(games)
    .leftJoin(results, eq(results.game_id, games.id))
    .leftJoin(leagueServices, eq(leagueServices.league_id, games.league_id))
    .leftJoin(leagueWebhooks, eq(leagueWebhooks.league_id, games.league_id))
    .where(eq(games.id, gameId))
    .get();
  if (!found) return null;
  const { game, result, kind, webhook } = found;
  const isScheduled = game.scheduled_game_id !== null;
  const betweenPeople = game.away_user_id !== null && game.home_user_id !== null;
  const isNews = game.visibility === "public" && (isScheduled || (betweenPeople && game.game_mode !== "practice"));
  // A friendly between two clubs must never take the place of one of their scheduled games.
  return { game, result, toService: kind === "sba" && isScheduled, toDiscord: webhook !== null && isNews };
}

export function noteResult(db: Database, gameId: string, changes: Partial<ResultRow>) {
  return db
    .update(results)
    .set({ ...changes, updated_at: Date.now() })
    .where(eq(results.game_id, gameId));
}
