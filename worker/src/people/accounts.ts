import type { Account } from "@dugout/shared/protocol/auth";
import type { Database } from "../db/database.ts";
import { users } from "../db/schema/users.ts";
import { randomHex } from "./secrets.ts";

export const newUserId = (): string => `u${randomHex(8)}`;

/** A new guest, and the statement that stores him. */
export function newGuest(db: Database, name: string) {
  const id = newUserId();
  const account: Account = { id, ids: [id], name, discord_id: null, is_admin: false };
  return { account, store: db.insert(users).values({ id, name, created_at: Date.now() }) };
}
