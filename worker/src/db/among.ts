import { type SQL, sql, type SQLWrapper } from "drizzle-orm";

/** `in (...)` for any number of values, in one of D1's hundred parameters. */
export const among = (column: SQLWrapper, values: readonly string[]): SQL =>
  sql`${column} in (select value from json_each(${JSON.stringify(values)}))`;
