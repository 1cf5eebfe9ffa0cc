import type { Cardsets } from "@dugout/shared/protocol/sync";
import { sql } from "drizzle-orm";
import type { Database } from "./database.ts";

/** A cardset that no service has described, as in a league file, goes by its id and is legal everywhere. */
export async function cardsetsOf(db: Database, leagueId: string): Promise<Cardsets["cardsets"]> {
  const rows = await db.all<{ id: string; name: string; ranked_legal: number }>(sql`
    select used.id, coalesce(name, used.id) as name, coalesce(ranked_legal, 1) as ranked_legal
    from (select distinct cardset_id as id from players where league_id = ${leagueId} and cardset_id is not null) as used
    left join cardsets on cardsets.league_id = ${leagueId} and cardsets.id = used.id
    order by 2, 1`);
  return rows.map((row) => ({ ...row, ranked_legal: row.ranked_legal === 1 }));
}
