import type { SheetProblem } from "../protocol/sheets.ts";
import { readNumber } from "./number.ts";
import { headerKey, type Row, type Table } from "./table.ts";

/** A column's spellings, the preferred one first. */
export type Names = readonly string[];

/** People write a dash for "nothing here". */
const BLANK = /^[-–—]?$/;

export const quoted = (text: string): string => `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;

/** Finds a table's columns by any of their spellings. A header may occur twice. */
export class Columns {
  readonly table: Table;
  readonly #indexes = new Map<string, number[]>();
  readonly #found = new WeakMap<Names, number[]>();

  constructor(table: Table) {
    this.table = table;
    for (const [index, header] of table.header.cells.entries()) {
      const key = headerKey(header);
      this.#indexes.set(key, [...(this.#indexes.get(key) ?? []), index]);
    }
  }

  find(names: Names): number[] {
    const found = this.#found.get(names) ?? names.flatMap((name) => this.#indexes.get(headerKey(name)) ?? []);
    this.#found.set(names, found);
    return found;
  }

  has(names: Names): boolean {
    return this.find(names).length > 0;
  }
}

/** Reads one row's values. A blank is undefined; so is a value that cannot be read, which is also reported. */
export class RowReader {
  readonly columns: Columns;
  readonly row: Row;
  readonly problems: SheetProblem[] = [];

  constructor(columns: Columns, row: Row) {
    this.columns = columns;
    this.row = row;
  }

  #index(names: Names): number {
    const indexes = this.columns.find(names);
    return indexes.find((index) => !BLANK.test(this.row.cells[index] ?? "")) ?? indexes[0] ?? -1;
  }

  report(names: Names | null, message: string, severity: SheetProblem["severity"] = "error"): undefined {
    const column = (names && this.columns.table.header.cells[this.#index(names)]) ?? null;
    this.problems.push({ row: this.row.number, column, message, severity });
  }

  text(names: Names): string | undefined {
    // A leading apostrophe is how a spreadsheet is told to leave text alone.
    const text = (this.row.cells[this.#index(names)] ?? "").replace(/^'/, "");
    return BLANK.test(text) ? undefined : text;
  }

  /** `form` ends the sentence "... is not", as in "a grade from A to D". */
  value<Value>(names: Names, parse: (text: string) => Value | null | undefined, form: string): Value | undefined {
    const text = this.text(names);
    if (text === undefined) return undefined;
    return parse(text) ?? this.report(names, `${quoted(text)} is not ${form}.`);
  }

  number(names: Names, least: number, most: number, whole = false): number | undefined {
    const parse = (text: string) => {
      const value = readNumber(text, this.columns.table);
      return value !== null && value >= least && value <= most && (!whole || Number.isInteger(value)) ? value : null;
    };
    return this.value(names, parse, `a ${whole ? "whole " : ""}number from ${least} to ${most}`);
  }

  whole(names: Names, least: number, most: number): number | undefined {
    return this.number(names, least, most, true);
  }

  /** An id that has been through a numeric column reads `12495.0` or `12,495`. */
  id(names: Names): string | undefined {
    const parse = (text: string) => {
      const value = /^[\d,. ']+$/.test(text) && /\D/.test(text) ? readNumber(text, this.columns.table) : null;
      if (/^\d[.,]\d+e\+\d+$/i.test(text) || text.length > 80) return null;
      return Number.isSafeInteger(value) ? `${value}` : text;
    };
    return this.value(names, parse, "an id. A spreadsheet shortens a long one unless its column is set to text");
  }

  /** With a delimiter too many, every later value lies under the wrong header. */
  isShifted(): boolean {
    const { format, header } = this.columns.table;
    if (format === "xlsx" || this.row.cells.length <= header.width) return false;
    const counts = `${this.row.cells.length} values under ${header.width} headers`;
    this.report(null, `This row has ${counts}. Put quotation marks around any value that holds a comma.`);
    return true;
  }
}

/** Drops the keys whose value is undefined. */
export function given<Values extends object>(values: Values): Values {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as Values;
}
