import { and, desc, inArray, or, sql } from "drizzle-orm";
import { database } from "../db/database.ts";
import { games } from "../db/schema/games.ts";
import type { Env } from "../env.ts";
import { hangUp } from "../room/rooms.ts";
import { forgetHolder } from "./identify.ts";

/** Each takes one of the request's 50 subrequests. */
const MOST_GAMES = 20;

/**
 * Call once credentials have been deleted. A room checks a sign-in only when a socket opens, so the person's sockets are
 * closed, and those of his devices that are still signed in come back.
 */
export async function afterRevoking(env: Env, userId: string): Promise<void> {
  forgetHolder(userId);
  const his = sql`(select id from users where id = ${userId}
    union select value from users, json_each(users.former_ids) where users.id = ${userId})`;
  const open = await database(env)
    .select({ id: games.id, seat: sql<string>`iif(away_user_id in ${his}, away_user_id, home_user_id)` })
    .from(games)
    .where(
      and(
        or(inArray(games.away_user_id, his), inArray(games.home_user_id, his)),
        sql`not confirmed and status != 'cancelled'`,
      ),
    )
    .orderBy(desc(games.updated_at))
    .limit(MOST_GAMES);
  // A room that cannot be reached is restarting, which closes its sockets too.
  await Promise.allSettled(open.map(({ id, seat }) => hangUp(env, id, [...new Set([userId, seat])])));
}
