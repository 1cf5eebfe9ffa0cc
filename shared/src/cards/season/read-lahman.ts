import { clamp } from "../../game/baseball.ts";
import { SheetError } from "../../sheets/sheet-error.ts";
import { readFielding } from "./lahman-fielding.ts";
import { recordedRate } from "./measure.ts";
import { checked, clubCode, clubGames, Register } from "./register.ts";
import { rowsOf, type SeasonRow, type SeasonTable } from "./season-table.ts";
import { addCounts, type Season, type SeasonClub, sum } from "./season.ts";

const LAHMAN_CREDIT =
  "Contains data from the Lahman Baseball Database, copyright Sean Lahman, licensed under the Creative Commons Attribution-ShareAlike 3.0 Unported License: http://creativecommons.org/licenses/by-sa/3.0/ Its figures were adapted into these cards, which stay under that licence.";

export type LahmanTables = Record<"batting" | "pitching" | "teams", SeasonTable> &
  Record<"fielding" | "fieldingofsplit" | "fieldingof" | "appearances" | "people", SeasonTable | undefined>;

const DIVISIONS: Record<string, string> = { E: "East", C: "Central", W: "West" };

export function yearsOf(teams: SeasonTable): number[] {
  return [...new Set(rowsOf(teams, ["yearID"]).map((row) => row.count("yearID")))]
    .filter(Boolean)
    .sort((a, b) => a - b);
}

/**
 * BPF is a club's runs over a whole schedule, half of it on the road, against 100. Runs rise about twice as fast as
 * hits do. For home runs, the number hit by and against the club is evidence too.
 */
function parkOf(row: SeasonRow, usualHomers: number): SeasonClub["park"] {
  const runs = 2 * (clamp(row.recorded("BPF") || 100, 70, 130) / 100 - 1);
  const homers = (row.count("HR") + row.count("HRA")) / row.count("G") / usualHomers - 1;
  return { name: row.text("park") || null, homerun: 1 + 0.6 * runs + 0.4 * (homers || 0), single: 1 + 0.45 * runs };
}

function readClubs(rows: readonly SeasonRow[]): SeasonClub[] {
  const clubs = new Map<string, SeasonClub>();
  for (const row of rows) {
    const [id, games, circuit] = [clubCode(row, "teamID"), clubGames(row, row.count("G")), row.code("lgID")];
    const peers = rows.filter((each) => each.code("lgID") === circuit);
    const usualHomers =
      sum(peers, (each) => each.count("HR") + each.count("HRA")) / sum(peers, (each) => each.count("G"));
    const division = DIVISIONS[row.code("divID")] ?? null;
    // A club that changed leagues during the year has a row in each.
    const earlier = clubs.get(id);
    if (earlier) earlier.games += games;
    else
      clubs.set(id, {
        id,
        name: row.text("name") || id,
        circuit,
        division,
        games,
        dh: false,
        park: parkOf(row, usualHomers),
      });
  }
  return [...clubs.values()];
}

/** Where batters' strikeouts were not recorded, each gets the rate that the pitchers' records show. */
function readBatting(rows: readonly SeasonRow[], register: Register, strikeoutsPerOut: number): void {
  for (const row of rows) {
    const [at_bats, hits, intentional_walks] = [row.count("AB"), row.count("H"), row.recorded("IBB")];
    const [double, triple, homerun, hbp] = [row.count("2B"), row.count("3B"), row.count("HR"), row.count("HBP")];
    if (hits > at_bats) throw row.problem("it has more hits than at-bats.");
    const walk = Math.max(0, row.count("BB") - (intentional_walks ?? 0));
    const strikeout = Math.min(at_bats - hits, row.recorded("SO") ?? (at_bats - hits) * strikeoutsPerOut);
    const single = hits - double - triple - homerun;
    register.player(row.id("playerID")).batting.push({
      club: register.club(row, "teamID"),
      games: row.count("G"),
      counts: checked(row, {
        pa: at_bats + walk + hbp + row.count("SF"),
        single,
        double,
        triple,
        homerun,
        walk,
        hbp,
        strikeout,
      }),
      vs: null,
      ground_outs: null,
      gidp: row.recorded("GIDP"),
      steals: row.recorded("SB"),
      caught_stealing: row.recorded("CS"),
      at_bats,
      runs: row.count("R"),
      sacrifices: row.recorded("SH"),
      sacrifice_flies: row.recorded("SF"),
      intentional_walks,
    });
  }
}

/** Doubles and triples allowed are not recorded, so a pitcher's hits divide as the league's do. */
function readPitching(rows: readonly SeasonRow[], register: Register): void {
  const league = addCounts(
    [...register.players.values()].flatMap(({ batting }) => batting.map((stint) => stint.counts)),
  );
  const inPark = league.single + league.double + league.triple || 1;
  const homerShare = league.homerun / (inPark + league.homerun);
  for (const row of rows) {
    const [outs, hits, hbp, strikeout] = [row.count("IPouts"), row.count("H"), row.count("HBP"), row.count("SO")];
    const homerun = Math.min(hits, row.recorded("HR") ?? hits * homerShare);
    const walk = Math.max(0, row.count("BB") - row.count("IBB"));
    const reached = hits + walk + hbp;
    const faced = row.count("BFP") - row.count("IBB") - row.count("SH");
    const part = (count: number) => ((hits - homerun) * count) / inPark;
    register.player(row.id("playerID")).pitching.push({
      club: register.club(row, "teamID"),
      games: row.count("G"),
      counts: {
        // Batters faced are missing, or cover only some games, in many early lines.
        pa: Math.max(reached + strikeout, faced >= reached + 0.8 * outs ? faced : reached + 0.96 * outs),
        single: part(league.single),
        double: part(league.double),
        triple: part(league.triple),
        homerun,
        walk,
        hbp,
        strikeout,
      },
      vs: null,
      ground_outs: null,
      gidp: row.recorded("GIDP"),
      steals: null,
      caught_stealing: null,
      starts: row.count("GS"),
      saves: row.count("SV"),
      outs,
      wild_pitches: row.recorded("WP"),
      balks: row.recorded("BK"),
    });
  }
}

