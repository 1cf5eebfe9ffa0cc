import { LeagueFileError, readLeague } from "@dugout/shared/league/check-league";
import { leagueModel } from "@dugout/shared/manager/league-model";
import type { Failure } from "@dugout/shared/protocol/failure";
import { type LeagueImported, NewLeagueId } from "@dugout/shared/protocol/leagues";
import { DurableObject } from "cloudflare:workers";
import { eq } from "drizzle-orm";
import type { Env } from "../env.ts";
import { audit } from "../people/audit.ts";
import type { User } from "../people/credentials.ts";
import { database } from "./database.ts";
import { loadLeague, saveLeague } from "./league-store.ts";
import { leagues } from "./schema/leagues.ts";

/**
 * Reads and writes league files. It stores nothing itself: it is an object because checking a season's cards takes
 * far more than the 10 ms of CPU that a request gets on the free plan, and an object gets 30 s.
 */
export class LeagueFileClerk extends DurableObject<Env> {
  /** An error loses its class on the way to the caller, so a refusal is returned. */
  async load(
    id: string,
    bytes: ArrayBuffer,
    user: Pick<User, "id" | "name">,
  ): Promise<LeagueImported | Failure["error"]> {
    const db = database(this.env);
    const replaced = (await db.$count(leagues, eq(leagues.id, id))) > 0;
    const badId = NewLeagueId.safeParse(id).error?.issues[0];
    if (badId && !replaced) return { code: "invalid_request", message: badId.message, field: "id" };
    try {
      const { league, warnings } = readLeague(new Uint8Array(bytes));
      const counts = { teams: league.teams.length, players: league.players.length, replaced };
      league.run_model ??= leagueModel(league) ?? undefined;
      await saveLeague(db, id, league, [
        audit(db, user, { action: "league_imported", league_id: id, details: counts }),
      ]);
      return { id, name: league.name, ...counts, warnings };
    } catch (error) {
      if (!(error instanceof LeagueFileError)) throw error;
      return { code: "invalid_league", message: error.message, field: error.field };
    }
  }

  async write(id: string): Promise<string | null> {
    const league = await loadLeague(database(this.env), id);
    return league && JSON.stringify(league);
  }
}
