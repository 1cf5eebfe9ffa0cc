import { database } from "../db/database.ts";
import { results } from "../db/schema/services.ts";
import type { Env } from "../env.ts";
import { destinationsOf } from "./destinations.ts";

/**
 * Call when a game is confirmed, and whenever a confirmed game is corrected, reopened or voided. The league's courier
 * then makes the service and Discord agree with the game as it stands, so calling again does no harm.
 */
export async function resultChanged(env: Env, gameId: string): Promise<void> {
  const db = database(env);
  const found = await destinationsOf(db, gameId);
  if (!found) return;
  const { game, result, toService, toDiscord } = found;
  if (!result && !(game.confirmed && (toService || toDiscord))) return;

  await db
    .insert(results)
    .values({
      game_id: gameId,
      league_id: game.league_id,
      state: toService ? "sending" : "not_needed",
      post_state: toDiscord ? "sending" : "not_needed",
      updated_at: Date.now(),
    })
    .onConflictDoNothing();
  await env.COURIERS.getByName(game.league_id).carry(gameId);
}
