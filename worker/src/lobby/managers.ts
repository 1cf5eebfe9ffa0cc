import type { FoundManager } from "@dugout/shared/protocol/lobby";
import { and, eq, isNull, ne, sql } from "drizzle-orm";
import type { Database } from "../db/database.ts";
import { users } from "../db/schema/users.ts";

const MOST_FOUND = 10;
const LAST_CHARACTER = "\u{10ffff}";

/** The person behind a user id, under the id that he has now. */
export async function findManager(db: Database, id: string) {
  const row = await db.select().from(users).where(eq(users.id, id)).get();
  return row && { id: row.merged_into ?? row.id, name: row.name, discord_id: row.discord_id };
}

/** Others whose names begin with these letters. A range, unlike LIKE, gives no meaning to `%` and can use an index. */
export async function managersNamed(db: Database, askerId: string, start: string): Promise<FoundManager[]> {
  const name = sql`${users.name} collate nocase`;
  const rows = await db
    .select()
    .from(users)
    .where(
      and(
        sql`${name} between ${start} and ${start + LAST_CHARACTER}`,
        isNull(users.merged_into),
        ne(users.id, askerId),
      ),
    )
    .orderBy(name, sql`${users.discord_id} is null`, sql`${users.created_at} desc`)
    .limit(MOST_FOUND);
  return rows.map(({ id, name, discord_id, created_at }) => ({ id, name, guest: discord_id === null, created_at }));
}
