import { Applied } from "@dugout/shared/protocol/admin-games";
import { IdPath } from "@dugout/shared/protocol/paths";
import { ScoringCorrection } from "@dugout/shared/protocol/scoring";
import { createRoute } from "@hono/zod-openapi";
import { database } from "../db/database.ts";
import { audit } from "../people/audit.ts";
import { requireAdmin } from "../people/permissions.ts";
import { adminCommand } from "../room/rooms.ts";
import { readableGame } from "./game-access.ts";
import { jsonBody, replies, router } from "./router.ts";

export const scoringCorrections = router();

scoringCorrections.openapi(
  createRoute({
    method: "post",
    path: "/admin/games/{id}/scoring",
    tags: ["Admin: games"],
    summary: "Replace one of the scorer's judgements in a finished game",
    description: "A game's managers do the same with the command `correct_scoring`.",
    request: { params: IdPath, body: jsonBody(ScoringCorrection) },
    responses: replies(Applied, "It is in the log. One that the rules forbid answers 409"),
  }),
  async (c) => {
    const user = requireAdmin(c);
    const { id, league_id } = await readableGame(c, c.req.valid("param").id);
    const details = c.req.valid("json");
    const applied = await adminCommand(c.env, id, { type: "correct_scoring", ...details });
    await audit(database(c.env), user, { action: "scoring_corrected", league_id, target: id, details });
    return c.json(applied, 200);
  },
);
