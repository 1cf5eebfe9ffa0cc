import { z } from "zod";

/** The body of every reply that is not a success. */
export const Failure = z
  .object({ error: z.object({ code: z.string(), message: z.string(), field: z.string().optional() }) })
  .meta({ id: "Failure" });
export type Failure = z.infer<typeof Failure>;
