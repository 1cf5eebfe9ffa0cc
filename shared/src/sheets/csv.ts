import Papa from "papaparse";
import { SheetError } from "./sheet-error.ts";

const DELIMITERS = [",", ";", "\t", "|"];
const SAMPLE_LENGTH = 100_000;

/** Excel reads and sometimes writes a first line such as `sep=;`. */
const DECLARED = /^"?sep=(.)"?\n/i;

/** `score` says how well some rows hold the header that is looked for; the delimiter that does best is used. */
export function readCsv(source: string, score: (rows: string[][]) => number): { rows: string[][]; delimiter: string } {
  // Ctrl-Z ends a file from old Windows tools. Line ends may be mixed after a copy and paste.
  const text = (source.endsWith("\x1a") ? source.slice(0, -1) : source).replace(/\r+\n?/g, "\n");
  const parse = (part: string, delimiter: string) => Papa.parse<string[]>(part, { delimiter, newline: "\n" });

  const sample = text.slice(0, SAMPLE_LENGTH);
  const scores = DELIMITERS.map((delimiter) => score(parse(sample, delimiter).data));
  const delimiter = DECLARED.exec(text)?.[1] ?? DELIMITERS[scores.indexOf(Math.max(...scores))] ?? ",";

  // A space before an opening quote, as in `1, "Ruth,B"`, would keep the quote from counting.
  const unpadded = text.replace(/(^|[\n,;\t|]) {1,40}"/g, '$1"');
  const { data, errors } = parse(unpadded, delimiter);
  const quote = errors.find((error) => error.type === "Quotes");
  if (quote) {
    throw new SheetError(
      `Row ${(quote.row ?? 0) + 1} has a quotation mark that is not closed, so the rows after it cannot be told apart.`,
    );
  }
  return { rows: data, delimiter };
}
