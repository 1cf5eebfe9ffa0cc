import { getTableColumns, type InferInsertModel, sql } from "drizzle-orm";
import type { SQLiteColumn, SQLiteTable } from "drizzle-orm/sqlite-core";
import type { Database } from "./database.ts";

/** D1 binds a string of up to 2 MB, and a character is at most three bytes. */
const MOST_CHARACTERS = 600_000;

export function chunks(rows: readonly string[]): string[] {
  const filled: string[][] = [];
  let size = Infinity;
  for (const row of rows) {
    if (size + row.length > MOST_CHARACTERS) {
      filled.push([]);
      size = 0;
    }
    filled.at(-1)?.push(row);
    size += row.length + 1;
  }
  return filled.map((chunk) => `[${chunk.join(",")}]`);
}

/**
 * Statements for a `batch` that insert any number of rows. D1 allows 100 parameters a statement, so the rows travel
 * as JSON in one. A column that a row leaves out is null.
 */
export function bulkInsert<Table extends SQLiteTable>(
  db: Database,
  table: Table,
  rows: readonly InferInsertModel<Table>[],
) {
  const columns: [string, SQLiteColumn][] = Object.entries(getTableColumns(table));
  const values = sql.raw(columns.map((_, index) => `value ->> ${index}`).join(", "));
  const encode = (row: Record<string, unknown>) => JSON.stringify(columns.map(([key]) => row[key] ?? null));
  // SQLite cannot tell a following `on conflict` from a join's `on` unless there is a `where`.
  return chunks(rows.map(encode)).map((json) =>
    db.insert(table).select(sql`select ${values} from json_each(${json}) where true`),
  );
}
