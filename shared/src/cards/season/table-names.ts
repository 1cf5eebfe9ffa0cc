/** A file as the user gave it. `name` may be a path. */
export interface SeasonFile {
  name: string;
  bytes: Uint8Array;
}

const TABLES = [
  "batting",
  "pitching",
  "fielding",
  "teams",
  "people",
  "appearances",
  "fieldingofsplit",
  "fieldingof",
] as const;
export type TableName = (typeof TABLES)[number] | "league";

/** Which of a season's tables a file is, whatever its letter case or a browser's "(1)". Null for any other file. */
export function tableNameOf(path: string): TableName | null {
  const name = (path.split(/[\\/]/).at(-1) ?? "").toLowerCase();
  if (name === "league.json") return "league";
  const stem = /^([a-z]+)( ?\(\d+\))?\.(csv|tsv|txt|xlsx)$/.exec(name)?.[1];
  // People was called Master until 2017.
  return stem === "master" ? "people" : (TABLES.find((table) => table === stem) ?? null);
}
