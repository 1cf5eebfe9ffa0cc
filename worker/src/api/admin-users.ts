import { IdPath } from "@dugout/shared/protocol/admin";
import { People, Person } from "@dugout/shared/protocol/admin-people";
import { Done } from "@dugout/shared/protocol/auth";
import { createRoute } from "@hono/zod-openapi";
import { and, desc, eq, isNull, or, sql } from "drizzle-orm";
import { z } from "zod";
import { database } from "../db/database.ts";
import { credentials, users } from "../db/schema/users.ts";
import { personById, personColumns } from "../people/appointees.ts";
import { audit } from "../people/audit.ts";
import { requireAdmin, requireLeaguesInView } from "../people/permissions.ts";
import { afterRevoking } from "../people/revocation.ts";
import { DONE, jsonBody, replies, router } from "./router.ts";

const MOST_FOUND = 20;
const tags = ["Admin: people"];

export const adminUsers = router();

adminUsers.openapi(
  createRoute({
    method: "get",
    path: "/admin/users",
    tags,
    summary: "Find people by part of a name, a user id or a Discord id",
    request: { query: z.object({ q: z.string().trim().max(80).optional().describe("Left out: the admins") }) },
    responses: replies(People, `The first ${MOST_FOUND}, those with a Discord account before guests`),
  }),
  async (c) => {
    await requireLeaguesInView(c);
    const { q } = c.req.valid("query");
    const matches = q
      ? or(eq(users.id, q), eq(users.discord_id, q), sql`instr(lower(${users.name}), lower(${q})) > 0`)
      : eq(users.is_admin, true);
    const people = await database(c.env)
      .select(personColumns)
      .from(users)
      .where(and(matches, isNull(users.merged_into)))
      .orderBy(isNull(users.discord_id), desc(users.created_at))
      .limit(MOST_FOUND);
    return c.json({ people }, 200);
  },
);

adminUsers.openapi(
  createRoute({
    method: "patch",
    path: "/admin/users/{id}",
    tags,
    summary: "Make someone an admin, or no longer one (admins only)",
    request: { params: IdPath, body: jsonBody(z.strictObject({ is_admin: z.boolean() })) },
    responses: replies(Person, "The person"),
  }),
  async (c) => {
    const user = requireAdmin(c);
    const db = database(c.env);
    const { is_admin } = c.req.valid("json");
    const person = await personById(db, c.req.valid("param").id);
    const action = is_admin ? "admin_added" : "admin_removed";
    await db.batch([
      db.update(users).set({ is_admin }).where(eq(users.id, person.id)),
      audit(db, user, { action, target: person.id, details: { name: person.name } }),
    ]);
    return c.json({ ...person, is_admin }, 200);
  },
);

adminUsers.openapi(
  createRoute({
    method: "delete",
    path: "/admin/users/{id}/credentials",
    tags,
    summary: "Revoke all of someone's sign-ins and API tokens (admins only)",
    request: { params: IdPath },
    responses: replies(Done, "Revoked"),
  }),
  async (c) => {
    const user = requireAdmin(c);
    const db = database(c.env);
    const person = await personById(db, c.req.valid("param").id);
    await db.batch([
      db.delete(credentials).where(eq(credentials.user_id, person.id)),
      audit(db, user, { action: "sign_ins_revoked", target: person.id, details: { name: person.name } }),
    ]);
    await afterRevoking(c.env, person.id);
    return c.json(DONE, 200);
  },
);
