import { Commissioners, LeaguePeople, Managers, People } from "@dugout/shared/protocol/admin-people";
import { IdPath, TeamPath } from "@dugout/shared/protocol/paths";
import { createRoute } from "@hono/zod-openapi";
import { and, eq } from "drizzle-orm";
import { teams } from "../db/schema/leagues.ts";
import { commissioners, teamManagers, users } from "../db/schema/users.ts";
import { findAppointees, personColumns } from "../people/appointees.ts";
import { audit } from "../people/audit.ts";
import { findTeam } from "../season/league.ts";
import { ApiError } from "./api-error.ts";
import { openLeague } from "./league-settings.ts";
import { jsonBody, replies, router } from "./router.ts";

const tags = ["Admin: people"];

export const adminPeople = router();

adminPeople.openapi(
  createRoute({
    method: "get",
    path: "/admin/leagues/{id}/people",
    tags,
    summary: "A league's commissioners, and each team's managers",
    request: { params: IdPath },
    responses: replies(LeaguePeople, "A team with no manager is open to anyone"),
  }),
  async (c) => {
    const { db, league_id } = await openLeague(c, c.req.valid("param").id);
    const [running, clubs, managing] = await Promise.all([
      db
        .select(personColumns)
        .from(commissioners)
        .innerJoin(users, eq(users.id, commissioners.user_id))
        .where(eq(commissioners.league_id, league_id))
        .orderBy(users.name),
      db
        .select({ id: teams.id, code: teams.code, name: teams.name, color: teams.color })
        .from(teams)
        .where(eq(teams.league_id, league_id))
        .orderBy(teams.name),
      db
        .select({ team_id: teamManagers.team_id, assigned: teamManagers.assigned, person: personColumns })
        .from(teamManagers)
        .innerJoin(users, eq(users.id, teamManagers.user_id))
        .where(eq(teamManagers.league_id, league_id))
        .orderBy(users.name),
    ]);
    const byTeam = Map.groupBy(managing, (row) => row.team_id);
    const listed = clubs.map((team) => {
      const rows = byTeam.get(team.id) ?? [];
      return { ...team, managers: rows.map((row) => row.person), assigned: rows[0]?.assigned ?? null };
    });
    return c.json({ commissioners: running, teams: listed }, 200);
  },
);

adminPeople.openapi(
  createRoute({
    method: "put",
    path: "/admin/leagues/{id}/commissioners",
    tags,
    summary: "Set a league's commissioners",
    request: { params: IdPath, body: jsonBody(Commissioners) },
    responses: replies(People, "The commissioners"),
  }),
  async (c) => {
    const { user, db, league_id } = await openLeague(c, c.req.valid("param").id);
    const people = await findAppointees(db, c.req.valid("json").people);
    if (people.length === 0 && !user.is_admin) {
      throw new ApiError(
        409,
        "last_commissioner",
        "Only an admin can leave a league without a commissioner.",
        "people",
      );
    }
    await db.batch([
      db.delete(commissioners).where(eq(commissioners.league_id, league_id)),
      ...people.map(({ id }) => db.insert(commissioners).values({ league_id, user_id: id })),
      audit(db, user, { action: "commissioners_set", league_id, details: { people: people.map(({ name }) => name) } }),
    ]);
    return c.json({ people }, 200);
  },
);

adminPeople.openapi(
  createRoute({
    method: "put",
    path: "/admin/leagues/{id}/teams/{team_id}/managers",
    tags,
    summary: "Assign a team's one or two managers by hand",
    description:
      "A sync then leaves them alone. With nobody, the team is open to anyone until a sync names its managers.",
    request: { params: TeamPath, body: jsonBody(Managers) },
    responses: replies(People, "The managers"),
  }),
  async (c) => {
    const { id, team_id } = c.req.valid("param");
    const { user, db, league_id } = await openLeague(c, id);
    const team = await findTeam(db, league_id, team_id);
    const people = await findAppointees(db, c.req.valid("json").people);
    const details = { team: team.name, people: people.map(({ name }) => name) };
    await db.batch([
      db.delete(teamManagers).where(and(eq(teamManagers.league_id, league_id), eq(teamManagers.team_id, team_id))),
      ...people.map(({ id }) =>
        db.insert(teamManagers).values({ league_id, team_id, user_id: id, assigned: "by_hand" }),
      ),
      audit(db, user, { action: "managers_set", league_id, target: team_id, details }),
    ]);
    return c.json({ people }, 200);
  },
);
