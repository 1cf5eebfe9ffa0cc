import type { Park, Player, Ratings } from "@dugout/shared/cards/card";
import type { LeagueFile } from "@dugout/shared/league/league-file";
import { and, eq, sql } from "drizzle-orm";
import type { BatchItem } from "drizzle-orm/batch";
import { bulkInsert } from "./bulk-insert.ts";
import type { Database } from "./database.ts";
import { cards, leagues, players, rosterSpots, teams } from "./schema/leagues.ts";

type Present<Row> = { [Key in keyof Row as null extends Row[Key] ? never : Key]: Row[Key] } & {
  [Key in keyof Row as null extends Row[Key] ? Key : never]?: NonNullable<Row[Key]>;
};

/** A row as a league file has it: a null column is a key left out. */
const present = <Row extends object>(row: Row) =>
  Object.fromEntries(Object.entries(row).filter(([, value]) => value !== null)) as Present<Row>;

/** A `players` row and its `cards` row as one player. */
export function playerOf({ league_id, ...row }: typeof players.$inferSelect, ratings: Ratings | null): Player {
  return { ...ratings, ...present(row) };
}

function rowsOf(league_id: string, player: Player) {
  const { id, name, positions, image, image2, headshot, vanity_card, ...rest } = player;
  const { cardset_id, injury_rating, pitcher_injury, ...ratings } = rest;
  return {
    player: {
      league_id,
      id,
      name,
      positions,
      image,
      image2,
      headshot,
      vanity_card,
      cardset_id,
      injury_rating,
      pitcher_injury,
    },
    card: { league_id, player_id: id, ratings },
  };
}

/**
 * Makes the league `id`, or replaces its rules, teams, players and cards, in one atomic batch along with `also`.
 * Its games, schedule, managers and colours stay. `file` has been through `checkLeague`.
 */
export async function saveLeague(db: Database, id: string, file: LeagueFile, also: BatchItem<"sqlite">[] = []) {
  const { name, rules, credit = null, season = null, charts = null, replay = null, run_model = null } = file;
  const league = { name, rules, credit, season, charts, replay, run_model };
  const people = file.players.map((player) => rowsOf(id, player));
  const rated = people.map(({ card }) => card).filter(({ ratings }) => Object.keys(ratings).length > 0);
  const spots = file.teams.flatMap((team) =>
    team.roster.map(({ player, ...spot }) => ({ league_id: id, team_id: team.id, player_id: player, ...spot })),
  );
  await db.batch([
    db
      .insert(leagues)
      .values({ id, ...league, created_at: Date.now() })
      .onConflictDoUpdate({ target: leagues.id, set: league }),
    ...[rosterSpots, cards, players, teams].map((table) => db.delete(table).where(eq(table.league_id, id))),
    ...bulkInsert(
      db,
      teams,
      file.teams.map((team) => ({ ...team, league_id: id })),
    ),
    ...bulkInsert(
      db,
      players,
      people.map(({ player }) => player),
    ),
    ...bulkInsert(db, cards, rated),
    ...bulkInsert(db, rosterSpots, spots),
    ...also,
  ]);
}

/** Joins `cards` to `players`. */
export const hisCard = and(eq(cards.league_id, players.league_id), eq(cards.player_id, players.id));

/** A team as `newSetup` takes it. */
export interface StoredTeam {
  id: string;
  code: string;
  name: string;
  color: string;
  /** For `homeRules`. */
  dh?: boolean;
  park?: Park;
  rotation?: string[];
  /** The active roster, in the order in which it was listed. */
  players: Player[];
}

export async function loadTeam(db: Database, leagueId: string, teamId: string): Promise<StoredTeam | null> {
  const [team, roster] = await Promise.all([
    db
      .select()
      .from(teams)
      .where(and(eq(teams.league_id, leagueId), eq(teams.id, teamId)))
      .get(),
    db
      .select({ player: players, ratings: cards.ratings })
      .from(rosterSpots)
      .innerJoin(players, and(eq(players.league_id, rosterSpots.league_id), eq(players.id, rosterSpots.player_id)))
      .leftJoin(cards, hisCard)
      .where(
        and(eq(rosterSpots.league_id, leagueId), eq(rosterSpots.team_id, teamId), eq(rosterSpots.status, "active")),
      )
      .orderBy(sql`${rosterSpots}.rowid`),
  ]);
  if (!team) return null;
  const { id, code, name, color, dh, park, rotation } = team;
  return {
    id,
    code,
    name,
    color,
    ...present({ dh, park, rotation }),
    players: roster.map((row) => playerOf(row.player, row.ratings)),
  };
}

export async function loadLeague(db: Database, id: string): Promise<LeagueFile | null> {
  const [league, clubs, people, spots] = await Promise.all([
    db.select().from(leagues).where(eq(leagues.id, id)).get(),
    db
      .select()
      .from(teams)
      .where(eq(teams.league_id, id))
      .orderBy(sql`rowid`),
    db
      .select({ player: players, ratings: cards.ratings })
      .from(players)
      .leftJoin(cards, hisCard)
      .where(eq(players.league_id, id))
      .orderBy(sql`${players}.rowid`),
    db
      .select()
      .from(rosterSpots)
      .where(eq(rosterSpots.league_id, id))
      .orderBy(sql`rowid`),
  ]);
  if (!league) return null;
  const { name, season, credit, rules, charts, run_model, replay } = league;
  const rosters = Map.groupBy(spots, (spot) => spot.team_id);
  return {
    format: "dugout-league",
    version: 1,
    ...present({ name, season, credit, rules, charts, run_model, replay }),
    teams: clubs.map(({ league_id, logo, ...team }) => ({
      ...present(team),
      roster: (rosters.get(team.id) ?? []).map(({ player_id, status, usage }) =>
        present({ player: player_id, status, usage }),
      ),
    })),
    players: people.map((row) => playerOf(row.player, row.ratings)),
  };
}
