import { readCsv } from "./csv.ts";
import { decodeText, type Encoding, startsWith } from "./decode.ts";
import { type DecimalMark, decimalMarkOf } from "./number.ts";
import { MAX_COLUMNS, MAX_FILE_BYTES, megabytes } from "./limits.ts";
import { SheetError } from "./sheet-error.ts";
import { readWorkbook } from "./xlsx.ts";

export interface Row {
  /** As a spreadsheet numbers it, from 1. */
  number: number;
  /** Trimmed, and without the blank ones at its end. */
  cells: string[];
}

export interface Table {
  format: "xlsx" | Encoding;
  /** The worksheet that was read, and all that the workbook has. */
  sheet: string | null;
  sheets: string[];
  /** `width` counts its blank cells too. */
  header: Row & { width: number };
  /** Those below the header, without blank rows and repeats of the header. */
  rows: Row[];
  decimal_mark: DecimalMark;
}

export interface TableOptions {
  /** Some of the columns that the table should have. They tell its header from a title, and its delimiter. */
  expect: readonly string[];
  /** Without it, the first worksheet that has such columns. */
  sheet?: string | undefined;
}

type Grid = readonly (readonly string[] | undefined)[];

const ROWS_SEARCHED = 100;
const ZIP = [0x50, 0x4b, 0x03, 0x04];
const OLD_OFFICE = [0xd0, 0xcf, 0x11, 0xe0];
const PDF = [0x25, 0x50, 0x44, 0x46];

/** Headers are compared without regard to case, spaces and underscores. */
export const headerKey = (header: string): string => header.toLowerCase().replace(/[\s_\u200b\ufeff]/g, "");

/** The index of the first of these columns that the table has, or -1. */
export function columnOf(table: Table, ...names: string[]): number {
  const keys = table.header.cells.map(headerKey);
  return names.map((name) => keys.indexOf(headerKey(name))).find((index) => index >= 0) ?? -1;
}

/** The first of the rows that name the most expected columns. */
function findHeader(grid: Grid, expected: ReadonlySet<string>): { index: number; matches: number } {
  let best = { index: -1, matches: 0 };
  for (const [index, cells = []] of grid.slice(0, ROWS_SEARCHED).entries()) {
    const matches = new Set(cells.map(headerKey).filter((key) => expected.has(key))).size;
    if (matches > best.matches) best = { index, matches };
  }
  return best;
}

function tidy(cells: readonly string[]): string[] {
  const tidied = cells.map((cell) => (/[^ -~]/.test(cell) ? plainText(cell) : cell).trim());
  while (tidied.at(-1) === "") tidied.pop();
  return tidied;
}

/** Full-width digits become digits, any space or line break a space, and what cannot be seen is dropped. */
const plainText = (cell: string) =>
  cell
    .normalize("NFKC")
    .replace(/[\u200b\ufeff]/g, "")
    .replace(/\s+/g, " ")
    .replace(/\p{Cc}/gu, "");

function cut(grid: Grid, expect: readonly string[]): Pick<Table, "header" | "rows"> | null {
  const { index, matches } = findHeader(grid, new Set(expect.map(headerKey)));
  if (matches < Math.min(2, expect.length)) return null;
  const header = { number: index + 1, cells: tidy(grid[index] ?? []), width: grid[index]?.length ?? 0 };
  if (header.cells.length > MAX_COLUMNS) throw new SheetError(`The header has more than ${MAX_COLUMNS} columns.`);
  const rows: Row[] = [];
  grid.forEach((line = [], at) => {
    const cells = at > index ? tidy(line) : [];
    if (cells.some((cell, column) => cell !== header.cells[column])) rows.push({ number: at + 1, cells });
  });
  return { header, rows };
}

const noHeader = (expect: readonly string[]) =>
  new SheetError(`No header row was found. It should name columns such as ${expect.slice(0, 4).join(", ")}.`);

function workbookTable(bytes: Uint8Array, { expect, sheet }: TableOptions): Table {
  const worksheets = readWorkbook(bytes);
  const sheets = worksheets.map(({ name }) => name);
  const candidates = worksheets.filter(({ name, hidden }) => (sheet ? headerKey(name) === headerKey(sheet) : !hidden));
  if (sheet && !candidates.length) throw new SheetError(`It has no sheet "${sheet}", only: ${sheets.join(", ")}.`);
  for (const { name, rows } of candidates) {
    const found = cut(rows(), expect);
    if (found) return { format: "xlsx", sheet: name, sheets, ...found, decimal_mark: "." };
  }
  throw noHeader(expect);
}

function textTable(bytes: Uint8Array, { expect }: TableOptions): Table {
  const { text, encoding } = decodeText(bytes);
  if (text.trim() === "") throw new SheetError("The file is empty.");
  if (/^\s*<[!?a-z]/i.test(text)) throw new SheetError("This is a web page or XML. Save the sheet as CSV or xlsx.");
  const expected = new Set(expect.map(headerKey));
  const { rows, delimiter } = readCsv(text, (sample) => findHeader(sample, expected).matches);
  const found = cut(rows, expect);
  if (!found) throw noHeader(expect);
  return { format: encoding, sheet: null, sheets: [], ...found, decimal_mark: decimalMarkOf(found.rows, delimiter) };
}

/** Reads CSV or xlsx, told apart by content. Throws a `SheetError` that starts with the file's name. */
export function readTable(bytes: Uint8Array, fileName: string, options: TableOptions): Table {
  try {
    if (bytes.length > MAX_FILE_BYTES) throw new SheetError(`The file is over ${megabytes(MAX_FILE_BYTES)}.`);
    if (startsWith(bytes, PDF)) throw new SheetError("This is a PDF. Save the sheet as CSV or xlsx.");
    if (startsWith(bytes, OLD_OFFICE)) {
      throw new SheetError("This is an old .xls workbook, or one with a password. Save it as CSV or as a plain xlsx.");
    }
    return startsWith(bytes, ZIP) ? workbookTable(bytes, options) : textTable(bytes, options);
  } catch (error) {
    throw error instanceof SheetError ? new SheetError(`${fileName}: ${error.message}`) : error;
  }
}
