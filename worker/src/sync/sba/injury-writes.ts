import { formatDate } from "@dugout/shared/league/calendar";
import { and, asc, eq } from "drizzle-orm";
import type { Database } from "../../db/database.ts";
import { injuries } from "../../db/schema/season.ts";
import { asId, asServiceId, listIn } from "../fields.ts";
import { ServiceError } from "../service-error.ts";
import type { Service } from "../service.ts";
import { NO_RETURN_DATE } from "../unconfirmed.ts";
import { readInjury } from "./injuries.ts";

type Injury = typeof injuries.$inferSelect;

/** Each takes up to three requests and two queries. */
const MOST_AT_ONCE = 6;

/** A POST whose answer was lost may have been filed, so the service is asked before it is told. */
async function file(service: Service, injury: Injury): Promise<string | null> {
  const { season, player_id, total_games, start_week, start_game, end_week, end_game, is_active } = injury;
  const twin = listIn(await service.get("injuries", { season, player_id, is_active: true }), "injuries")
    .map(readInjury)
    .find(
      (each) =>
        each?.is_active &&
        each.player_id === player_id &&
        each.start_week === start_week &&
        each.start_game === start_game,
    );
  if (twin && !is_active) await service.patch(`injuries/${encodeURIComponent(twin.service_id)}`, { is_active });
  if (twin || !is_active) return twin?.service_id ?? null;
  const dates = { start_week, start_game, end_week, end_game };
  const body = { season, player_id: asServiceId(player_id), total_games, ...dates, is_active };
  return asId(await service.post("injuries", body));
}

async function send(db: Database, service: Service, injury: Injury): Promise<void> {
  const { league_id, id, player_id, is_active } = injury;
  if (injury.service_id) await service.patch(`injuries/${encodeURIComponent(injury.service_id)}`, { is_active });
  const service_id = injury.service_id ?? (await file(service, injury));
  const il_return = is_active ? formatDate({ week: injury.end_week, game: injury.end_game }) : NO_RETURN_DATE;
  await service.patch(`players/${encodeURIComponent(player_id)}`, { il_return });
  // If he was cleared while this was on its way, the row stays unsent.
  await db
    .update(injuries)
    .set({ service_id, unsent: false })
    .where(and(eq(injuries.league_id, league_id), eq(injuries.id, id), eq(injuries.is_active, is_active)));
}

/** Sends injuries that were recorded or cleared here. Gives what went wrong, if anything did. */
export async function writeInjuriesBack(db: Database, service: Service | null, leagueId: string) {
  const unsent = and(eq(injuries.league_id, leagueId), eq(injuries.unsent, true));
  if (service?.kind !== "sba") {
    await db.update(injuries).set({ unsent: false }).where(unsent);
    return null;
  }
  // The cleared go first, so that a new injury's return date is the one that stays.
  const waiting = await db.select().from(injuries).where(unsent).orderBy(asc(injuries.is_active)).limit(MOST_AT_ONCE);
  let problem: string | null = null;
  for (const injury of waiting) {
    try {
      await send(db, service, injury);
    } catch (error) {
      if (!(error instanceof ServiceError)) throw error;
      problem = error.message;
      if (error.kind !== "missing" && error.kind !== "rejected") break;
    }
  }
  return problem;
}
