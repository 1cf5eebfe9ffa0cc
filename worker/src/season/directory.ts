import type { ListedPlayer } from "@dugout/shared/protocol/players";
import { folded } from "@dugout/shared/sheets/names";
import { and, eq, gt, sql, type SQL } from "drizzle-orm";
import { ApiError } from "../api/api-error.ts";
import { among } from "../db/among.ts";
import type { Database } from "../db/database.ts";
import { cards, players, rosterSpots, teams } from "../db/schema/leagues.ts";

const hisSpots = sql`${rosterSpots} spot where spot.league_id = ${players}.league_id and spot.player_id = ${players}.id`;
const hisTeams = sql<string>`(select json_group_array(json_object('id', spot.team_id, 'status', spot.status, 'code',
  (select code from ${teams} team where team.league_id = spot.league_id and team.id = spot.team_id))) from ${hisSpots})`;
const has = (card: "batting" | "pitching") => sql<number>`exists (select 1 from ${cards} card
  where card.league_id = ${players}.league_id and card.player_id = ${players}.id and card.ratings -> ${card} is not null)`;

async function listWhere(
  db: Database,
  leagueId: string,
  where: SQL | undefined,
  limit: number,
): Promise<ListedPlayer[]> {
  const { id, name, positions } = players;
  const rows = await db
    .select({ id, name, positions, teams: hisTeams, batting: has("batting"), pitching: has("pitching") })
    .from(players)
    .where(and(eq(players.league_id, leagueId), where))
    .orderBy(id)
    .limit(limit);
  return rows.map((row) => ({
    id: row.id,
    name: row.name,
    positions: row.positions ?? [],
    teams: JSON.parse(row.teams),
    cards: (["batting", "pitching"] as const).filter((card) => row[card]),
  }));
}

/** In order of id. Without a limit, all of them. */
export const listPlayers = (db: Database, leagueId: string, limit = Number.MAX_SAFE_INTEGER, after?: string) =>
  listWhere(db, leagueId, after === undefined ? undefined : gt(players.id, after), limit);

export const noSuchPlayer = (id: string) => new ApiError(404, "not_found", `This league has no player "${id}".`);

export async function findPlayer(db: Database, leagueId: string, id: string): Promise<ListedPlayer> {
  const [player] = await listWhere(db, leagueId, eq(players.id, id), 1);
  if (!player) throw noSuchPlayer(id);
  return player;
}

const MOST_WORDS = 6;
const bare = (text: string) => folded(text).replace(/['’.]/g, "");

/** Names that hold every typed word: those on `ownTeams` first, then those in which each word starts a name. */
export async function searchPlayers(db: Database, leagueId: string, typed: string, ownTeams: string[], limit: number) {
  const words =
    bare(typed)
      .match(/[^\s,]+/g)
      ?.slice(0, MOST_WORDS) ?? [];
  const plainName = sql`replace(replace(lower(${players.name}), '''', ''), '.', '')`;
  // SQLite knows nothing of accents, so names that are not plain ASCII are all fetched and compared here.
  const hasAccent = sql`length(${players.name}) < length(cast(${players.name} as blob))`;
  const holdsWords = and(...words.map((word) => sql`instr(${plainName}, ${word}) > 0`)) ?? sql`true`;
  const own = sql<number>`exists (select 1 from ${hisSpots} and ${among(sql`spot.team_id`, ownTeams)})`;
  const candidates = await db
    .select({ id: players.id, name: players.name, own })
    .from(players)
    .where(and(eq(players.league_id, leagueId), sql`(${holdsWords} or ${hasAccent})`))
    .orderBy(players.name);

  const ranked = candidates
    .map(({ id, name, own }) => ({ id, own, name: ` ${bare(name).replace(/[,-]/g, "$& ")}`, whole: bare(name) }))
    .filter(({ whole }) => words.every((word) => whole.includes(word)))
    .map(({ id, own, name }) => ({ id, rank: 2 * own + Number(words.every((word) => name.includes(` ${word}`))) }))
    .sort((one, other) => other.rank - one.rank)
    .slice(0, limit)
    .map(({ id }) => id);
  const found = await listWhere(db, leagueId, among(players.id, ranked), limit);
  return found.sort((one, other) => ranked.indexOf(one.id) - ranked.indexOf(other.id));
}
