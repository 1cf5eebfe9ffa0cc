import type { Courier } from "./results/courier.ts";
import type { LeagueFileClerk } from "./db/league-file-clerk.ts";
import type { GameRoom } from "./room/game-room.ts";
import type { SheetClerk } from "./season/sheet-clerk.ts";
import type { LeagueSync } from "./sync/league-sync.ts";

/** Bindings and variables. A secret that is missing is never defaulted: whatever needs it refuses. */
export interface Env {
  DB: D1Database;
  ROOMS: DurableObjectNamespace<GameRoom>;
  COURIERS: DurableObjectNamespace<Courier>;
  SYNCS: DurableObjectNamespace<LeagueSync>;
  LEAGUE_FILES: DurableObjectNamespace<LeagueFileClerk>;
  SHEETS: DurableObjectNamespace<SheetClerk>;
  ADMIN_TOKEN?: string;
  DISCORD_CLIENT_ID?: string;
  DISCORD_CLIENT_SECRET?: string;
  /** Where Discord is, if not at discord.com: a stand-in, in tests. */
  DISCORD_URL?: string;
  LIMIT_GUESTS_PER_HOUR?: string;
  LIMIT_GAMES_PER_HOUR?: string;
  /** The address that people use, for links in notices and results. */
  PUBLIC_URL?: string;
  /** The P-256 key pair that signs web pushes, in base64url, and a mailto: or https: contact for the push services. */
  VAPID_PUBLIC_KEY?: string;
  VAPID_PRIVATE_KEY?: string;
  VAPID_SUBJECT?: string;
}
