import { LeagueFileError, readLeague } from "@dugout/shared/league/check-league";
import { leagueModel } from "@dugout/shared/manager/league-model";
import { type LeagueImported, NewLeagueId } from "@dugout/shared/protocol/leagues";
import { DurableObject } from "cloudflare:workers";
import { eq } from "drizzle-orm";
import { ApiError, noSuchLeague } from "../api/api-error.ts";
import type { Env } from "../env.ts";
import { errand } from "../errand.ts";
import { audit } from "../people/audit.ts";
import type { User } from "../people/credentials.ts";
import type { Answer } from "../room/answer.ts";
import { database } from "./database.ts";
import { loadLeague, saveLeague } from "./league-store.ts";
import { leagues } from "./schema/leagues.ts";

function read(bytes: ArrayBuffer) {
  try {
    return readLeague(new Uint8Array(bytes));
  } catch (error) {
    throw error instanceof LeagueFileError ? new ApiError(400, "invalid_league", error.message, error.field) : error;
  }
}

/**
 * Reads and writes league files. It stores nothing itself: it is an object because checking a season's cards takes
 * far more than the 10 ms of CPU that a request gets on the free plan, and an object gets 30 s.
 */
export class LeagueFileClerk extends DurableObject<Env> {
  load(id: string, bytes: ArrayBuffer, user: Pick<User, "id" | "name">): Promise<Answer> {
    return errand("league_not_imported", id, async (): Promise<LeagueImported> => {
      const db = database(this.env);
      const replaced = (await db.$count(leagues, eq(leagues.id, id))) > 0;
      const badId = NewLeagueId.safeParse(id).error?.issues[0];
      if (badId && !replaced) throw new ApiError(400, "invalid_request", badId.message, "id");

      const { league, warnings } = read(bytes);
      const counts = { teams: league.teams.length, players: league.players.length, replaced };
      league.run_model ??= leagueModel(league) ?? undefined;
      await saveLeague(db, id, league, [
        audit(db, user, { action: "league_imported", league_id: id, details: counts }),
      ]);
      return { id, name: league.name, ...counts, warnings };
    });
  }

  write(id: string): Promise<Answer> {
    return errand("league_not_exported", id, async () => {
      const league = await loadLeague(database(this.env), id);
      if (!league) throw noSuchLeague(id);
      return league;
    });
  }
}
