import { readNumber } from "../../sheets/number.ts";
import { SheetError } from "../../sheets/sheet-error.ts";
import { columnOf, type Row, type Table } from "../../sheets/table.ts";

/** A table of a season, with the name of its file for messages. */
export interface SeasonTable extends Table {
  file: string;
}

/** How exports from R and from databases write a blank. */
const BLANK = /^(|NA|N\/A|NULL|NaN|\\N|-)$/i;
/** No count of a player or team comes near this, so a larger one is a slip. */
const MOST = 10_000;

/** One row, read by column name. Every complaint names the file, the row and the column. */
export class SeasonRow {
  readonly #table: SeasonTable;
  readonly #row: Row;
  readonly #indexOf: (column: string) => number;

  constructor(table: SeasonTable, row: Row, indexOf: (column: string) => number) {
    this.#table = table;
    this.#row = row;
    this.#indexOf = indexOf;
  }

  problem(message: string): SheetError {
    return new SheetError(`${this.#table.file}, row ${this.#row.number}: ${message}`);
  }

  text(column: string): string {
    return this.#row.cells[this.#indexOf(column)] ?? "";
  }

  /** A league's or team's code, however it was typed: `al` and `A.L.` are `AL`. */
  code(column: string): string {
    return this.text(column).toUpperCase().replaceAll(".", "");
  }

  id(column: string): string {
    const id = this.text(column);
    if (!id) throw this.problem(`${column} is blank.`);
    if (id.length > 80) throw this.problem(`${column} is over 80 characters long.`);
    return id;
  }

  /** Null for a blank cell or a column that the file does not have. */
  recorded(column: string): number | null {
    const cell = this.text(column);
    if (BLANK.test(cell)) return null;
    const count = readNumber(cell, this.#table);
    if (count === null || count < 0 || count > MOST || !Number.isInteger(count)) {
      throw this.problem(`${column} should be a whole number from 0 to 10,000, not "${cell.slice(0, 40)}".`);
    }
    return count;
  }

  count(column: string): number {
    return this.recorded(column) ?? 0;
  }

  /** The first letter of a hand; both layouts write a switch hitter as B. */
  hand(column: string): "L" | "R" | "S" | null {
    const cell = this.text(column);
    if (BLANK.test(cell) || cell === "?") return null;
    if (!/^(l(eft)?|r(ight)?|b(oth)?|s(witch)?)$/i.test(cell)) {
      throw this.problem(`${column} should be L, R or B, not "${cell.slice(0, 40)}".`);
    }
    return /^l/i.test(cell) ? "L" : /^r/i.test(cell) ? "R" : "S";
  }
}

/** R puts an X before a column's name that starts with a digit. */
const findColumn = (table: Table, column: string) => columnOf(table, column, `X${column}`);

export const hasColumn = (table: Table, column: string): boolean => findColumn(table, column) >= 0;

/** The rows of a table that must have these columns, and that pass `keep`. A row given twice is read once. */
export function rowsOf(
  table: SeasonTable,
  required: readonly string[],
  keep: (row: SeasonRow) => boolean = () => true,
): SeasonRow[] {
  const missing = required.filter((column) => !hasColumn(table, column));
  if (missing.length) throw new SheetError(`${table.file} has no column ${missing.join(", ")}.`);
  const indexes = new Map<string, number>();
  const indexOf = (column: string) => {
    if (!indexes.has(column)) indexes.set(column, findColumn(table, column));
    return indexes.get(column) ?? -1;
  };
  const seen = new Set<string>();
  return table.rows.flatMap((row) => {
    const read = new SeasonRow(table, row, indexOf);
    if (!keep(read)) return [];
    if (row.cells.length > table.header.cells.length) {
      throw read.problem("it has more cells than the header. A cell that holds the separator needs quotes.");
    }
    const whole = row.cells.join("\n");
    if (seen.has(whole)) return [];
    seen.add(whole);
    return [read];
  });
}
