import { TeamPath } from "@dugout/shared/protocol/paths";
import { SavedLineups, SaveLineup } from "@dugout/shared/protocol/saved-lineups";
import { createRoute } from "@hono/zod-openapi";
import { and, eq, inArray } from "drizzle-orm";
import { z } from "zod";
import { type Database, database } from "../db/database.ts";
import { rosterSpots } from "../db/schema/leagues.ts";
import { savedLineups } from "../db/schema/saved-lineups.ts";
import type { User } from "../people/credentials.ts";
import { mayManage, notAuthorized, requireUser } from "../people/permissions.ts";
import { ApiError } from "./api-error.ts";
import { jsonBody, replies, router } from "./router.ts";

async function lineupsOf(db: Database, user: User, leagueId: string, teamId: string): Promise<SavedLineups> {
  const { user_id, league_id, team_id } = savedLineups;
  const rows = await db
    .select()
    .from(savedLineups)
    .where(and(inArray(user_id, user.ids), eq(league_id, leagueId), eq(team_id, teamId)));
  // One that he saved as a guest counts until he saves another.
  const ownFirst = rows.toSorted((one, other) => Number(other.user_id === user.id) - Number(one.user_id === user.id));
  const against = (vs: string) => ownFirst.find((row) => row.vs === vs)?.lineup.slots ?? null;
  return { L: against("L"), R: against("R") };
}

export const savedLineupRoutes = router();

savedLineupRoutes.openapi(
  createRoute({
    method: "get",
    path: "/leagues/{id}/teams/{team_id}/saved-lineups",
    tags: ["Leagues"],
    summary: "The caller's saved batting orders for a team",
    request: { params: TeamPath },
    responses: replies(SavedLineups, "Against left-handers and right-handers"),
  }),
  async (c) => {
    const { id, team_id } = c.req.valid("param");
    return c.json(await lineupsOf(database(c.env), requireUser(c), id, team_id), 200);
  },
);

savedLineupRoutes.openapi(
  createRoute({
    method: "put",
    path: "/leagues/{id}/teams/{team_id}/saved-lineups/{vs}",
    tags: ["Leagues"],
    summary: "Save a batting order against left-handers or right-handers",
    request: { params: TeamPath.extend({ vs: z.enum(["L", "R"]) }), body: jsonBody(SaveLineup) },
    responses: replies(SavedLineups, "Both saved orders"),
  }),
  async (c) => {
    const user = requireUser(c);
    const db = database(c.env);
    const { id: league_id, team_id, vs } = c.req.valid("param");
    const { slots } = c.req.valid("json");
    if (!(await mayManage(db, user, league_id, team_id))) {
      throw notAuthorized("Only this team's managers can save a lineup for it.");
    }

    const roster = await db
      .select({ id: rosterSpots.player_id })
      .from(rosterSpots)
      .where(and(eq(rosterSpots.league_id, league_id), eq(rosterSpots.team_id, team_id)));
    if (roster.length === 0) throw new ApiError(404, "not_found", `The league has no roster for the team ${team_id}.`);
    const stranger = slots.find((slot) => !roster.some(({ id }) => id === slot.player));
    if (stranger) throw new ApiError(400, "not_in_roster", `${stranger.player} is not on this team.`, "slots");

    const lineup = { version: 1 as const, slots };
    await db
      .insert(savedLineups)
      .values({ user_id: user.id, league_id, team_id, vs, lineup })
      .onConflictDoUpdate({
        target: [savedLineups.user_id, savedLineups.league_id, savedLineups.team_id, savedLineups.vs],
        set: { lineup },
      });
    return c.json(await lineupsOf(db, user, league_id, team_id), 200);
  },
);
