import { leagueModel } from "@dugout/shared/manager/league-model";
import { RatingsBatch, type RatingsQuery, type RostersQuery, RosterUpdate } from "@dugout/shared/protocol/sheets";
import { planRatings } from "@dugout/shared/sheets/ratings/plan";
import { readRatings } from "@dugout/shared/sheets/ratings/read-ratings";
import { planRosters } from "@dugout/shared/sheets/rosters/plan";
import { readRosters } from "@dugout/shared/sheets/rosters/read-rosters";
import { SheetError } from "@dugout/shared/sheets/sheet-error";
import { DurableObject } from "cloudflare:workers";
import { eq } from "drizzle-orm";
import type { z } from "zod";
import { ApiError } from "../api/api-error.ts";
import { type Database, database } from "../db/database.ts";
import { loadLeague } from "../db/league-store.ts";
import { leagues, teams } from "../db/schema/leagues.ts";
import type { Env } from "../env.ts";
import { errand } from "../errand.ts";
import { log } from "../log.ts";
import type { User } from "../people/credentials.ts";
import type { Answer } from "../room/answer.ts";
import { listPlayers } from "./directory.ts";
import { findLeague, type LeagueClock, refuseIfSynced } from "./league.ts";
import { saveRatings } from "./ratings-store.ts";
import { saveRosters } from "./roster-store.ts";

/** A commissioner's request, with its body unread. */
export interface Upload {
  league_id: string;
  user: User;
  body: ArrayBuffer;
}

function parsed<Schema extends z.ZodType>(body: ArrayBuffer, schema: Schema): z.output<Schema> {
  let json: unknown;
  try {
    json = JSON.parse(new TextDecoder().decode(body));
  } catch {
    throw new ApiError(400, "invalid_request", "The body is not JSON. To send a sheet itself, use POST.");
  }
  const result = schema.safeParse(json);
  if (!result.success) throw ApiError.fromZod(result.error);
  return result.data;
}

/** Win probability comes from the league's own cards. The ratings are saved by now, so a failure here is only logged. */
async function remodel(db: Database, league_id: string): Promise<void> {
  try {
    const league = await loadLeague(db, league_id);
    await db
      .update(leagues)
      .set({ run_model: league && leagueModel(league) })
      .where(eq(leagues.id, league_id));
  } catch (error) {
    log.error("run_model_not_updated", error, { league_id });
  }
}

/**
 * Imports a league's sheets. It stores nothing itself. A workbook takes a few hundred milliseconds of CPU to read, and
 * on the free plan a request has ten, where an object has 30 s.
 */
export class SheetClerk extends DurableObject<Env> {
  #run({ league_id }: Upload, work: (db: Database, league: LeagueClock) => Promise<object>): Promise<Answer> {
    return errand("sheet_not_imported", league_id, async () => {
      const db = database(this.env);
      return work(db, await findLeague(db, league_id)).catch((error: unknown) => {
        throw error instanceof SheetError ? new ApiError(400, "unreadable_sheet", error.message) : error;
      });
    });
  }

  importRatings(upload: Upload, { save, name, sheet, existing }: z.output<typeof RatingsQuery>): Promise<Answer> {
    return this.#run(upload, async (db, { id }) => {
      const read = readRatings(new Uint8Array(upload.body), name, sheet);
      const { report, cards } = planRatings(read, await listPlayers(db, id), { existing });
      const saved = save === "true" && cards.length > 0;
      if (saved && (await saveRatings(db, upload.user, id, { kind: read.kind, cards }))) await remodel(db, id);
      return { ...report, saved };
    });
  }

  saveRatings(upload: Upload): Promise<Answer> {
    return this.#run(upload, async (db, { id }) => {
      const batch = parsed(upload.body, RatingsBatch);
      if (await saveRatings(db, upload.user, id, batch)) await remodel(db, id);
      return { saved: batch.cards.length };
    });
  }

  importRosters(upload: Upload, { save, name, sheet, unlisted }: z.output<typeof RostersQuery>): Promise<Answer> {
    return this.#run(upload, async (db, league) => {
      await refuseIfSynced(db, league.id, "rosters");
      const read = readRosters(new Uint8Array(upload.body), name, sheet);
      const clubs = await db.select().from(teams).where(eq(teams.league_id, league.id));
      const { report, update } = planRosters(
        read,
        { teams: clubs, players: await listPlayers(db, league.id) },
        unlisted,
      );
      const saved = save === "true" && update.players.length > 0;
      if (saved) await saveRosters(db, upload.user, league, update);
      return { ...report, saved };
    });
  }

  saveRosters(upload: Upload): Promise<Answer> {
    return this.#run(upload, async (db, league) => {
      await refuseIfSynced(db, league.id, "rosters");
      const update = parsed(upload.body, RosterUpdate);
      await saveRosters(db, upload.user, league, update);
      return { saved: update.players.length };
    });
  }
}
