import { integer, sqliteTable } from "drizzle-orm/sqlite-core";

/** What each address has done in the current minute. Older rows are dropped as new ones come. */
export const addressCounts = sqliteTable("address_counts", {
  /** A hash of the address, the kind of request and the minute. No address is stored. */
  key: integer().primaryKey(),
  minute: integer().notNull(),
  count: integer().notNull(),
});
