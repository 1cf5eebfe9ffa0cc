import type {
  Career,
  CareerLine,
  Leaders,
  PlayerTotals,
  Season,
  Seasons,
  Stats,
  TotalsQuery,
} from "@dugout/shared/protocol/statistics";
import { COMPETITIONS } from "@dugout/shared/protocol/statistics";
import {
  isRate,
  type Kind,
  lowerIsBetter,
  type Rate,
  type Split,
  SPLITS,
  STATS,
} from "@dugout/shared/scoring/stat-columns";

/** In terms of a table's counts. SQLite gives null for a division by zero. */
const ON_BASE = `1.0 * (h + bb + hbp) / (ab + bb + hbp + sf)`;
const SLUGGING = `1.0 * (h + "2b" + 2 * "3b" + 3 * hr) / ab`;
const RATES: Record<Rate, string> = {
  avg: "1.0 * h / ab",
  obp: ON_BASE,
  slg: SLUGGING,
  ops: `${ON_BASE} + ${SLUGGING}`,
  era: "27.0 * er / outs",
  whip: "3.0 * (bb + h) / outs",
  so9: "27.0 * so / outs",
  bb9: "27.0 * bb / outs",
  fpct: "1.0 * (po + a) / (po + a + e)",
};

/** 9.22: 3.1 plate appearances or one inning for each of the team's games, and two thirds of them at a position. */
const QUALIFIES: Record<Kind, string> = {
  batting: "sum(pa) >= round(3.1 * max(team.g))",
  pitching: "sum(outs) >= 3 * max(team.g)",
  fielding: "3 * sum(line.g) >= 2 * max(team.g)",
};

const tableOf = (kind: Kind, split?: Split) => STATS[split ? "split" : kind];

export function statNames(kind: Kind, split?: Split): string[] {
  const { counts, rates } = tableOf(kind, split);
  return [...counts, ...rates];
}

const stored = (count: string, split?: Split) => `line."${split ? `${split}_` : ""}${count}"`;
const rateColumns = (kind: Kind, split?: Split) =>
  tableOf(kind, split).rates.map((rate) => `${RATES[rate]} as ${rate}`);

type Row = Record<string, string | number | null>;

function statsOf(row: Row, kind: Kind, split?: Split): Stats {
  const figure = (value: Row[string] | undefined) => (typeof value === "number" ? Math.round(value * 1e5) / 1e5 : null);
  return Object.fromEntries(statNames(kind, split).map((name) => [name, figure(row[name])]));
}

/** Newest first, and within a season the most official games first. */
export async function seasonsOf(db: D1Database, leagueId: string): Promise<Seasons["seasons"]> {
  const { results } = await db
    .prepare(
      `select season, competition, sum(g) / 2 as games,
        json_group_array(json_object('id', team_id, 'code', team_code, 'name', team_name, 'games', g)) as teams
      from team_totals where league_id = ? and g > 0 group by season, competition`,
    )
    .bind(leagueId)
    .all<Season & { games: number; teams: string }>();
  return results
    .map((row) => ({ ...row, teams: JSON.parse(row.teams) as Seasons["seasons"][number]["teams"] }))
    .sort((a, b) => b.season - a.season || COMPETITIONS.indexOf(a.competition) - COMPETITIONS.indexOf(b.competition));
}

export interface Listing extends Season, Pick<TotalsQuery, "team_id" | "player_id" | "split" | "position"> {
  league_id: string;
  kind: Kind;
  qualified: boolean;
  /** `name` or one of `statNames`: it goes into the query as it is. */
  sort: string;
  order: "asc" | "desc";
  limit: number;
  offset: number;
}

/** Reads one season's totals, found by their key, and so never more rows than the league has players. */
function listingStatement(db: D1Database, listing: Listing): D1PreparedStatement {
  const { kind, split, sort, order, team_id, player_id, position } = listing;
  const filters = Object.entries({ team_id, player_id, position }).filter(([, value]) => value !== undefined);
  const group = kind === "fielding" ? "player_id, position" : "player_id";
  const sums = tableOf(kind, split).counts.map((count) => `sum(${stored(count, split)}) as "${count}"`);
  const conditions = [listing.qualified && QUALIFIES[kind], split && `sum(${stored("pa", split)}) > 0`].filter(Boolean);
  return db
    .prepare(
      `select *, ${rateColumns(kind, split)} from (
        select ${group}, max(name) as name, json_group_array(team_code) as teams, ${sums}
        from ${kind}_totals as line join team_totals as team using (league_id, season, competition, team_id)
        where league_id = ? and season = ? and competition = ? and line.g > 0
          ${filters.map(([column]) => `and ${column} = ?`).join(" ")}
        group by ${group} having ${conditions.join(" and ") || "true"}
      ) order by "${sort}" collate nocase ${order} nulls last, name, ${group} limit ? offset ?`,
    )
    .bind(
      ...[listing.league_id, listing.season, listing.competition],
      ...filters.map(([, value]) => value),
      ...[listing.limit, listing.offset],
    );
}

