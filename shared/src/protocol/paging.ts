import { z } from "zod";

export const MAX_PAGE_SIZE = 500;
/** Room for a sort key of two ids, each of 80 characters of any script. */
const MAX_CURSOR_LENGTH = 2000;

/** The query of a long list. Extend it with the list's own filters. */
export const PageQuery = z.object({
  limit: z.coerce.number().int().min(1).max(MAX_PAGE_SIZE).default(100),
  cursor: z.string().max(MAX_CURSOR_LENGTH).optional().describe("The `next` of the page before"),
});
export type PageQuery = z.infer<typeof PageQuery>;

/** The `cursor` that fetches the following page, or null on the last one. */
export const Next = z.string().nullable();
