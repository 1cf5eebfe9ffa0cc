import { POSITIONS } from "../../game/baseball.ts";
import { checked, clubCode, clubGames, Register } from "./register.ts";
import { rowsOf, type SeasonRow, type SeasonTable } from "./season-table.ts";
import { addCounts, type Counts, type Season, type SeasonClub, type Stint, sum } from "./season.ts";

const RETROSHEET_CREDIT =
  'The information used here was obtained free of charge from and is copyrighted by Retrosheet. Interested parties may contact Retrosheet at "www.retrosheet.org".';

const SPLIT_COLUMNS = ["vsl", "vsr"].flatMap((side) =>
  ["pa", "1b", "2b", "3b", "hr", "bb", "so"].map((key) => `${side}_${key}`),
);

/** One season's park figures are about this much signal, and the rest is luck. */
const PARK_TRUST = 0.6;

function parkFactor(row: SeasonRow, event: string): number {
  const [home, road] = ["home", "road"].map((where) => row.count(`${where}_${event}`) / row.count(`${where}_pa`));
  const factor = (home ?? 1) / (road ?? 1);
  return Number.isFinite(factor) && factor > 0 ? 1 + (factor - 1) * PARK_TRUST : 1;
}

function readClubs(table: SeasonTable): SeasonClub[] {
  const seen = new Set<string>();
  return rowsOf(table, ["code", "w", "l"]).map((row) => {
    const id = clubCode(row, "code");
    const games = clubGames(row, row.count("w") + row.count("l"));
    if (seen.has(id)) throw row.problem(`the team ${id} has a row already.`);
    seen.add(id);
    return {
      id,
      name: `${row.text("city")} ${row.text("name")}`.trim() || id,
      circuit: row.code("league"),
      division: null,
      games,
      dh: true,
      park: { name: null, homerun: parkFactor(row, "hr"), single: parkFactor(row, "1b") },
    };
  });
}

function sideCounts(row: SeasonRow, side: "vsl" | "vsr"): Counts {
  const count = (key: string) => row.count(`${side}_${key}`);
  return checked(row, {
    pa: count("pa") - count("sh") - count("ibb"),
    single: count("1b"),
    double: count("2b"),
    triple: count("3b"),
    homerun: count("hr"),
    walk: count("bb") - count("ibb"),
    hbp: count("hbp"),
    strikeout: count("so"),
  });
}

function both(row: SeasonRow, key: string): number | null {
  const sides = [row.recorded(`vsl_${key}`), row.recorded(`vsr_${key}`)];
  return sides.every((count) => count === null) ? null : sum(sides, (count) => count);
}

function readStint(row: SeasonRow, register: Register, games: string): Stint {
  const vs = { L: sideCounts(row, "vsl"), R: sideCounts(row, "vsr") };
  return {
    club: register.club(row, "team"),
    games: row.count(games),
    counts: addCounts([vs.L, vs.R]),
    vs,
    ground_outs: both(row, "go"),
    gidp: both(row, "gidp"),
    steals: row.recorded("sb"),
    caught_stealing: row.recorded("cs"),
  };
}

function named(row: SeasonRow, register: Register) {
  const player = register.player(row.id("id"));
  player.name = row.text("name") || player.name;
  return player;
}

function readBatting(table: SeasonTable, register: Register): void {
  for (const row of rowsOf(table, ["id", "team", "bats", "games", "r", ...SPLIT_COLUMNS])) {
    const player = named(row, register);
    const stint = readStint(row, register, "games");
    const { pa, walk, hbp } = stint.counts;
    player.bats = row.hand("bats") ?? "R";
    player.batting.push({
      ...stint,
      at_bats: both(row, "ab") ?? pa - walk - hbp,
      runs: row.count("r"),
      sacrifices: both(row, "sh"),
      sacrifice_flies: both(row, "sf"),
      intentional_walks: both(row, "ibb"),
    });
  }
}

function readPitching(table: SeasonTable, register: Register): void {
  for (const row of rowsOf(table, ["id", "team", "throws", "g", "gs", "outs", ...SPLIT_COLUMNS])) {
    const player = named(row, register);
    player.throws = row.hand("throws") === "L" ? "L" : "R";
    if (player.batting.length === 0) player.bats = player.throws;
    player.pitching.push({
      ...readStint(row, register, "g"),
      starts: row.count("gs"),
      saves: row.count("sv"),
      outs: row.count("outs"),
      wild_pitches: row.recorded("wp"),
      balks: row.recorded("bk"),
    });
  }
}

/** Returns the errors made, including those of men who neither batted nor pitched and so have no team. */
function readFielding(table: SeasonTable, register: Register): number {
  const rows = rowsOf(table, ["id", "position", "outs"], (row) => !/^(DH|PH|PR)$/i.test(row.text("position")));
  for (const row of rows) {
    const position = POSITIONS.find((each) => each === row.code("position"));
    if (!position)
      throw row.problem(`position should be one of ${POSITIONS.join(", ")}, not "${row.text("position")}".`);
    const player = register.players.get(row.id("id"));
    const club = (player?.batting.at(-1) ?? player?.pitching.at(-1))?.club;
    if (!player || !club) continue;
    player.fielding.push({
      club,
      position,
      outs: row.count("outs"),
      putouts: row.recorded("po"),
      assists: row.recorded("a"),
      errors: row.recorded("e"),
      passed_balls: row.recorded("pb"),
      steals: row.recorded("sb"),
      caught_stealing: row.recorded("cs"),
    });
  }
  return sum(rows, (row) => row.recorded("e"));
}

/** One season with platoon splits: batting, pitching, fielding and teams. */
export function readSplits(
  tables: Record<"batting" | "pitching" | "fielding" | "teams", SeasonTable>,
  year: number | null,
): Season {
  const clubs = readClubs(tables.teams);
  const register = new Register(clubs, tables.teams.file);
  readBatting(tables.batting, register);
  readPitching(tables.pitching, register);
  const errors = readFielding(tables.fielding, register) || null;
  const players = [...register.players.values()];
  return { year, credit: RETROSHEET_CREDIT, clubs, players, interleague: null, double_plays: null, errors };
}
