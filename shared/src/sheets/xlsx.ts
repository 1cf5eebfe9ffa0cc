import { SaxesParser } from "saxes";
import { serialDate } from "./serial-date.ts";
import { MAX_CELLS, MAX_COLUMNS } from "./limits.ts";
import { SheetError } from "./sheet-error.ts";
import { unpackXml } from "./unpack.ts";

export interface Worksheet {
  name: string;
  hidden: boolean;
  /** Indexed by the row's number less one, with holes where the sheet has no row. */
  rows(): (string[] | undefined)[];
}

type Attributes = Record<string, string | undefined>;
type DateStyle = "day" | "month" | null;

const MAX_ROW = 1_048_576;
const MAX_SHEETS = 255;
const DAYS_FROM_1900_TO_1904 = 1462;

/** Calls `open` at each start tag and `close`, with the text just inside it, at each end tag. Prefixes are dropped. */
function walk(
  xml: string | null,
  open: (tag: string, attributes: Attributes) => void,
  close: (tag: string, text: string) => void = () => {},
): void {
  if (xml === null) return;
  const parser = new SaxesParser({ xmlns: false, position: false });
  const local = (name: string) => name.slice(name.indexOf(":") + 1);
  let text = "";
  parser.on("opentag", ({ name, attributes }) => {
    text = "";
    open(local(name), attributes);
  });
  parser.on("text", (more) => (text += more));
  parser.on("cdata", (more) => (text += more));
  parser.on("closetag", ({ name }) => close(local(name), text));
  parser.write(xml).close();
}

/** Control characters are written like `_x000D_`. */
const unescaped = (text: string) =>
  text.replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

function sharedStrings(xml: string | null): string[] {
  const strings: string[] = [];
  let [runs, phonetic] = ["", false];
  walk(
    xml,
    (tag) => {
      if (tag === "si") runs = "";
      if (tag === "rPh") phonetic = true;
    },
    (tag, text) => {
      if (tag === "t" && !phonetic) runs += text;
      if (tag === "rPh") phonetic = false;
      if (tag === "si") strings.push(unescaped(runs));
    },
  );
  return strings;
}

/** For each cell style, whether it shows a number as a date, and whether to the day or only to the month. */
function dateStyles(xml: string | null): DateStyle[] {
  const formats = new Map(Object.entries({ 14: "d", 15: "d", 16: "d", 17: "y", 22: "d" }));
  const styles: DateStyle[] = [];
  let inCellStyles = false;
  walk(
    xml,
    (tag, { numFmtId = "", formatCode = "" }) => {
      if (tag === "numFmt") formats.set(numFmtId, formatCode.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|\\./g, ""));
      if (tag === "cellXfs") inCellStyles = true;
      if (tag !== "xf" || !inCellStyles) return;
      const format = formats.get(numFmtId) ?? "";
      styles.push(/d/i.test(format) ? "day" : /y/i.test(format) ? "month" : null);
    },
    (tag) => (inCellStyles &&= tag !== "cellXfs"),
  );
  return styles;
}

function numberText(stored: string, style: DateStyle | undefined, firstDay: number): string {
  const value = Number(stored);
  if (stored.trim() === "" || !Number.isFinite(value)) return stored;
  // A formula's 19.8 is stored as 19.800000000000001. A long whole number is an id, and keeps every digit.
  if (!style || value < 1) return /^-?\d+$/.test(stored) ? stored : `${Number(value.toPrecision(15))}`;
  const { year, month, day } = serialDate(value + firstDay);
  const parts = style === "day" ? [year, month, day] : [year, month];
  return parts.map((part) => `${part}`.padStart(2, "0")).join("-");
}

/** `AB12` is in column 27, counting from 0. */
const columnIndex = (reference: string) =>
  [...(/^[A-Z]{1,3}/.exec(reference)?.[0] ?? "A")].reduce(
    (index, letter) => index * 26 + letter.charCodeAt(0) - 64,
    0,
  ) - 1;

