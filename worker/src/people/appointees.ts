import type { Appointee, Person } from "@dugout/shared/protocol/admin-people";
import { eq } from "drizzle-orm";
import { ApiError } from "../api/api-error.ts";
import type { Database } from "../db/database.ts";
import { users } from "../db/schema/users.ts";
import { accountsFor } from "./discord-accounts.ts";

export const personColumns = { id: users.id, name: users.name, discord_id: users.discord_id, is_admin: users.is_admin };

/** The person with this id, or the account that he has since become part of. */
export async function personById(db: Database, id: string): Promise<Person> {
  const row = await db.select().from(users).where(eq(users.id, id)).get();
  if (!row) throw new ApiError(404, "not_found", `Nobody has the id "${id}".`, "user_id");
  if (row.merged_into) return personById(db, row.merged_into);
  return { id, name: row.name, discord_id: row.discord_id, is_admin: row.is_admin };
}

/** The people meant, each once. One who is named by Discord id need not have signed in yet. */
export async function findAppointees(db: Database, appointees: readonly Appointee[]): Promise<Person[]> {
  const byDiscord = appointees.flatMap((each) =>
    "discord_id" in each ? [{ discord_id: each.discord_id, name: each.name ?? `Discord user ${each.discord_id}` }] : [],
  );
  const accounts = await accountsFor(db, byDiscord);
  const ids = appointees.map((each) => ("user_id" in each ? each.user_id : (accounts.get(each.discord_id) ?? "")));
  const people = await Promise.all(ids.map((id) => personById(db, id)));
  return [...new Map(people.map((person) => [person.id, person])).values()];
}
