import type { z } from "zod";
import { ApiError } from "./api-error.ts";

/**
 * Cuts one page from rows that were fetched with `limit + 1`. The cursor carries the sort key of the page's last row,
 * so a list that grows between requests neither repeats nor skips.
 */
export function pageOf<Row>(rows: Row[], limit: number, keyOf: (row: Row) => unknown) {
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return { rows: rows.slice(0, limit), next: last === undefined ? null : encodeCursor(keyOf(last)) };
}

function encodeCursor(key: unknown): string {
  return btoa(encodeURIComponent(JSON.stringify(key)))
    .replace(/=+$/, "")
    .replaceAll("+", "-")
    .replaceAll("/", "_");
}

/** The sort key that `pageOf` put into a cursor, or undefined for the first page. */
export function readCursor<Key>(cursor: string | undefined, key: z.ZodType<Key>): Key | undefined {
  if (!cursor) return undefined;
  try {
    return key.parse(JSON.parse(decodeURIComponent(atob(cursor.replaceAll("-", "+").replaceAll("_", "/")))));
  } catch {
    throw new ApiError(
      400,
      "invalid_request",
      "The cursor must be the `next` of an earlier page of this list.",
      "cursor",
    );
  }
}
