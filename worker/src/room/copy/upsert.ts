import { getTableName, type Table } from "drizzle-orm";

/**
 * Writes any number of rows with one bound value, so that no game meets D1's limit of 100. Of a row that is there already
 * only the `changing` columns are written, and only if one differs: a repeat costs no written row.
 *
 * This runs every few seconds for every live game, so it is plain SQL: drizzle's builder would cost more than the query.
 */
export function upsert<T extends Table>(
  db: D1Database,
  table: T,
  rows: T["$inferSelect"][],
  changing: readonly (keyof T["$inferSelect"] & string)[] = [],
): D1PreparedStatement[] {
  const [first] = rows;
  if (!first) return [];
  const columns = Object.keys(first);
  const quoted = (names: readonly string[], prefix = "") => names.map((name) => `${prefix}"${name}"`).join(", ");
  const [kept, given] = [quoted(changing), quoted(changing, "excluded.")];
  const conflict = changing.length ? `update set (${kept}) = (${given}) where (${kept}) is not (${given})` : "nothing";
  // `json_each` would print a row again for each column that reads it. Without a `where`, `on conflict` reads as a join.
  const query = `with given as materialized (select value from json_each(?))
    insert into ${getTableName(table)} (${quoted(columns)})
    select ${columns.map((_, index) => `value ->> ${index}`).join(", ")} from given where true
    on conflict do ${conflict}`;
  return [db.prepare(query).bind(JSON.stringify(rows.map((row) => columns.map((name) => row[name] ?? null))))];
}
