import { account } from "./account.ts";
import { adminGameActions } from "./admin-game-actions.ts";
import { adminGames } from "./admin-games.ts";
import { adminLeagues } from "./admin-leagues.ts";
import { adminPeople } from "./admin-people.ts";
import { adminRecords } from "./admin-records.ts";
import { adminServices } from "./admin-services.ts";
import { adminSync } from "./admin-sync.ts";
import { adminUsers } from "./admin-users.ts";
import { auth } from "./auth.ts";
import { backups } from "./backups.ts";
import { discordSignIn } from "./discord-sign-in.ts";
import { gameResults } from "./game-results.ts";
import { gameRooms } from "./game-rooms.ts";
import { gameRows } from "./game-rows.ts";
import { gameLists } from "./games.ts";
import { challenges } from "./challenges.ts";
import { health } from "./health.ts";
import { injuryRoutes } from "./injuries.ts";
import { leagueCardsets } from "./league-cardsets.ts";
import { leagueFiles } from "./league-files.ts";
import { leagueHome } from "./league-home.ts";
import { leagueLists } from "./leagues.ts";
import { logImport } from "./log-import.ts";
import { lobby } from "./lobby.ts";
import { notices } from "./notices.ts";
import { reviews } from "./reviews.ts";
import { savedLineupRoutes } from "./saved-lineups.ts";
import { scoringCorrections } from "./scoring-corrections.ts";
import { scoring } from "./scoring.ts";
import { statistics } from "./statistics.ts";
import { playerRoutes } from "./players.ts";
import { scheduleRoutes } from "./schedule.ts";
import { sheets } from "./sheets.ts";
import { transactionRoutes } from "./transactions.ts";

/** Every resource's routes, with paths under /api/v1. */
export const resources = [
  account,
  adminGameActions,
  adminGames,
  adminLeagues,
  adminPeople,
  adminRecords,
  adminServices,
  adminSync,
  adminUsers,
  auth,
  backups,
  discordSignIn,
  gameLists,
  gameResults,
  gameRooms,
  gameRows,
  challenges,
  health,
  injuryRoutes,
  leagueCardsets,
  leagueFiles,
  leagueHome,
  leagueLists,
  logImport,
  lobby,
  notices,
  reviews,
  savedLineupRoutes,
  scoring,
  scoringCorrections,
  statistics,
  playerRoutes,
  scheduleRoutes,
  sheets,
  transactionRoutes,
];
