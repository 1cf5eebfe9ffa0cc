import { LEAGUE_LIMITS } from "@dugout/shared/league/league-file";
import type { RosterMove } from "@dugout/shared/protocol/season";
import type { RosterUpdate } from "@dugout/shared/protocol/sheets";
import { and, eq, sql } from "drizzle-orm";
import type { SQLiteColumn } from "drizzle-orm/sqlite-core";
import { ApiError } from "../api/api-error.ts";
import { bulkInsert } from "../db/bulk-insert.ts";
import type { Database } from "../db/database.ts";
import { cards, players, rosterSpots, teams } from "../db/schema/leagues.ts";
import { transactions } from "../db/schema/season.ts";
import { audit } from "../people/audit.ts";
import type { User } from "../people/credentials.ts";
import { findPlayer } from "./directory.ts";
import { currentWeek, findTeam, type LeagueClock } from "./league.ts";

type Spot = Pick<typeof rosterSpots.$inferSelect, "team_id" | "player_id" | "status">;

interface Change {
  player_id: string;
  player_name: string | null;
  from: Spot | undefined;
  to: Spot | undefined;
}

const LISTS = { active: "", reserve: " reserves", injured_list: " injured list" };

const incoming = (column: SQLiteColumn) => sql`excluded.${sql.identifier(column.name)}`;
const incomingOrKept = (column: SQLiteColumn) => sql`coalesce(${incoming(column)}, ${column})`;

/** Sheets and moves add up, and a league must stay one that a league file can hold. */
function refusePast(limit: keyof typeof LEAGUE_LIMITS, count: number, whose = "The league"): void {
  if (count <= LEAGUE_LIMITS[limit]) return;
  const things = limit === "teams" ? "teams" : "players";
  throw new ApiError(
    409,
    "league_full",
    `${whose} would have ${count} ${things}, and the limit is ${LEAGUE_LIMITS[limit]}.`,
  );
}

function checkRosterSizes(spots: readonly Spot[], changes: readonly Change[], names: Map<string, string>): void {
  const rosters = new Map([...names.keys()].map((id) => [id, new Set<string>()]));
  for (const { team_id, player_id } of spots) rosters.get(team_id)?.add(player_id);
  for (const { from } of changes) if (from) rosters.get(from.team_id)?.delete(from.player_id);
  for (const { to } of changes) if (to) rosters.get(to.team_id)?.add(to.player_id);
  for (const [id, roster] of rosters) {
    if (changes.some(({ to }) => to?.team_id === id)) refusePast("roster", roster.size, names.get(id));
  }
}

/** The statements that make these changes to the rosters, and list the `reported` ones as one move. */
async function moves(
  db: Database,
  league: LeagueClock,
  changes: Change[],
  reported: Change[],
  names: Map<string, string>,
) {
  const { id: league_id, season } = league;
  const week = (await currentWeek(db, league)) ?? 0;
  // Ids sort by time, which orders the moves of one week.
  const move_id = `${Date.now().toString(36)}-${crypto.randomUUID().slice(0, 4)}`;
  const place = (spot: Spot | undefined) => (spot ? `${names.get(spot.team_id)}${LISTS[spot.status]}` : "Free agency");
  const left = changes.flatMap(({ from, to }) =>
    from && from.team_id !== to?.team_id ? [[from.team_id, from.player_id]] : [],
  );
  const spots = changes.flatMap(({ to }) => (to ? { league_id, ...to } : []));
  const lines = reported.map(({ player_id, player_name, from, to }) => ({
    ...{ league_id, move_id, season, week, player_id, player_name, cancelled: false, frozen: false },
    ...{ from_team_id: from?.team_id, from_name: place(from), to_team_id: to?.team_id, to_name: place(to) },
  }));
  const hasLeft = sql`(${rosterSpots.team_id}, ${rosterSpots.player_id})
    in (select value ->> 0, value ->> 1 from json_each(${JSON.stringify(left)}))`;
  const target = [rosterSpots.league_id, rosterSpots.team_id, rosterSpots.player_id];
  return [
    db.delete(rosterSpots).where(and(eq(rosterSpots.league_id, league_id), hasLeft)),
    ...bulkInsert(db, rosterSpots, spots).map((insert) =>
      insert.onConflictDoUpdate({ target, set: { status: incoming(rosterSpots.status) } }),
    ),
    ...bulkInsert(db, transactions, lines).map((insert) => insert.onConflictDoNothing()),
  ];
}

