import { otherSide } from "@dugout/shared/game/baseball";
import { Announcement, Applied, Reason, RollBack, Seating } from "@dugout/shared/protocol/admin-games";
import type { Command } from "@dugout/shared/protocol/commands";
import { IdPath } from "@dugout/shared/protocol/paths";
import { createRoute } from "@hono/zod-openapi";
import { eq } from "drizzle-orm";
import type { Context } from "hono";
import type { z } from "zod";
import { database } from "../db/database.ts";
import type { GameRow } from "../db/game-summary.ts";
import { games } from "../db/schema/games.ts";
import { findAppointees } from "../people/appointees.ts";
import { audit } from "../people/audit.ts";
import { requireCommissioner } from "../people/permissions.ts";
import { noSuchGame } from "../room/answer.ts";
import { computerManager, humanManager } from "../room/create-game.ts";
import { adminCommand } from "../room/rooms.ts";
import { ApiError } from "./api-error.ts";
import { type Api, jsonBody, replies, router } from "./router.ts";

export const adminGameActions = router();

function action<Body extends z.ZodType>(name: string, summary: string, body: Body, required = true) {
  return createRoute({
    method: "post",
    path: `/admin/games/{id}/${name}`,
    tags: ["Admin: games"],
    summary,
    request: { params: IdPath, body: { ...jsonBody(body), required } },
    responses: replies(Applied, "Done. A game that cannot take it answers 409, with the reason"),
  });
}

/** Has the game's room carry out a commissioner's command, and puts it in the audit log as `deed`. */
async function command(c: Context<Api>, deed: string, make: (game: GameRow) => Command | Promise<Command>) {
  const db = database(c.env);
  const game = await db
    .select()
    .from(games)
    .where(eq(games.id, c.req.param("id") ?? ""))
    .get();
  if (!game) throw noSuchGame();
  const user = await requireCommissioner(c, game.league_id);
  const order = await make(game);
  const applied = await adminCommand(c.env, game.id, order);
  const { type: _type, ...terms } = order;
  const details = order.type === "seat_manager" ? { side: order.side, manager: order.manager.name } : terms;
  await audit(db, user, { action: deed, league_id: game.league_id, target: game.id, details });
  return c.json(applied, 200);
}

adminGameActions.openapi(action("pause", "Pause a game until a commissioner resumes it", Reason, false), (c) =>
  command(c, "game_paused", () => ({ type: "pause", ...c.req.valid("json") })),
);

adminGameActions.openapi(action("resume", "Resume a paused game", Reason.omit({ reason: true }), false), (c) =>
  command(c, "game_resumed", () => ({ type: "resume" })),
);

adminGameActions.openapi(action("announce", "Show a message to everyone at a game", Announcement), (c) =>
  command(c, "announcement_made", () => ({ type: "announce", ...c.req.valid("json") })),
);

adminGameActions.openapi(
  action("roll-back", "Take back a play and all after it, reopening a finished game", RollBack),
  (c) => command(c, "game_rolled_back", () => ({ type: "roll_back", ...c.req.valid("json") })),
);

adminGameActions.openapi(
  action("void", "Void a game, so that it counts for nothing. Its log is kept", Reason, false),
  (c) => command(c, "game_voided", () => ({ type: "cancel", ...c.req.valid("json") })),
);

adminGameActions.openapi(action("seat", "Give a seat to someone else, or to the computer", Seating), (c) =>
  command(c, "seat_reassigned", async (game) => {
    const { side, manager } = c.req.valid("json");
    const [person] = manager === "computer" ? [] : await findAppointees(database(c.env), [manager]);
    if (person?.id === game[`${otherSide(side)}_user_id`]) {
      throw new ApiError(409, "already_seated", `${person.name} manages the other team in this game.`, "manager");
    }
    return { type: "seat_manager", side, manager: person ? humanManager(person) : computerManager() };
  }),
);
