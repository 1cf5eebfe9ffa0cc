import { unzipSync } from "fflate/browser";
import { MAX_FILE_BYTES, megabytes } from "../../sheets/limits.ts";
import { SheetError } from "../../sheets/sheet-error.ts";
import { readTable } from "../../sheets/table.ts";
import { checksumTest } from "../../sheets/zip-checksum.ts";
import type { SeasonTable } from "./season-table.ts";
import { type SeasonFile, type TableName, tableNameOf } from "./table-names.ts";

const EXPECTED = ["playerID", "yearID", "teamID", "nameLast", "id", "name", "team", "code", "position", "w", "l"];
const BLANK_BYTES = 8;

function unzipped({ name, bytes }: SeasonFile): SeasonFile[] {
  let size = 0;
  try {
    const entries = unzipSync(bytes, {
      filter(entry) {
        if (!tableNameOf(entry.name)) return false;
        size += entry.originalSize;
        if (size > 2 * MAX_FILE_BYTES)
          throw new SheetError(`${name} unpacks to over ${megabytes(2 * MAX_FILE_BYTES)}.`);
        return true;
      },
    });
    const isIntact = checksumTest(bytes);
    const spoilt = Object.entries(entries).find(([, content]) => !isIntact(content));
    if (spoilt) throw new SheetError(`${name} is damaged: ${spoilt[0]} is not as it was packed. Download it again.`);
    return Object.entries(entries).map(([path, content]) => ({ name: path, bytes: content }));
  } catch (error) {
    throw error instanceof SheetError ? error : new SheetError(`${name} is damaged, or is not a zip archive.`);
  }
}

/** Reads a table only when it is asked for: the whole database is large, and choosing a year needs only Teams. */
export function shelf(given: readonly SeasonFile[]) {
  const files = given.flatMap((file) => (/\.zip$/i.test(file.name) ? unzipped(file) : [file]));
  const depth = (file: SeasonFile) => file.name.split(/[\\/]/).length;
  // The Baseball Databank keeps a second, partial Teams.csv under upstream/.
  const candidates = files
    .filter((file) => !/(^|[\\/])upstream[\\/]/i.test(file.name))
    .sort((a, b) => depth(a) - depth(b));
  const find = (name: TableName): SeasonTable | undefined => {
    const [file, rival] = candidates.filter((each) => tableNameOf(each.name) === name);
    if (!file) return undefined;
    if (rival && depth(rival) === depth(file)) {
      throw new SheetError(`${file.name} and ${rival.name} are both the ${name} table. Keep one of them.`);
    }
    return { ...readTable(file.bytes, file.name, { expect: EXPECTED }), file: file.name };
  };
  // Cutting a table down to a year that it does not cover can leave a file with nothing but a line end.
  const isBlank = (name: TableName) =>
    candidates.every((file) => tableNameOf(file.name) !== name || file.bytes.length <= BLANK_BYTES);
  const optional = (name: TableName) => (isBlank(name) ? undefined : find(name));
  const required = (name: TableName): SeasonTable => {
    const table = find(name);
    if (table) return table;
    throw new SheetError(
      `There is no ${name}.csv. A season needs batting.csv, pitching.csv, fielding.csv and teams.csv.`,
    );
  };
  return { optional, required, summary: candidates.find((file) => tableNameOf(file.name) === "league") };
}
