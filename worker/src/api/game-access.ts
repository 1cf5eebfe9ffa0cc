import { eq } from "drizzle-orm";
import type { Context } from "hono";
import { database } from "../db/database.ts";
import type { GameRow } from "../db/game-summary.ts";
import { games } from "../db/schema/games.ts";
import { noSuchGame, privateGame } from "../room/answer.ts";
import { STRANGER, type Viewer } from "../room/viewer.ts";
import type { Api } from "./router.ts";

export function viewerOf({ var: { user } }: Context<Api>): Viewer {
  return user ? { user_id: user.id, ids: user.ids, name: user.name, admin: user.is_admin } : STRANGER;
}

/** The game's row in D1, if the caller may read the game. It wakes no room. */
export async function readableGame(c: Context<Api>, id: string): Promise<GameRow> {
  const row = await database(c.env).select().from(games).where(eq(games.id, id)).get();
  if (!row) throw noSuchGame();
  const { ids, admin } = viewerOf(c);
  const seated = ids.some((his) => his === row.away_user_id || his === row.home_user_id);
  if (row.visibility === "private" && !admin && !seated) throw privateGame();
  return row;
}
