import { LogShape, ReplyShape, ServerMessageShape, SyncShape } from "@dugout/shared/protocol/frames";
import { Advice, Lineups, SocketQuery } from "@dugout/shared/protocol/game-details";
import { IdPath } from "@dugout/shared/protocol/paths";
import { clientMessageSchema } from "@dugout/shared/protocol/socket";
import { createRoute, type RouteConfig } from "@hono/zod-openapi";
import type { Context } from "hono";
import type { z } from "zod";
import { callerAddress } from "../people/address-limit.ts";
import { hashOf } from "../people/secrets.ts";
import { TICKET_PARAMETER, type Ticket } from "../room/entrance.ts";
import { askRoom, reachRoom } from "../room/rooms.ts";
import { ApiError } from "./api-error.ts";
import { viewerOf } from "./game-access.ts";
import { type Api, FAILURE, jsonBody, jsonReply, jsonText, replies, router } from "./router.ts";

/** The routes that a game's room answers itself. Its JSON is passed on unread. */
export const gameRooms = router();

const tags = ["Games"];

const addressOf = (c: Context<Api>) => hashOf(callerAddress(c) ?? "").slice(0, 16);

function reading(
  path: string,
  method: "read" | "readLog" | "readLineups" | "advice",
  summary: string,
  body: z.ZodType,
) {
  const request = { params: IdPath };
  gameRooms.openAPIRegistry.registerPath({
    method: "get",
    path: `/games/{id}${path}`,
    tags,
    summary,
    request,
    responses: replies(body, "As the caller may see it"),
  });
  gameRooms.get(`/games/:id${path}`, async (c) =>
    jsonText(await askRoom(c.env, c.req.param("id") ?? "", (room) => room[method](viewerOf(c)))),
  );
}

reading("", "read", "A game as it stands, and the caller's prompt", SyncShape);
reading("/log", "readLog", "A game's set-up and all its events", LogShape);
reading("/lineups", "readLineups", "Who is in, out and on the bench", Lineups);
reading("/advice", "advice", "The computer manager's answer to the caller's prompt; not in a ranked game", Advice);

// The body is described here but checked by the room's gate, so that a bad one is refused just as on a socket.
gameRooms.openAPIRegistry.registerPath({
  method: "post",
  path: "/games/{id}/commands",
  tags,
  summary: "Send a socket message over HTTP",
  request: { params: IdPath, body: jsonBody(clientMessageSchema) },
  responses: replies(ReplyShape, "Its `ack` or `refused`"),
});
gameRooms.post("/games/:id/commands", async (c) => {
  const message = await c.req.text();
  return jsonText(await askRoom(c.env, c.req.param("id"), (room) => room.command(viewerOf(c), addressOf(c), message)));
});

const frames: RouteConfig["responses"][number] = jsonReply(
  ServerMessageShape,
  "Each frame that it sends. It takes the body of `POST /games/{id}/commands`",
);

// Only the upgrade passes through the Worker. Frames go straight to the room.
gameRooms.openapi(
  createRoute({
    method: "get",
    path: "/games/{id}/socket",
    tags,
    summary: "A WebSocket on the game",
    description: "It starts with a `sync`, or with the updates after `since`. A caller without a seat is a spectator.",
    request: { params: IdPath, query: SocketQuery },
    responses: { 101: frames, ...FAILURE },
  }),
  async (c) => {
    if (c.req.header("upgrade")?.toLowerCase() !== "websocket") {
      throw new ApiError(426, "invalid_request", "Open this address as a WebSocket.");
    }
    const since = c.req.valid("query").since ?? null;
    const ticket: Ticket = { viewer: viewerOf(c), address: addressOf(c), local: callerAddress(c) === null, since };
    // A request of our own making: nothing that the caller sent can pose as a ticket.
    const url = `https://room/?${TICKET_PARAMETER}=${encodeURIComponent(JSON.stringify(ticket))}`;
    return reachRoom(c.env, c.req.valid("param").id, (room) => room.fetch(url, { headers: { upgrade: "websocket" } }));
  },
);
