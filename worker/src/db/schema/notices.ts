import { integer, sqliteTable, text } from "drizzle-orm/sqlite-core";

/** A subscription belongs to one sign-in, so signing out or revoking a device also stops its pushes. */
export const pushSubscriptions = sqliteTable("push_subscriptions", {
  credential_id: text().primaryKey(),
  endpoint: text().notNull().unique(),
  p256dh: text().notNull(),
  auth: text().notNull(),
  created_at: integer().notNull(),
});

/** Users who do not want to be mentioned on Discord. */
export const mentionOptOuts = sqliteTable("mention_opt_outs", { user_id: text().primaryKey() });
