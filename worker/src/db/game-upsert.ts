import { getTableColumns, getTableName, type Table } from "drizzle-orm";

type GameTable = Table & { $inferSelect: { game_id: string } };
type RowIn<T extends GameTable> = Omit<T["$inferSelect"], "game_id">;
type ColumnOf<T extends GameTable> = keyof RowIn<T> & string;

/**
 * Makes the writer of a table's rows for one game. They travel in one bound value, so that no game meets D1's limit of
 * 100. Of a row that is there already only the `changing` columns are written, and only if one differs: a repeat costs
 * no written row.
 *
 * This runs every few seconds for every live game, so it is plain SQL: drizzle's builder would cost more than the query.
 */
export function gameUpsert<T extends GameTable>(table: T, changing: readonly ColumnOf<T>[] = []) {
  const columns = Object.keys(getTableColumns(table)).filter((name) => name !== "game_id") as ColumnOf<T>[];
  const quoted = (names: readonly string[], prefix = "") => names.map((name) => `${prefix}"${name}"`).join(",");
  const [kept, given] = [quoted(changing), quoted(changing, "excluded.")];
  const conflict = changing.length ? `update set (${kept}) = (${given}) where (${kept}) is not (${given})` : "nothing";
  // `json_each` would print a row again for each column that reads it. Without a `where`, `on conflict` reads as a join.
  const query = `with given as materialized (select value from json_each(?2))
    insert into ${getTableName(table)} (game_id,${quoted(columns)})
    select ?1,${columns.map((_, index) => `value->>${index}`).join(",")} from given where true
    on conflict do ${conflict}`;

  return (db: D1Database, gameId: string, rows: readonly RowIn<T>[]): D1PreparedStatement[] => {
    if (rows.length === 0) return [];
    return [db.prepare(query).bind(gameId, JSON.stringify(rows.map((row) => columns.map((name) => row[name]))))];
  };
}
