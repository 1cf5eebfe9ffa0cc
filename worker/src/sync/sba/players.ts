import { eq } from "drizzle-orm";
import { leagues, players, rosterSpots } from "../../db/schema/leagues.ts";
import { deleteRows, upsertChanged } from "../changed-rows.ts";
import { clubWrites, departedClubs } from "../clubs.ts";
import { asId, asText, asWhole, cutShort, type Fields, pageIn, picturesOf, positionsOf } from "../fields.ts";
import { rosterWrites } from "../rosters.ts";
import { ServiceError } from "../service-error.ts";
import type { Turn } from "../step.ts";
import { PLAYERS_A_PAGE } from "../unconfirmed.ts";
import type { SbaMemory } from "./memory.ts";

const MOST_PLAYERS = 20_000;
/** The share of the rostered players who may be gone from the service altogether without raising doubt. */
const MOST_MISSING = 0.02;

/** Null without an id and a name. His hand is no part of it: that comes from a ratings sheet, and is kept in `cards`. */
export function readPlayer(row: Fields) {
  const [id, name] = [asId(row.id), asText(row.name)];
  if (!id || !name) return null;
  return {
    id,
    name,
    positions: positionsOf(row),
    ...picturesOf(row),
    injury_rating: asText(row.injury_rating, 10),
    pitcher_injury: asWhole(row.pitcher_injury, 0, 6),
  };
}

/** One page a turn. Saving players removes nobody: rosters change only in the next step, once the whole list is in. */
export async function syncPlayers(turn: Turn<SbaMemory>): Promise<"done" | "more"> {
  const { memory } = turn;
  const { season, offset = 0, players: seen = [], unreadable = 0 } = memory;
  const query = { season, short_output: true, limit: PLAYERS_A_PAGE, offset };
  const page = pageIn(await turn.service.get("players", query), "players");
  const promised = Math.max(memory.promised ?? 0, page.count ?? 0);

  const known = new Set(seen.map(([id]) => id));
  const fresh = page.rows.filter((row) => {
    const id = asId(row.id);
    return id !== null && !known.has(id) && known.add(id);
  });
  // `count` may be the page's or the whole list's, and the service may cap `limit` or ignore `offset`.
  if (fresh.length === 0) {
    if (seen.length === 0) throw new ServiceError("malformed", `The service lists no players for season ${season}.`);
    if (seen.length + unreadable < promised) throw cutShort("players", seen.length + unreadable, promised);
    return "done";
  }
  if (known.size > MOST_PLAYERS) throw new ServiceError("rejected", `The service lists over ${MOST_PLAYERS} players.`);

  const nameless = page.rows.filter((row) => asId(row.id) === null);
  for (const row of nameless) turn.skip("players", `A player has no id: ${asText(row.name) ?? "no name either"}.`);
  const rows = fresh.flatMap((row) => {
    const player = readPlayer(row);
    if (!player) turn.skip("players", `Player ${asId(row.id)} has no name.`);
    seen.push([asId(row.id) ?? "", asId(row.team ?? row.team_id), asText(row.il_return, 10)]);
    return player ?? [];
  });
  await turn.write(upsertChanged(players, turn.leagueId, rows, { key: ["id"], tally: "players" }));
  turn.count("players", "read", fresh.length + nameless.length);
  Object.assign(memory, {
    players: seen,
    offset: offset + page.rows.length,
    promised,
    unreadable: unreadable + nameless.length,
  });
  return "more";
}

/** The season, its clubs, their managers and their rosters, in one batch. The service gives all of them new ids each season. */
export async function syncRosters(turn: Turn<SbaMemory>): Promise<"done"> {
  const { db, leagueId, memory } = turn;
  const { season, week = null, clubs = [], players: seen = [] } = memory;
  const [[league], stored, storedPlayers] = await db.batch([
    db.select({ season: leagues.season }).from(leagues).where(eq(leagues.id, leagueId)),
    db.select().from(rosterSpots).where(eq(rosterSpots.league_id, leagueId)),
    db.select({ id: players.id }).from(players).where(eq(players.league_id, leagueId)),
  ]);

  const affiliations = new Map(memory.affiliations);
  const saved = new Set(storedPlayers.map(({ id }) => id));
  const listed = seen.flatMap(([player_id, team]) => {
    const { club_id, status } = affiliations.get(team ?? "") ?? {};
    return club_id && status && saved.has(player_id) ? [{ team_id: club_id, player_id, status }] : [];
  });
  const isNewSeason = league?.season != null && league.season !== season;
  if (isNewSeason && listed.length === 0 && !turn.mayLose(stored.length, stored.length, "The league's rosters")) {
    throw new ServiceError("rejected", `No club of season ${season} has a player yet, so the last season was kept.`);
  }

  const departed = await departedClubs(turn, clubs, isNewSeason);
  const staying = new Set([
    ...seen.map(([id]) => id),
    ...stored.filter((spot) => !departed.includes(spot.team_id)).map((spot) => spot.player_id),
  ]);
  const retired = isNewSeason ? [...saved].filter((id) => !staying.has(id)).map((id) => [id]) : [];

  // A released player goes to the free agents. One who is missing, or whose team is, points to a partial reply.
  const inSight = new Set(seen.flatMap(([id, team]) => (team === null || affiliations.has(team) ? [id] : [])));
  const rostered = stored.filter((spot) => clubs.some((club) => club.id === spot.team_id));
  const missing = rostered.filter((spot) => !inSight.has(spot.player_id)).length;
  const mostMissing = memory.unreadable ? 0 : rostered.length * MOST_MISSING;
  const hasGaps = !turn.mayLose(missing, rostered.length, "The league's rosters", mostMissing);

  await turn.write([
    {
      sql: `update leagues set season = ?2, week = coalesce(?3, week)
        where id = ?1 and (season is not ?2 or week is not coalesce(?3, week))`,
      values: [leagueId, season, week],
    },
    ...(await clubWrites(turn, clubs, departed)),
    ...rosterWrites(turn, { clubs, stored, listed, hasGaps }),
    ...deleteRows(players, leagueId, ["id"], retired, "players"),
  ]);
  return "done";
}
