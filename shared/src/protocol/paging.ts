import { z } from "zod";

export const MAX_PAGE_SIZE = 500;

/** The query of a long list. Extend it with the list's own filters. */
export const PageQuery = z.object({
  limit: z.coerce.number().int().min(1).max(MAX_PAGE_SIZE).default(100),
  cursor: z.string().max(500).optional(),
});
export type PageQuery = z.infer<typeof PageQuery>;

/** The `cursor` that fetches the following page, or null on the last one. */
export const Next = z.string().nullable();
