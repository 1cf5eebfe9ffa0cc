import { IdPath } from "@dugout/shared/protocol/paths";
import { Cardsets } from "@dugout/shared/protocol/sync";
import { createRoute } from "@hono/zod-openapi";
import { cardsetsOf } from "../db/cardsets.ts";
import { database } from "../db/database.ts";

import { findLeague } from "../season/league.ts";
import { replies, router } from "./router.ts";

export const leagueCardsets = router();

leagueCardsets.openapi(
  createRoute({
    method: "get",
    path: "/leagues/{id}/cardsets",
    tags: ["Leagues"],
    summary: "List the cardsets that a league's players belong to",
    request: { params: IdPath },
    responses: replies(Cardsets, "By name"),
  }),
  async (c) => {
    const db = database(c.env);
    const { id } = await findLeague(db, c.req.valid("param").id);
    return c.json({ cardsets: await cardsetsOf(db, id) }, 200);
  },
);