const playerOf = (row: Row) => ({
  player_id: `${row.player_id}`,
  name: `${row.name}`,
  teams: JSON.parse(`${row.teams}`) as string[],
});

export async function listTotals(db: D1Database, listing: Listing): Promise<PlayerTotals[]> {
  const { results } = await listingStatement(db, listing).all<Row>();
  return results.map((row) => ({
    ...playerOf(row),
    ...(listing.kind === "fielding" && { position: `${row.position}` }),
    stats: statsOf(row, listing.kind, listing.split),
  }));
}

const LEADER_BOARDS = [
  ...["avg", "hr", "rbi", "ops", "r", "h", "sb"].map((stat) => ({ kind: "batting" as const, stat })),
  ...["era", "w", "so", "sv", "whip"].map((stat) => ({ kind: "pitching" as const, stat })),
];

/** The top five in each. Only qualified players lead in a rate, and nobody leads with none of something. */
export async function leadersOf(db: D1Database, league_id: string, season: Season): Promise<Leaders["leaders"]> {
  const statements = LEADER_BOARDS.map(({ kind, stat }) => {
    const order = lowerIsBetter(kind, stat) ? "asc" : "desc";
    const listing = { league_id, ...season, kind, sort: stat, qualified: isRate(stat), limit: 5, offset: 0 };
    return listingStatement(db, { ...listing, order });
  });
  const boards = await db.batch<Row>(statements);
  return LEADER_BOARDS.map(({ kind, stat }, index) => ({
    kind,
    stat,
    players: (boards[index]?.results ?? [])
      .map((row) => ({ ...playerOf(row), value: statsOf(row, kind)[stat] ?? 0 }))
      .filter(({ value }) => value > 0 || isRate(stat)),
  }));
}

const CAREER_TABLES: readonly { kind: Kind; split?: Split }[] = [
  ...(["batting", "pitching"] as const).flatMap((kind) => [undefined, ...SPLITS].map((split) => ({ kind, split }))),
  { kind: "fielding" },
];

/** `cross join` makes SQLite walk the league's few team seasons and look the player up in each by its key. */
function careerQuery({ kind, split }: (typeof CAREER_TABLES)[number]): string {
  const counts = tableOf(kind, split).counts.map((count) => `${stored(count, split)} as "${count}"`);
  return `select *, ${rateColumns(kind, split)} from (
    select season, competition, team_code, name, ${kind === "fielding" ? "position," : ""} ${counts}
    from team_totals as team cross join ${kind}_totals as line using (league_id, season, competition, team_id)
    where league_id = ?1 and player_id = ?2 and ${stored(split ? "pa" : "g", split)} > 0
  )`;
}

const careerOrder = (a: CareerLine, b: CareerLine) =>
  b.season - a.season ||
  COMPETITIONS.indexOf(a.competition) - COMPETITIONS.indexOf(b.competition) ||
  a.team.localeCompare(b.team);

export async function careerOf(db: D1Database, leagueId: string, playerId: string): Promise<Career> {
  const found = await db.batch<Row & Season>(
    CAREER_TABLES.map((table) => db.prepare(careerQuery(table)).bind(leagueId, playerId)),
  );
  const career: Career = { player_id: playerId, name: null, batting: [], pitching: [], fielding: [] };
  for (const [index, { kind, split }] of CAREER_TABLES.entries()) {
    for (const row of found[index]?.results ?? []) {
      const { season, competition } = row;
      const position = kind === "fielding" ? `${row.position}` : undefined;
      career.name = `${row.name}`;
      career[kind].push({
        season,
        competition,
        team: `${row.team_code}`,
        split,
        position,
        stats: statsOf(row, kind, split),
      });
    }
    career[kind].sort(careerOrder);
  }
  return career;
}
