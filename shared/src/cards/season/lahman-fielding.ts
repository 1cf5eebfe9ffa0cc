import { OUTFIELD, type Position, POSITIONS } from "../../game/baseball.ts";
import type { Register } from "./register.ts";
import type { SeasonRow } from "./season-table.ts";
import { type FieldingStint, type SeasonClub, sum } from "./season.ts";

export interface FieldingRows {
  fielding: SeasonRow[];
  /** FieldingOFsplit: whole lines for left, centre and right. */
  splits: SeasonRow[];
  /** FieldingOF: only games in each field, for early seasons. */
  outfieldGames: SeasonRow[];
  appearances: SeasonRow[];
}

interface Line {
  player: string;
  games: number;
  /** `outs` is filled in from the games where the season did not record innings. */
  stint: FieldingStint;
}

const positionOf = (row: SeasonRow) => POSITIONS.find((position) => position === row.code("POS"));

/** `share` of a row's figures, as played at one position. */
function lineOf(row: SeasonRow, club: string, position: Position, share = 1): Line {
  const part = (column: string) => {
    const count = row.recorded(column);
    return count === null ? null : count * share;
  };
  return {
    player: row.id("playerID"),
    games: part("G") ?? 0,
    stint: {
      club,
      position,
      outs: part("InnOuts") ?? 0,
      putouts: part("PO"),
      assists: part("A"),
      errors: part("E"),
      passed_balls: part("PB"),
      steals: part("SB"),
      caught_stealing: part("CS"),
    },
  };
}

/** Gives the lines without innings what their club's games leave over at their position, by games played. */
function estimateOuts(lines: readonly Line[], clubs: readonly SeasonClub[]): void {
  for (const group of Map.groupBy(lines, ({ stint }) => `${stint.club} ${stint.position}`).values()) {
    const games = clubs.find((club) => club.id === group[0]?.stint.club)?.games ?? 0;
    const blank = group.filter((line) => line.stint.outs === 0);
    const left = Math.max(0, games * 27 - sum(group, (line) => line.stint.outs));
    const perGame = Math.max(3, Math.min(27, left / sum(blank, (line) => line.games)));
    for (const line of blank) line.stint.outs = line.games * (perGame || 0);
  }
}

/**
 * Fielding has one OF row for all three fields. It is replaced by the player's rows in FieldingOFsplit, or else shared
 * out by his games in each field, or else evenly. Without Fielding, Appearances still says who played where.
 */
export function readFielding(rows: FieldingRows, register: Register, clubs: readonly SeasonClub[]): void {
  const keyOf = (row: SeasonRow) => `${row.id("playerID")} ${row.code("teamID")}`;
  const inOneField = (row: SeasonRow) => OUTFIELD.some((field) => field === positionOf(row));
  const appearances = new Map(rows.appearances.map((row) => [keyOf(row), row]));
  const outfieldGames = Map.groupBy(rows.outfieldGames, (row) => row.id("playerID"));
  // Releases before 2016 keep the split rows in Fielding itself.
  const splits = rows.splits.length ? rows.splits : rows.fielding.filter(inOneField);
  const split = new Set(splits.map(keyOf));

  const lines = [...rows.fielding.filter((row) => !inOneField(row)), ...splits].flatMap((row): Line[] => {
    const [club, position] = [register.club(row, "teamID"), positionOf(row)];
    if (position) return [lineOf(row, club, position)];
    if (row.code("POS") !== "OF" || split.has(keyOf(row))) return [];
    const games = OUTFIELD.map(
      (field) =>
        appearances.get(keyOf(row))?.recorded(`G_${field}`) ??
        sum(outfieldGames.get(row.id("playerID")) ?? [], (each) => each.recorded(`G${field}`)),
    );
    const all = sum(games, (count) => count);
    return OUTFIELD.map((field, index) => lineOf(row, club, field, all ? (games[index] ?? 0) / all : 1 / 3));
  });

  for (const row of rows.fielding.length ? [] : rows.appearances) {
    for (const position of POSITIONS) {
      lines.push({ ...lineOf(row, register.club(row, "teamID"), position), games: row.count(`G_${position}`) });
    }
  }
  estimateOuts(lines, clubs);
  for (const { player, stint } of lines) if (stint.outs > 0) register.players.get(player)?.fielding.push(stint);
}
