import { readLeague } from "@dugout/shared/league/check-league";
import { DEMO_LEAGUE_ID, demoLeague } from "@dugout/shared/league/demo";
import type { LeagueFile } from "@dugout/shared/league/league-file";
import { existsSync, readFileSync } from "node:fs";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EISDIR: "it is a folder",
  ENOTDIR: "it is not a folder",
  EACCES: "permission is denied",
  ENOSPC: "the disk is full",
};

/** Runs a file operation. `doing` completes "Cannot ...". */
export function onDisk<Result>(doing: string, operation: () => Result): Result {
  try {
    return operation();
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new Error(`Cannot ${doing}: ${CAUSES[code] ?? message}.`, { cause: error });
  }
}

/** Reads and checks a league file, with its warnings on standard error. The name `demo` is the demo league. */
export function openLeague(file: string): LeagueFile {
  if (file === DEMO_LEAGUE_ID && !existsSync(file)) return demoLeague();
  const { league, warnings } = readLeague(onDisk(`read ${file}`, () => readFileSync(file)));
  for (const warning of warnings) console.error(`Warning: ${warning}`);
  return league;
}
