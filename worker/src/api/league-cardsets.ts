import { IdPath } from "@dugout/shared/protocol/admin";
import { Cardsets } from "@dugout/shared/protocol/sync";
import { createRoute } from "@hono/zod-openapi";
import { eq } from "drizzle-orm";
import { cardsetsOf } from "../db/cardsets.ts";
import { database } from "../db/database.ts";
import { leagues } from "../db/schema/leagues.ts";
import { noSuchLeague } from "./leagues.ts";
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
    const { id } = c.req.valid("param");
    const db = database(c.env);
    if ((await db.$count(leagues, eq(leagues.id, id))) === 0) throw noSuchLeague(id);
    return c.json({ cardsets: await cardsetsOf(db, id) }, 200);
  },
);
