import { Applied } from "@dugout/shared/protocol/admin-games";
import { RollList } from "@dugout/shared/protocol/game-details";
import { PageQuery } from "@dugout/shared/protocol/paging";
import { IdPath } from "@dugout/shared/protocol/paths";
import { createRoute } from "@hono/zod-openapi";
import { and, eq } from "drizzle-orm";
import { database } from "../db/database.ts";
import { games, rolls } from "../db/schema/games.ts";
import { audit } from "../people/audit.ts";
import { requireAdmin, requireCommissioner, requireUser } from "../people/permissions.ts";
import { rebuildRows } from "../room/rooms.ts";
import { readableGame } from "./game-access.ts";
import { readPage } from "./paging.ts";
import { replies, router } from "./router.ts";

/** A game's rows in D1. */
export const gameRows = router();

gameRows.openapi(
  createRoute({
    method: "get",
    path: "/games/{id}/rolls",
    tags: ["Games"],
    summary: "Every roll of a game, void ones too",
    request: { params: IdPath, query: PageQuery },
    responses: replies(RollList, "A page of rolls, in the order they were made"),
  }),
  async (c) => {
    const { id } = await readableGame(c, c.req.valid("param").id);
    const { rows, next } = await readPage(
      c.req.valid("query"),
      { ascending: [rolls.n] },
      (onward) =>
        database(c.env)
          .select()
          .from(rolls)
          .where(and(eq(rolls.game_id, id), onward)),
      (roll) => [roll.n],
    );
    return c.json({ rolls: rows.map(({ game_id, ...roll }) => roll), next }, 200);
  },
);

gameRows.openapi(
  createRoute({
    method: "post",
    path: "/admin/games/{id}/rebuild",
    tags: ["Admin: games"],
    summary: "Replace a game's rows in D1 with what its log gives",
    description: "For its league's commissioners. A game that D1 has lost altogether can be rebuilt by an admin.",
    request: { params: IdPath },
    responses: replies(Applied, "How far the log goes"),
  }),
  async (c) => {
    requireUser(c);
    const { id } = c.req.valid("param");
    const db = database(c.env);
    const game = await db.select({ league_id: games.league_id }).from(games).where(eq(games.id, id)).get();
    const user = game ? await requireCommissioner(c, game.league_id) : requireAdmin(c);
    const rebuilt = await rebuildRows(c.env, id);
    await audit(db, user, { action: "game_rebuilt", league_id: game?.league_id, target: id });
    return c.json(rebuilt, 200);
  },
);
