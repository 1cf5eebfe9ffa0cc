import { dayOf } from "@dugout/shared/league/calendar";
import { and, eq } from "drizzle-orm";
import { injuries } from "../../db/schema/season.ts";
import { upsertChanged } from "../changed-rows.ts";
import { asFlag, asId, asWhole, type Fields, listIn } from "../fields.ts";
import type { Turn } from "../step.ts";
import type { SbaMemory } from "./memory.ts";

type Injury = Omit<typeof injuries.$inferSelect, "league_id" | "unsent" | "game_id">;

const RETURN_DATE = /^w(\d{1,2})g([1-4])$/i;
const FROM_RETURN_DATE = "return-";

const startOf = (injury: Injury) => dayOf({ week: injury.start_week, game: injury.start_game });

/** Null without an id, a player and both dates. */
export function readInjury(row: Fields) {
  const [service_id, player_id] = [asId(row.id), asId(row.player_id ?? row.player)];
  const [start_week, end_week] = [asWhole(row.start_week), asWhole(row.end_week)];
  const [start_game, end_game] = [asWhole(row.start_game, 1, 4), asWhole(row.end_game, 1, 4)];
  if (!service_id || !player_id || start_week === null || end_week === null || !start_game || !end_game) return null;
  const missed = dayOf({ week: end_week, game: end_game }) - dayOf({ week: start_week, game: start_game });
  const total_games = asWhole(row.total_games) ?? Math.max(missed, 0);
  const dates = { start_week, start_game, end_week, end_game };
  return { service_id, player_id, total_games, ...dates, is_active: asFlag(row.is_active) };
}

/** A league may set a player's `il_return` and file no injury. He is out all the same, from this week until then. */
function fromReturnDates({ season = 0, week, players = [] }: Partial<SbaMemory>, stored: Injury[]): Injury[] {
  return players.flatMap(([player_id, , back]) => {
    const [, end_week = 0, end_game = 0] = RETURN_DATE.exec(back ?? "")?.map(Number) ?? [];
    const id = `${FROM_RETURN_DATE}${season}-${player_id}-${back}`;
    const start = { week: stored.find((each) => each.id === id)?.start_week ?? week ?? 1, game: 1 };
    const total_games = dayOf({ week: end_week, game: end_game }) - dayOf(start);
    if (!back || total_games <= 0 || end_week < (week ?? 0)) return [];
    const dates = { start_week: start.week, start_game: start.game, end_week, end_game };
    return [{ id, service_id: null, player_id, season, total_games, ...dates, is_active: true }];
  });
}

export async function syncInjuries(turn: Turn<SbaMemory>): Promise<"done"> {
  const { db, leagueId, memory } = turn;
  const { season = 0 } = memory;
  const rows = listIn(await turn.service.get("injuries", { season, short_output: true }), "injuries");
  const stored = await db
    .select()
    .from(injuries)
    .where(and(eq(injuries.league_id, leagueId), eq(injuries.season, season)));

  const filed = rows.flatMap((row): Injury[] => {
    const injury = readInjury(row);
    if (!injury) turn.skip("injuries", `Injury ${asId(row.id) ?? "without an id"} lacks a player or a date.`);
    const id = stored.find((each) => each.service_id === injury?.service_id)?.id;
    return injury ? [{ id: id ?? `service-${injury.service_id}`, season, ...injury }] : [];
  });
  const isFiled = (dated: Injury) =>
    [...filed, ...stored.filter((each) => each.id !== dated.id)].some(
      (each) =>
        each.player_id === dated.player_id && each.end_week === dated.end_week && each.end_game === dated.end_game,
    );
  const listed = [
    ...filed.toSorted((a, b) => startOf(b) - startOf(a)),
    ...fromReturnDates(memory, stored).filter((dated) => !isFiled(dated)),
  ];

  // A player has one active injury at most: one that is still to be sent from here, else the service's latest.
  const unsent = stored.filter((injury) => injury.unsent);
  const hurt = new Set(unsent.filter((injury) => injury.is_active).map((injury) => injury.player_id));
  const wanted = new Map<string, Injury>();
  for (const injury of listed) {
    if (wanted.has(injury.id) || unsent.some(({ id }) => id === injury.id)) continue;
    wanted.set(injury.id, { ...injury, is_active: injury.is_active && !hurt.has(injury.player_id) });
    if (injury.is_active) hurt.add(injury.player_id);
  }

  const others = stored.filter((injury) => injury.is_active && !injury.unsent && !wanted.has(injury.id));
  const atService = new Set(rows.map((row) => asId(row.id)));
  const vanished = others.filter((injury) => injury.service_id && !atService.has(injury.service_id));
  const onFile = stored.filter((injury) => injury.service_id).length;
  const mayClear = turn.mayLose(vanished.length, onFile, "The list of injuries", rows.length > 0 ? onFile : 0);
  for (const { league_id: _league, unsent: _unsent, game_id: _game, ...injury } of others) {
    const isOver = injury.id.startsWith(FROM_RETURN_DATE) || (mayClear && vanished.some(({ id }) => id === injury.id));
    if (isOver || hurt.has(injury.player_id)) wanted.set(injury.id, { ...injury, is_active: false });
  }

  // The cleared go first, to make room under the index that allows one active injury.
  const ordered = [...wanted.values()].toSorted((a, b) => Number(a.is_active) - Number(b.is_active));
  await turn.write(upsertChanged(injuries, leagueId, ordered, { key: ["id"], only: "not unsent", tally: "injuries" }));
  turn.count("injuries", "read", rows.length);
  return "done";
}
