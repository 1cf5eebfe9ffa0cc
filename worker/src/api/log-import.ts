import { LogFileShape } from "@dugout/shared/protocol/frames";
import { ImportedLog } from "@dugout/shared/protocol/scoring";
import { FileError } from "@dugout/shared/scoring/file-error";
import { checkLog } from "@dugout/shared/scoring/log-check";
import { readLogFile } from "@dugout/shared/scoring/log-file";
import { database } from "../db/database.ts";
import { audit } from "../people/audit.ts";
import { requireAdmin } from "../people/permissions.ts";
import { importGame } from "../room/rooms.ts";
import { ApiError } from "./api-error.ts";
import { jsonBody, replies, router } from "./router.ts";

export const logImport = router();

function read(bytes: Uint8Array) {
  try {
    const { setup, events, visibility } = readLogFile(bytes);
    const game = checkLog(setup, events);
    // Until both are in, an export has no lineups, so the managers must hand them in again.
    const kept = game.status === "pending" ? events.filter((event) => event.type !== "lineup_submitted") : events;
    return { setup, events: kept, visibility, game };
  } catch (error) {
    throw error instanceof FileError ? new ApiError(400, "invalid_log", error.message) : error;
  }
}

// The body is described here, and checked by the reader of log files, which names the event at fault.
logImport.openAPIRegistry.registerPath({
  method: "post",
  path: "/admin/games/import",
  tags: ["Admin: games"],
  summary: "Load a game that another server exported",
  description: "The body is the file from `GET /games/{id}/export?format=log`. The game keeps its id.",
  request: { body: jsonBody(LogFileShape) },
  responses: replies(ImportedLog, "The game is open here"),
});

logImport.post("/admin/games/import", async (c) => {
  const user = requireAdmin(c);
  const { game, ...file } = read(new Uint8Array(await c.req.arrayBuffer()));
  const { id, league_id, teams } = file.setup;
  await importGame(c.env, file);
  await audit(database(c.env), user, { action: "game_imported", league_id, target: id });
  const title = `${teams.away.name} at ${teams.home.name}`;
  return c.json({ id, title, status: game.status, plays: game.plays } satisfies ImportedLog);
});