function readPeople(people: SeasonTable, register: Register): void {
  for (const row of rowsOf(people, ["playerID", "nameLast"], (each) => register.players.has(each.text("playerID")))) {
    const player = register.player(row.id("playerID"));
    const names = [row.text("nameFirst"), row.text("nameLast")].filter((name) => name && name !== "NA");
    player.name = names.join(" ") || player.id;
    player.throws = row.hand("throws") === "L" ? "L" : "R";
    player.bats = row.hand("bats") ?? player.throws;
  }
}

/**
 * Circuits that met show it in their wins and losses. Where only one of them had a DH, the other's games with one
 * are its half of those meetings. Otherwise nothing tells how often they met.
 */
function interleagueShare(teams: readonly SeasonRow[], appearances: readonly SeasonRow[]): number | null {
  const circuits = [...Map.groupBy(teams, (row) => row.code("lgID"))].map(([circuit, rows]) => ({
    teams: rows.length,
    surplus: Math.abs(sum(rows, (row) => row.count("W") - row.count("L"))),
    runSurplus: Math.abs(sum(rows, (row) => row.count("R") - row.count("RA"))),
    dhGames: sum(appearances, (row) => (row.code("lgID") === circuit ? row.recorded("G_dh") : 0)),
    games: sum(rows, (row) => row.count("G")),
  }));
  if (circuits.length < 2 || circuits.some((circuit) => circuit.teams < 2)) return null;
  const visitor = circuits.find(({ dhGames, games }) => dhGames > 0 && dhGames < games / 4);
  if (visitor) return Math.round((200 * visitor.dhGames) / visitor.games) / 100;
  const everyoneHasDh = circuits.every(({ dhGames, games }) => dhGames > games / 4);
  return everyoneHasDh && circuits.some(({ surplus, runSurplus }) => surplus + runSurplus > 0) ? null : 0;
}

/** One year of the Lahman database. */
export function readLahman(tables: LahmanTables, year: number): Season {
  const rows = (table: SeasonTable | undefined, ...columns: string[]) =>
    table ? rowsOf(table, ["yearID", ...columns], (row) => row.recorded("yearID") === year) : [];
  const needed = (table: SeasonTable, ...columns: string[]) => {
    const found = rows(table, ...columns);
    if (found.length === 0) throw new SheetError(`${table.file} has no rows for ${year}.`);
    return found;
  };
  const inOrder = (stints: SeasonRow[]) => stints.sort((a, b) => a.count("stint") - b.count("stint"));

  const teams = needed(tables.teams, "teamID", "G");
  const clubs = readClubs(teams);
  const register = new Register(clubs, tables.teams.file);
  const batting = needed(tables.batting, "playerID", "teamID", "G", "AB", "R", "H", "2B", "3B", "HR", "BB", "SO");
  const pitching = needed(tables.pitching, "playerID", "teamID", "G", "GS", "IPouts", "H", "HR", "BB", "SO");
  const strikeoutsPerOut = recordedRate(
    pitching,
    (row) => row.recorded("SO"),
    (row) => row.count("IPouts"),
  );
  readBatting(inOrder(batting), register, strikeoutsPerOut ?? 0);
  readPitching(inOrder(pitching), register);
  if (tables.people) readPeople(tables.people, register);

  const fielding = rows(tables.fielding, "playerID", "teamID", "POS", "G");
  const appearances = rows(tables.appearances, "playerID", "teamID");
  if (fielding.length + appearances.length === 0) {
    throw new SheetError(
      `Nothing says who played where in ${year}: add Fielding.csv or Appearances.csv with that year.`,
    );
  }
  // A split row under a code that Teams does not use can be done without: his OF row stands in for it.
  const splits = rows(tables.fieldingofsplit, "playerID", "teamID", "POS", "G").filter((row) =>
    clubs.some(({ id }) => id.toUpperCase() === row.code("teamID")),
  );
  readFielding({ fielding, splits, appearances, outfieldGames: rows(tables.fieldingof, "playerID") }, register, clubs);

  const games = sum(clubs, (club) => club.games);
  const total = (column: string) =>
    (recordedRate(
      teams,
      (row) => row.recorded(column),
      (row) => row.count("G"),
    ) ?? 0) * games || null;
  return {
    year,
    credit: LAHMAN_CREDIT,
    clubs,
    players: [...register.players.values()],
    interleague: interleagueShare(teams, appearances),
    double_plays: total("DP"),
    errors: total("E"),
  };
}
