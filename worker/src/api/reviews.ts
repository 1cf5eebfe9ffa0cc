import { IdPath } from "@dugout/shared/protocol/paths";
import { ReviewReply } from "@dugout/shared/protocol/review";
import { createRoute } from "@hono/zod-openapi";
import { z } from "zod";
import { askRoom } from "../room/rooms.ts";
import { viewerOf } from "./game-access.ts";
import { FAILURE, replies, router } from "./router.ts";

export const reviews = router();

const tags = ["Games"];

reviews.openapi(
  createRoute({
    method: "get",
    path: "/games/{id}/review",
    tags,
    summary: "A finished game's turning points, each decision against the best, and how much was dice",
    request: { params: IdPath },
    responses: replies(ReviewReply, "The review. Before the game is over, 409 `no_review`"),
  }),
  async (c) => {
    const json = await askRoom(c.env, c.req.valid("param").id, (room) => room.review(viewerOf(c)));
    return c.json(JSON.parse(json) as ReviewReply, 200);
  },
);

reviews.openapi(
  createRoute({
    method: "get",
    path: "/games/{id}/review/preview.png",
    tags,
    summary: "The picture that chat apps show with a link to the review",
    request: { params: IdPath },
    responses: {
      200: { description: "1200 by 630", content: { "image/png": { schema: z.string().meta({ format: "binary" }) } } },
      ...FAILURE,
    },
  }),
  async (c) => {
    const json = await askRoom(c.env, c.req.valid("param").id, (room) => room.reviewPreview(viewerOf(c)));
    const headers = { "content-type": "image/png", "cache-control": "private, max-age=300" };
    const { png } = JSON.parse(json) as { png: string };
    const bytes = Uint8Array.from(atob(png), (letter) => letter.charCodeAt(0));
    return new Response(bytes, { headers });
  },
);
