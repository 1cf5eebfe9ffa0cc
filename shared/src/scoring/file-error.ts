import type { z } from "zod";

/** A file that cannot be used. The message names the cause and the place, and is fit to show. */
export class FileError extends Error {}

/** Gives the parsed value, or names the first thing that is wrong with it. */
export function parseOrExplain<Schema extends z.ZodType>(schema: Schema, value: unknown): z.output<Schema> {
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  const path = issue?.path.join(".");
  throw new FileError(`${path ? `${path}: ` : ""}${issue?.message.replace(/\.$/, "")}.`);
}
