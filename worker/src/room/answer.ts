import type { ContentfulStatusCode } from "hono/utils/http-status";
import { ApiError } from "../api/api-error.ts";
import { log } from "../log.ts";

/**
 * What a room's method returns. An error loses its class on the way to the Worker, so a failure that the caller should
 * read travels as data. A success travels as JSON, which a route can pass on without parsing it.
 */
export type Answer =
  { json: string } | { status: ContentfulStatusCode; code: string; message: string; field: string | undefined };

/** `work` gives a value, or a string that is JSON already. */
export async function answer(work: () => unknown): Promise<Answer> {
  try {
    const result = await work();
    return { json: typeof result === "string" ? result : JSON.stringify(result) };
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    return { status: error.status, code: error.code, message: error.message, field: error.field };
  }
}

/** The JSON text of an answer. A failure is thrown. */
export function jsonIn(given: Answer): string {
  if ("json" in given) return given.json;
  throw new ApiError(given.status, given.code, given.message, given.field);
}

export const noSuchGame = () => new ApiError(404, "not_found", "There is no game with that id.");

export const privateGame = () =>
  new ApiError(403, "not_authorized", "This game is private. Only its managers and admins can open it.");

/** For a copy that the caller is waiting for. */
export const databaseDown = (game_id: string) => (error: unknown) => {
  log.error("copy_failed", error, { game_id });
  throw new ApiError(503, "database_unavailable", "D1 did not take the game's rows. Its log is safe: try again later.");
};
