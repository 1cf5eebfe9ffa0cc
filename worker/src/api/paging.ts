import type { PageQuery } from "@dugout/shared/protocol/paging";
import { asc, Column, desc, type SQL, sql } from "drizzle-orm";
import { z } from "zod";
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
  const bytes = new TextEncoder().encode(JSON.stringify(key));
  return btoa(String.fromCharCode(...bytes))
    .replaceAll("=", "")
    .replaceAll("+", "-")
    .replaceAll("/", "_");
}

/** The sort key that `pageOf` put into a cursor, or undefined for the first page. */
export function readCursor<Key>(cursor: string | undefined, key: z.ZodType<Key>): Key | undefined {
  if (!cursor) return undefined;
  try {
    const letters = atob(cursor.replaceAll("-", "+").replaceAll("_", "/"));
    return key.parse(JSON.parse(new TextDecoder().decode(Uint8Array.from(letters, (letter) => letter.charCodeAt(0)))));
  } catch {
    const message = "The cursor must be the `next` of an earlier page of this list.";
    throw new ApiError(400, "invalid_request", message, "cursor");
  }
}

/** The terms of an order, which together tell all rows apart. An expression must give a number. */
type Terms = readonly (Column | SQL)[];

interface Sortable<Row> {
  orderBy(...terms: SQL[]): { limit(rows: number): PromiseLike<Row[]> };
}

/** One page of a query. `select` must put `onward` in its `where`, and `keyOf` gives a row's values of the terms. */
export async function readPage<Row>(
  { limit, cursor }: PageQuery,
  order: { ascending: Terms } | { descending: Terms },
  select: (onward: SQL | undefined) => Sortable<Row>,
  keyOf: (row: Row) => (string | number)[],
) {
  const rises = "ascending" in order;
  const terms = rises ? order.ascending : order.descending;
  const types = terms.map((term) => (term instanceof Column ? term.dataType : "number"));
  const key = z
    .array(z.union([z.string(), z.int()]))
    .refine((values) => `${values.map((each) => typeof each)}` === `${types}`);
  const last = readCursor(cursor, key);
  const found = await select(last && sql`${terms} ${sql.raw(rises ? ">" : "<")} ${last}`)
    .orderBy(...terms.map((term) => (rises ? asc(term) : desc(term))))
    .limit(limit + 1);
  return pageOf(found, limit, keyOf);
}
