import { and, eq, inArray } from "drizzle-orm";
import type { BatchItem } from "drizzle-orm/batch";
import type { Context } from "hono";
import type { Api } from "../api/router.ts";
import { database } from "../db/database.ts";
import { credentials } from "../db/schema/users.ts";
import { keepInCookie } from "./cookie.ts";
import { issue } from "./credentials.ts";
import { deviceName } from "./device-name.ts";
import { forgetHolder } from "./identify.ts";

interface Terms {
  /** He has given ADMIN_TOKEN. */
  asAdmin?: boolean;
  /** Statements that must be saved with the sign-in or not at all. */
  also?: BatchItem<"sqlite">[];
}

/** Gives the caller a new sign-in, which ends any that he came with as the same person, and returns its token. */
export async function signInAs(c: Context<Api>, user_id: string, { asAdmin, also = [] }: Terms = {}): Promise<string> {
  const db = database(c.env);
  const label = deviceName(c.req.header("user-agent"));
  const adminToken = asAdmin ? c.env.ADMIN_TOKEN : undefined;
  const { token, store } = issue(db, { user_id, kind: "sign_in", label, adminToken });
  const { user } = c.var;
  const old = user?.credential?.kind === "sign_in" ? [user.credential.id] : [];
  const end = db.delete(credentials).where(and(eq(credentials.user_id, user_id), inArray(credentials.id, old)));
  await db.batch([store, ...(old.length > 0 ? [end] : []), ...also]);
  if (user) forgetHolder(user.id);
  keepInCookie(c, token);
  return token;
}
