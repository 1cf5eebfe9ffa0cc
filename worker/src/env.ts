import type { GameRoom } from "./room/game-room.ts";

/** Bindings and variables. A secret that is missing is never defaulted: whatever needs it refuses. */
export interface Env {
  DB: D1Database;
  ROOMS: DurableObjectNamespace<GameRoom>;
  ADMIN_TOKEN?: string;
}
