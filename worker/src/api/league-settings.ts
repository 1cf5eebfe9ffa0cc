import type { AdminLeague } from "@dugout/shared/protocol/admin";
import type { Context } from "hono";
import { adminLeagueList } from "../db/admin-leagues.ts";
import { type Database, database } from "../db/database.ts";
import { requireCommissioner } from "../people/permissions.ts";
import { noSuchLeague } from "./leagues.ts";
import type { Api } from "./router.ts";

export async function settingsOf(db: Database, id: string): Promise<AdminLeague> {
  const [league] = await adminLeagueList(db, [id]);
  if (!league) throw noSuchLeague(id);
  return league;
}

/** How a route under /admin/leagues/{id} begins: the caller runs the league, and it exists. */
export async function openLeague(c: Context<Api>, id: string) {
  const user = await requireCommissioner(c, id);
  const db = database(c.env);
  return { user, db, league: await settingsOf(db, id), league_id: id };
}
