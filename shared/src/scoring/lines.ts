/** The columns of the book. They are the same in a box score, a game log and a season's totals. */

export const BATTING = [
  "pa",
  "ab",
  "r",
  "h",
  "2b",
  "3b",
  "hr",
  "rbi",
  "bb",
  "ibb",
  "so",
  "hbp",
  "sh",
  "sf",
  "sb",
  "cs",
  "gidp",
] as const;

/** `ir` and `irs` are the runners whom he inherited, and those of them who scored. */
export const PITCHING = [
  "gs",
  "w",
  "l",
  "sv",
  "hld",
  "bs",
  "outs",
  "bf",
  "h",
  "r",
  "er",
  "bb",
  "ibb",
  "so",
  "hr",
  "hbp",
  "wp",
  "bk",
  "ir",
  "irs",
] as const;

/** `outs` are those made while he was at the position. `sb` and `cs` are a catcher's. */
export const FIELDING = ["outs", "po", "a", "e", "dp", "pb", "sb", "cs"] as const;

/** What is kept against left-handers and against right-handers, for batters and pitchers alike. */
export const PLATOON = ["pa", "ab", "h", "2b", "3b", "hr", "bb", "hbp", "so", "sf"] as const;

export type Line<Columns extends readonly string[]> = Record<Columns[number], number>;
export type BattingLine = Line<typeof BATTING>;
export type PitchingLine = Line<typeof PITCHING>;
export type FieldingLine = Line<typeof FIELDING>;
export type PlatoonLine = Line<typeof PLATOON>;

const blanks = new WeakMap<readonly string[], object>();

export function blankLine<Columns extends readonly string[]>(columns: Columns): Line<Columns> {
  let blank = blanks.get(columns);
  if (!blank) blanks.set(columns, (blank = { ...Object.fromEntries(columns.map((column) => [column, 0])) }));
  return { ...blank } as Line<Columns>;
}

/** Lines by player, each begun when it is first asked for. */
export class Ledger<Columns extends readonly string[]> extends Map<string, Line<Columns>> {
  readonly #columns: Columns;

  constructor(columns: Columns) {
    super();
    this.#columns = columns;
  }

  of(player: string): Line<Columns> {
    let line = this.get(player);
    if (!line) this.set(player, (line = blankLine(this.#columns)));
    return line;
  }
}

export function sumLines<Columns extends readonly string[]>(columns: Columns, lines: Iterable<Line<Columns>>) {
  const sum = blankLine(columns);
  for (const line of lines) for (const column of columns as readonly Columns[number][]) sum[column] += line[column];
  return sum;
}

/** 17 outs are "5.2". */
export const inningsPitched = (outs: number): string => `${Math.floor(outs / 3)}.${outs % 3}`;
