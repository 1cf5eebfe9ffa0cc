/** Null when nothing in the file tells. */
export type DecimalMark = "." | "," | null;

const ROWS_SAMPLED = 2000;
const PLAIN = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d{1,3})?$/i;
const GROUPED = /^[+-]?[1-9]\d{0,2}([.,' ])\d{3}(?:\1\d{3})*(?:([.,])\d+)?$/;
const DECIMAL = /^[+-]?\d+([.,])\d+$/;

/** What most of a file's numbers use, of those that can be read in only one way. */
export function decimalMarkOf(rows: readonly { cells: readonly string[] }[], delimiter: string): DecimalMark {
  let commasAhead = 0;
  for (const { cells } of rows.slice(0, ROWS_SAMPLED)) {
    for (const cell of cells) {
      const mark = DECIMAL.exec(cell)?.[1];
      if (mark && !GROUPED.test(cell)) commasAhead += mark === "," ? 1 : -1;
    }
  }
  if (commasAhead === 0) return delimiter === "," ? "." : null;
  return commasAhead > 0 ? "," : ".";
}

/**
 * Reads `5`, `+2`, `19.8`, `19,8` and `4,374`. Null for a blank, for anything else, and for `1,234` or `1.234` in a file
 * that does not show which mark it uses.
 */
export function readNumber(cell: string, table: { decimal_mark: DecimalMark }): number | null {
  if (/^\d{1,15}$/.test(cell)) return Number(cell);
  const text = cell.replace(/^'/, "").replace(/^[−–]/, "-");
  const [, group, fraction] = GROUPED.exec(text) ?? [];
  if (group && group !== fraction) {
    const eitherWay = /^[^.,' ]+[.,]\d+$/.test(text);
    if (eitherWay && table.decimal_mark === null) return null;
    if (!eitherWay || group !== table.decimal_mark) return finite(text.replaceAll(group, ""));
  }
  return PLAIN.test(text) ? finite(text) : null;
}

function finite(text: string): number | null {
  const value = Number(text.replace(",", "."));
  // Adding zero turns -0 into 0.
  return Number.isFinite(value) ? value + 0 : null;
}
