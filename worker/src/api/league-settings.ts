import type { AdminLeague } from "@dugout/shared/protocol/admin";
import { eq } from "drizzle-orm";
import type { BatchItem } from "drizzle-orm/batch";
import type { Context } from "hono";
import { adminLeagueOf, selectAdminLeagues } from "../db/admin-leagues.ts";
import { type Database, database } from "../db/database.ts";
import { leagues } from "../db/schema/leagues.ts";
import { audit, type Deed } from "../people/audit.ts";
import { requireCommissioner } from "../people/permissions.ts";

import { noSuchLeague } from "./api-error.ts";
import type { Api } from "./router.ts";

export async function settingsOf(db: Database, id: string): Promise<AdminLeague> {
  const [league] = await selectAdminLeagues(db, eq(leagues.id, id));
  if (!league) throw noSuchLeague(id);
  return adminLeagueOf(league);
}

/** How a route under /admin/leagues/{id} begins: the caller runs the league, and it exists. */
export async function openLeague(c: Context<Api>, id: string) {
  const user = await requireCommissioner(c, id);
  const db = database(c.env);

  /** Saves a change together with its entry in the audit log, and gives the settings as they then are. */
  async function change(statement: BatchItem<"sqlite">, deed: Omit<Deed, "league_id">): Promise<AdminLeague> {
    await db.batch([statement, audit(db, user, { ...deed, league_id: id })]);
    return settingsOf(db, id);
  }

  return { user, db, league: await settingsOf(db, id), league_id: id, change };
}
