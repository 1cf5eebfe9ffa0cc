import { leagueFileSchema } from "@dugout/shared/league/league-file";
import { LeagueImported } from "@dugout/shared/protocol/leagues";
import { IdPath } from "@dugout/shared/protocol/paths";
import { jsonIn } from "../room/answer.ts";
import { requireCommissioner } from "../people/permissions.ts";

import { jsonBody, jsonText, replies, router } from "./router.ts";

export const leagueFiles = router();

const path = "/admin/leagues/{id}/file";
const params = IdPath;

// A league file is megabytes long, so neither route parses it. The schema here only documents it.
leagueFiles.openAPIRegistry.registerPath({
  method: "put",
  path,
  tags: ["Admin: leagues"],
  summary: "Load a league file: make the league, or replace its teams, players and cards",
  request: { params, body: jsonBody(leagueFileSchema) },
  responses: replies(LeagueImported, "The league was saved whole"),
});

leagueFiles.put("/admin/leagues/:id/file", async (c) => {
  const id = c.req.param("id");
  const user = await requireCommissioner(c, id);
  const by = { id: user.id, name: user.name };
  return jsonText(jsonIn(await c.env.LEAGUE_FILES.getByName(id).load(id, await c.req.arrayBuffer(), by)));
});

leagueFiles.openAPIRegistry.registerPath({
  method: "get",
  path,
  tags: ["Admin: leagues"],
  summary: "Download a league as a league file",
  request: { params },
  responses: replies(leagueFileSchema, "Its rules, teams, players and cards"),
});

leagueFiles.get("/admin/leagues/:id/file", async (c) => {
  const id = c.req.param("id");
  await requireCommissioner(c, id);
  return jsonText(jsonIn(await c.env.LEAGUE_FILES.getByName(id).write(id)));
});
