import { readLeague } from "@dugout/shared/league/check-league";
import { DEMO_LEAGUE_ID, demoLeague } from "@dugout/shared/league/demo";
import type { LeagueFile } from "@dugout/shared/league/league-file";
import { existsSync } from "node:fs";
import { readBytes } from "./disk.ts";
import { warn } from "./terminal.ts";

/** Reads and checks a league file, with its warnings on standard error. The name `demo` is the demo league. */
export function openLeague(file: string): LeagueFile {
  if (file === DEMO_LEAGUE_ID && !existsSync(file)) return demoLeague();
  const { league, warnings } = readLeague(readBytes(file));
  for (const warning of warnings) warn(`Warning: ${warning}`);
  return league;
}