function readRows(xml: string | null, textOf: (stored: string, cell: Attributes) => string): (string[] | undefined)[] {
  const rows: (string[] | undefined)[] = [];
  let [row, column, cells, stored, formula] = [0, -1, 0, "", false];
  let cell: Attributes = {};
  const open = (tag: string, attributes: Attributes) => {
    if (tag === "row") [row, column] = [Number(attributes.r ?? row + 1), -1];
    if (tag === "f") formula = true;
    if (tag !== "c") return;
    column = attributes.r ? columnIndex(attributes.r) : column + 1;
    [cell, stored, formula] = [attributes, "", false];
  };
  walk(xml, open, (tag, text) => {
    if (tag === "v" || tag === "t") stored += text;
    if (tag !== "c") return;
    // A formula that no spreadsheet has calculated must not pass for a blank.
    const value = stored === "" ? (formula && cell.t !== "str" ? "#UNCALCULATED" : "") : textOf(stored, cell);
    if (value === "") return;
    if (!Number.isInteger(row) || row < 1 || row > MAX_ROW) throw new RangeError("No such row.");
    if (column >= MAX_COLUMNS) throw new SheetError(`Row ${row} has more than ${MAX_COLUMNS} columns.`);
    const line = (rows[row - 1] ??= []);
    cells += Math.max(0, column + 1 - line.length);
    if (cells > MAX_CELLS) throw new SheetError(`This sheet has more than ${MAX_CELLS.toLocaleString("en-US")} cells.`);
    while (line.length < column) line.push("");
    line[column] = value;
  });
  return rows;
}

function unlessDamaged<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (error instanceof SheetError) throw error;
    throw new SheetError("This workbook is damaged or cut short. Open it in a spreadsheet and save it again.");
  }
}

function openWorkbook(archive: Uint8Array): Worksheet[] {
  const part = unpackXml(archive);
  const workbook = part("xl/workbook.xml");
  if (workbook === null) throw new SheetError("This archive is not an xlsx workbook. Save the sheet as xlsx or CSV.");

  const paths = new Map<string | undefined, string>();
  walk(part("xl/_rels/workbook.xml.rels"), (_, { Id, Target = "" }) => {
    paths.set(Id, Target.startsWith("/") ? Target.slice(1) : `xl/${Target}`);
  });
  const strings = sharedStrings(part("xl/sharedStrings.xml"));
  const styles = dateStyles(part("xl/styles.xml"));
  let firstDay = 0;
  const textOf = (stored: string, { t: type = "n", s: style = "0" }: Attributes) => {
    if (type === "s") return strings[Number(stored)] ?? "#REF!";
    if (type === "b") return stored === "1" ? "TRUE" : "FALSE";
    return type === "n" ? numberText(stored, styles[Number(style)], firstDay) : unescaped(stored);
  };

  const sheets: Worksheet[] = [];
  walk(workbook, (tag, attributes) => {
    if (tag === "workbookPr" && /^(1|true)$/.test(attributes.date1904 ?? "")) firstDay = DAYS_FROM_1900_TO_1904;
    if (tag !== "sheet") return;
    const relation = Object.entries(attributes).find(([name]) => name.endsWith(":id"))?.[1];
    const path = paths.get(relation) ?? "";
    // Each part is one sheet, so that a small workbook cannot have a large part parsed again and again.
    for (const [other, target] of paths) if (target.toLowerCase() === path.toLowerCase()) paths.delete(other);
    sheets.push({
      name: attributes.name ?? "",
      hidden: (attributes.state ?? "visible") !== "visible",
      rows: () => unlessDamaged(() => readRows(part(path), textOf)),
    });
    if (sheets.length > MAX_SHEETS) throw new SheetError(`This workbook has more than ${MAX_SHEETS} sheets.`);
  });
  return sheets;
}

/** A workbook's sheets in the order of their tabs. Dates read `2025-03-22`, or `2025-03` where no day is shown. */
export const readWorkbook = (archive: Uint8Array): Worksheet[] => unlessDamaged(() => openWorkbook(archive));
