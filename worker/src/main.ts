import { app } from "./api/app.ts";
import type { Env } from "./env.ts";
import { runScheduled } from "./sync/scheduled.ts";

export { Courier } from "./results/courier.ts";
export { LeagueFileClerk } from "./db/league-file-clerk.ts";
export { GameRoom } from "./room/game-room.ts";
export { SheetClerk } from "./season/sheet-clerk.ts";
export { LeagueSync } from "./sync/league-sync.ts";

export default {
  fetch: app.fetch,
  scheduled: (controller, env) => runScheduled(env, controller.scheduledTime),
} satisfies ExportedHandler<Env>;
