import type { Miniflare } from "miniflare";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./layout.ts";

type Database = Awaited<ReturnType<Miniflare["getD1Database"]>>;

/** The same ledger that `wrangler d1 migrations apply` keeps. */
const LEDGER = `create table if not exists d1_migrations (
  id integer primary key autoincrement, name text unique, applied_at timestamp default current_timestamp not null)`;

/** Applies the migrations that the database lacks. Each is one batch with its ledger row, so it is whole or absent. */
export async function migrate(db: Database): Promise<void> {
  await db.prepare(LEDGER).run();
  const { results } = await db.prepare("select name from d1_migrations").all<{ name: string }>();
  const applied = new Set(results.map((row) => row.name));
  const folder = join(root, "migrations");

  for (const name of readdirSync(folder).sort()) {
    if (!name.endsWith(".sql") || applied.has(name)) continue;
    const statements = readFileSync(join(folder, name), "utf8").split("--> statement-breakpoint");
    const steps = statements.filter((sql) => sql.trim()).map((sql) => db.prepare(sql));
    try {
      await db.batch([...steps, db.prepare("insert into d1_migrations (name) values (?)").bind(name)]);
    } catch (cause) {
      throw new Error(`The migration ${name} failed and changed nothing: ${(cause as Error).message}`, { cause });
    }
  }
}
