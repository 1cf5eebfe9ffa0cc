import { Person, UserList, UsersQuery } from "@dugout/shared/protocol/admin-people";
import { Done } from "@dugout/shared/protocol/auth";
import { IdPath } from "@dugout/shared/protocol/paths";
import { createRoute } from "@hono/zod-openapi";
import { and, eq, isNull, or, sql } from "drizzle-orm";
import { z } from "zod";
import { database } from "../db/database.ts";
import { credentials, users } from "../db/schema/users.ts";
import { personById, personColumns } from "../people/appointees.ts";
import { audit } from "../people/audit.ts";
import { requireAdmin, requireLeaguesInView } from "../people/permissions.ts";
import { afterRevoking } from "../people/revocation.ts";
import { readPage } from "./paging.ts";
import { DONE, jsonBody, replies, router } from "./router.ts";

const tags = ["Admin: people"];

export const adminUsers = router();

adminUsers.openapi(
  createRoute({
    method: "get",
    path: "/admin/users",
    tags,
    summary: "Find people by part of a name, a user id or a Discord id",
    request: { query: UsersQuery },
    responses: replies(UserList, "Those with a Discord account before guests, and then the newest first"),
  }),
  async (c) => {
    await requireLeaguesInView(c);
    const { q, ...page } = c.req.valid("query");
    const matches = q
      ? or(eq(users.id, q), eq(users.discord_id, q), sql`instr(lower(${users.name}), lower(${q})) > 0`)
      : eq(users.is_admin, true);
    const { rows, next } = await readPage(
      page,
      { descending: [sql`(${users.discord_id} is not null)`, users.created_at, users.id] },
      (onward) =>
        database(c.env)
          .select({ person: personColumns, since: users.created_at })
          .from(users)
          .where(and(matches, isNull(users.merged_into), onward)),
      ({ person, since }) => [Number(person.discord_id !== null), since, person.id],
    );
    return c.json({ people: rows.map(({ person }) => person), next }, 200);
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
