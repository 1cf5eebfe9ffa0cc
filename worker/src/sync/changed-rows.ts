import { getTableName } from "drizzle-orm";
import type { SQLiteTable } from "drizzle-orm/sqlite-core";
import { chunks } from "../db/bulk-insert.ts";

type Row<Table extends SQLiteTable> = Omit<Table["$inferInsert"], "league_id">;
type Column<Table extends SQLiteTable> = keyof Row<Table> & string;

/** One statement of a batch, and the count of a run that its changed rows add to. */
export interface Write {
  sql: string;
  values: unknown[];
  tally?: { of: string; as: "written" | "removed" };
}

interface Upsert<Table extends SQLiteTable> {
  /** The primary key after `league_id`. */
  key: Column<Table>[];
  /** Columns that an existing row keeps. */
  fixed?: Column<Table>[];
  /** SQL for a column's new value, where that is not simply `excluded.column`. */
  merge?: Partial<Record<Column<Table>, string>>;
  /** SQL that an existing row must meet to be changed. */
  only?: string;
  tally?: string;
}

/** D1 binds 100 parameters at most, so each parameter is a JSON array of many rows. */
const asParameters = (rows: unknown[][]): string[] => chunks(rows.map((values) => JSON.stringify(values)));

/** Adds the rows that are new and rewrites those that differ. A row that is the same is not written at all. */
export function upsertChanged<Table extends SQLiteTable>(
  table: Table,
  leagueId: string,
  rows: readonly Row<Table>[],
  { key, fixed = [], merge = {}, only = "true", tally }: Upsert<Table>,
): Write[] {
  const columns = Object.keys(rows[0] ?? {}) as Column<Table>[];
  const open = columns.filter((column) => !key.includes(column) && !fixed.includes(column));
  const next = (column: Column<Table>) => merge[column] ?? `excluded.${column}`;
  const update = `update set ${open.map((column) => `${column} = ${next(column)}`).join(", ")}
    where ${only} and (${open.map((column) => `${column} is not ${next(column)}`).join(" or ")})`;
  const sql = `insert into ${getTableName(table)} (league_id, ${columns.join(", ")})
    select ?1, ${columns.map((_, index) => `value ->> ${index}`).join(", ")} from json_each(?2) where true
    on conflict (league_id, ${key.join(", ")}) do ${open.length > 0 ? update : "nothing"}`;
  return asParameters(rows.map((row) => columns.map((column) => row[column] ?? null))).map((chunk) => ({
    sql,
    values: [leagueId, chunk],
    tally: tally ? { of: tally, as: "written" } : undefined,
  }));
}

/** Deletes the rows whose `key` columns have any of these values. */
export function deleteRows<Table extends SQLiteTable>(
  table: Table,
  leagueId: string,
  key: Column<Table>[],
  doomed: unknown[][],
  tally?: string,
): Write[] {
  const sql = `delete from ${getTableName(table)} where league_id = ?1 and (${key.join(", ")}) in
    (select ${key.map((_, index) => `value ->> ${index}`).join(", ")} from json_each(?2))`;
  return asParameters(doomed).map((chunk) => ({
    sql,
    values: [leagueId, chunk],
    tally: tally ? { of: tally, as: "removed" } : undefined,
  }));
}
