import { leagueFileSchema } from "@dugout/shared/league/league-file";
import { LeagueImported } from "@dugout/shared/protocol/leagues";
import { z } from "zod";
import { requireCommissioner } from "../people/permissions.ts";
import { ApiError } from "./api-error.ts";
import { noSuchLeague } from "./leagues.ts";
import { jsonBody, replies, router } from "./router.ts";

export const leagueFiles = router();

const path = "/admin/leagues/{id}/file";
const params = z.object({ id: z.string() });

// A league file is megabytes long, so neither route parses it. The schema here only documents it.
leagueFiles.openAPIRegistry.registerPath({
  method: "put",
  path,
  tags: ["Admin"],
  summary: "Load a league file: make the league, or replace its teams, players and cards",
  request: { params, body: jsonBody(leagueFileSchema) },
  responses: replies(LeagueImported, "The league was saved whole"),
});

leagueFiles.put("/admin/leagues/:id/file", async (c) => {
  const id = c.req.param("id");
  const user = await requireCommissioner(c, id);
  const outcome = await c.env.LEAGUE_FILES.getByName(id).load(id, await c.req.arrayBuffer(), {
    id: user.id,
    name: user.name,
  });
  if ("code" in outcome) throw new ApiError(400, outcome.code, outcome.message, outcome.field);
  return c.json(outcome);
});

leagueFiles.openAPIRegistry.registerPath({
  method: "get",
  path,
  tags: ["Admin"],
  summary: "Download a league as a league file",
  request: { params },
  responses: replies(leagueFileSchema, "Its rules, teams, players and cards"),
});

leagueFiles.get("/admin/leagues/:id/file", async (c) => {
  const id = c.req.param("id");
  await requireCommissioner(c, id);
  const text = await c.env.LEAGUE_FILES.getByName(id).write(id);
  if (text === null) throw noSuchLeague(id);
  return c.body(text, 200, { "content-type": "application/json" });
});