function upserts(db: Database, league_id: string, update: RosterUpdate) {
  const set = <Table extends object>(table: Table, keys: (keyof Table)[], value: typeof incoming) =>
    Object.fromEntries(keys.map((key) => [key, value(table[key] as SQLiteColumn)]));
  const hands = update.players.flatMap(({ id, bats, throws }) =>
    bats || throws ? { league_id, player_id: id, ratings: { bats, throws } } : [],
  );
  const details = ["name", "positions", "image", "image2", "headshot", "injury_rating", "pitcher_injury"] as const;
  return [
    ...bulkInsert(
      db,
      teams,
      update.teams.map((team) => ({ ...team, league_id })),
    ).map((insert) =>
      insert.onConflictDoUpdate({
        target: [teams.league_id, teams.id],
        set: set(teams, ["code", "name", "color", "division"], incoming),
      }),
    ),
    ...bulkInsert(
      db,
      players,
      update.players.map((player) => ({ ...player, league_id })),
    ).map((insert) =>
      insert.onConflictDoUpdate({
        target: [players.league_id, players.id],
        set: set(players, [...details], incomingOrKept),
      }),
    ),
    ...bulkInsert(db, cards, hands).map((insert) =>
      insert.onConflictDoUpdate({
        target: [cards.league_id, cards.player_id],
        set: { ratings: sql`json_patch(${cards.ratings}, ${incoming(cards.ratings)})` },
      }),
    ),
  ];
}

/** Saves teams, players and their places in one batch. During a season, the changes are listed as transactions. */
export async function saveRosters(db: Database, user: User, league: LeagueClock, update: RosterUpdate): Promise<void> {
  const { team_id, player_id, status } = rosterSpots;
  const [clubs, spots, known] = await db.batch([
    db.select({ id: teams.id, name: teams.name }).from(teams).where(eq(teams.league_id, league.id)),
    db.select({ team_id, player_id, status }).from(rosterSpots).where(eq(rosterSpots.league_id, league.id)),
    db.select({ id: players.id }).from(players).where(eq(players.league_id, league.id)),
  ]);
  const names = new Map([...clubs, ...update.teams].map(({ id, name }) => [id, name]));
  refusePast("teams", names.size);
  refusePast("players", new Set([...known, ...update.players].map(({ id }) => id)).size);
  const held = Map.groupBy(spots, (spot) => spot.player_id);

  const changes: Change[] = [];
  for (const { id, name, team_id, status } of update.players) {
    if (team_id !== null && !names.has(team_id)) {
      throw new ApiError(
        400,
        "invalid_request",
        `${name} is on the team "${team_id}", which the league lacks.`,
        "players",
      );
    }
    const to = team_id === null ? undefined : { team_id, player_id: id, status };
    const his = held.get(id) ?? [];
    const moved = his.filter((from) => from.team_id !== team_id || from.status !== status);
    for (const from of his.length || !to ? moved : [undefined])
      changes.push({ player_id: id, player_name: name, from, to });
  }
  for (const released of update.released) {
    const from = held.get(released.player_id)?.find((spot) => spot.team_id === released.team_id);
    if (from) changes.push({ player_id: from.player_id, player_name: null, from, to: undefined });
  }

  checkRosterSizes(spots, changes, names);

  // Before a schedule, a commissioner is still setting the league up, and nothing he loads is news.
  const isUnderWay = (await currentWeek(db, league)) !== null;
  const details = { teams: update.teams.length, players: update.players.length, released: update.released.length };
  await db.batch([
    audit(db, user, { action: "rosters_imported", league_id: league.id, details }),
    ...upserts(db, league.id, update),
    ...(await moves(db, league, changes, isUnderWay ? changes : [], names)),
  ]);
}

/** A trade, a signing, a release, or a move between a club's own lists. */
export async function movePlayer(db: Database, user: User, league: LeagueClock, move: RosterMove): Promise<void> {
  const { id: player_id, name, teams: his } = await findPlayer(db, league.id, move.player_id);
  const ids = [move.from_team_id, move.to_team_id].filter((id) => id !== null);
  const names = new Map(
    (await Promise.all(ids.map((id) => findTeam(db, league.id, id)))).map((team) => [team.id, team.name]),
  );
  const spot = his.find(({ id }) => id === move.from_team_id);
  if (move.from_team_id === null ? his.length > 0 : !spot) {
    const now = his.length ? `with ${his.map(({ code }) => code).join(" and ")}` : "a free agent";
    throw new ApiError(409, "moved_already", `${name} is ${now}.`, "from_team_id");
  }
  if (move.from_team_id === move.to_team_id && (!spot || spot.status === move.status)) {
    throw new ApiError(409, "moved_already", `${name} is there already.`, "to_team_id");
  }
  const from = spot && { team_id: spot.id, player_id, status: spot.status };
  const to = move.to_team_id === null ? undefined : { team_id: move.to_team_id, player_id, status: move.status };
  const changes = [{ player_id, player_name: name, from, to }];
  const joined = and(eq(rosterSpots.league_id, league.id), eq(rosterSpots.team_id, to?.team_id ?? ""));
  checkRosterSizes(await db.select().from(rosterSpots).where(joined), changes, names);
  await db.batch([
    audit(db, user, {
      action: "player_moved",
      league_id: league.id,
      target: player_id,
      details: { player: name, ...move },
    }),
    ...(await moves(db, league, changes, changes, names)),
  ]);
}
