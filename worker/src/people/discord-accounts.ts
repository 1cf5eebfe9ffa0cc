import { and, eq, isNull, or, sql } from "drizzle-orm";
import type { Database } from "../db/database.ts";
import { commissioners, credentials, teamManagers, users } from "../db/schema/users.ts";
import { newUserId } from "./accounts.ts";
import type { User } from "./credentials.ts";

export interface DiscordPerson {
  discord_id: string;
  name: string;
}

/** User ids by Discord id. Whoever has never signed in gets an account that waits for him. */
export async function accountsFor(db: Database, people: readonly DiscordPerson[]): Promise<Map<string, string>> {
  if (people.length === 0) return new Map();
  const rows = JSON.stringify(people.map(({ discord_id, name }) => [discord_id, name, newUserId()]));
  await db.run(sql`insert or ignore into users (discord_id, name, id, created_at)
    select value ->> 0, value ->> 1, value ->> 2, ${Date.now()} from json_each(${rows})`);
  const accounts = await db
    .select({ id: users.id, discord_id: users.discord_id })
    .from(users)
    .where(and(sql`discord_id in (select value ->> 0 from json_each(${rows}))`, isNull(users.merged_into)));
  return new Map(accounts.map(({ id, discord_id }) => [discord_id ?? "", id]));
}

/**
 * Makes a guest part of an account that exists already. Rooms are not woken to change their seats: the account takes the
 * guest's id as another name, and with it all of his games. His roles and his other devices move over.
 */
function mergeGuest(db: Database, guest: User, into: string) {
  return [
    db
      .update(users)
      .set({
        former_ids: sql`json_insert(former_ids, '$[#]', ${guest.id})`,
        is_admin: sql`is_admin or (select is_admin from users where id = ${guest.id})`,
      })
      .where(eq(users.id, into)),
    db.update(users).set({ merged_into: into, is_admin: false }).where(eq(users.id, guest.id)),
    db.update(credentials).set({ user_id: into }).where(eq(credentials.user_id, guest.id)),
    db
      .insert(commissioners)
      .select(sql`select ${into}, league_id from commissioners where user_id = ${guest.id}`)
      .onConflictDoNothing(),
    db.delete(commissioners).where(eq(commissioners.user_id, guest.id)),
    db
      .insert(teamManagers)
      .select(sql`select league_id, team_id, ${into}, assigned from team_managers where user_id = ${guest.id}`)
      .onConflictDoNothing(),
    db.delete(teamManagers).where(eq(teamManagers.user_id, guest.id)),
  ] as const;
}

/** The id of this person's account. If `current` is a guest, he keeps all that he had. */
export async function accountAtSignIn(db: Database, person: DiscordPerson, current: User | null): Promise<string> {
  const guest = current?.discord_id === null && current.credential?.kind === "sign_in" ? current : null;
  const existing = await db
    .select({ id: users.id })
    .from(users)
    .where(and(eq(users.discord_id, person.discord_id), isNull(users.merged_into)))
    .get();
  const id = existing?.id ?? guest?.id ?? newUserId();
  const rename = db
    .update(users)
    .set(person)
    .where(
      or(
        eq(users.id, id),
        sql`id in (select value from users as account, json_each(account.former_ids) where account.id = ${id})`,
      ),
    );

  if (existing && guest) await db.batch([...mergeGuest(db, guest, id), rename]);
  else if (existing || guest) await rename;
  else await db.insert(users).values({ id, ...person, created_at: Date.now() });
  return id;
}
