import type { z } from "zod";

/** A file that cannot be used. The message names the cause and the place, and is fit to show. */
export class FileError extends Error {}

/** A schema's message says what it wanted, so this adds what was there. */
function finding(value: unknown): string {
  if (typeof value === "object" && value !== null) return "";
  const shown = typeof value === "string" ? JSON.stringify(value) : `${value}`;
  return ` The file has ${shown.length > 40 ? `${shown.slice(0, 40)}…` : shown}.`;
}

/** Gives the parsed value, or names the first thing that is wrong with it. */
export function parseOrExplain<Schema extends z.ZodType>(schema: Schema, value: unknown): z.output<Schema> {
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  const { path = [], message = "" } = parsed.error.issues[0] ?? {};
  const found = path.reduce((within: unknown, key) => Object(within)[key], value);
  const fault = found === undefined ? "It is missing." : `${message.replace(/\.$/, "")}.${finding(found)}`;
  throw new FileError(path.length > 0 ? `${path.join(".")}: ${fault}` : fault);
}
