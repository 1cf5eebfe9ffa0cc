import { auth } from "./auth.ts";
import { health } from "./health.ts";
import { leagueFiles } from "./league-files.ts";
import { leagueLists } from "./leagues.ts";

/** Every resource's routes, with paths under /api/v1. */
export const resources = [
  // Alphabetical.
  auth,
  health,
  leagueFiles,
  leagueLists,
];
