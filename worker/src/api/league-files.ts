import { LeagueFileError, readLeague } from "@dugout/shared/league/check-league";
import { leagueFileSchema } from "@dugout/shared/league/league-file";
import { LeagueImported, NewLeagueId } from "@dugout/shared/protocol/leagues";
import { createRoute } from "@hono/zod-openapi";
import { eq } from "drizzle-orm";
import { z } from "zod";
import { database } from "../db/database.ts";
import { loadLeague, saveLeague } from "../db/league-store.ts";
import { leagues } from "../db/schema/leagues.ts";
import { audit } from "../people/audit.ts";
import { requireCommissioner } from "../people/permissions.ts";
import { ApiError } from "./api-error.ts";
import { noSuchLeague } from "./leagues.ts";
import { jsonBody, replies, router } from "./router.ts";

export const leagueFiles = router();

const path = "/admin/leagues/{id}/file";
const params = z.object({ id: z.string() });

// The body is documented here and checked by `readLeague`, which names the player or team at fault.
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
  const db = database(c.env);
  const replaced = (await db.$count(leagues, eq(leagues.id, id))) > 0;
  const badId = NewLeagueId.safeParse(id).error?.issues[0];
  if (badId && !replaced) throw new ApiError(400, "invalid_request", badId.message, "id");
  try {
    const { league, warnings } = readLeague(await c.req.text());
    const counts = { teams: league.teams.length, players: league.players.length, replaced };
    await saveLeague(db, id, league, [audit(db, user, { action: "league_imported", league_id: id, details: counts })]);
    return c.json({ id, name: league.name, ...counts, warnings } satisfies LeagueImported);
  } catch (error) {
    throw error instanceof LeagueFileError ? new ApiError(400, "invalid_league", error.message, error.field) : error;
  }
});

leagueFiles.openapi(
  createRoute({
    method: "get",
    path,
    tags: ["Admin"],
    summary: "Download a league as a league file",
    request: { params },
    responses: replies(leagueFileSchema, "Its rules, teams, players and cards"),
  }),
  async (c) => {
    const { id } = c.req.valid("param");
    await requireCommissioner(c, id);
    const league = await loadLeague(database(c.env), id);
    if (!league) throw noSuchLeague(id);
    return c.json(league, 200);
  },
);
