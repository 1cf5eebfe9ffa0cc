import { HOUR, SECOND } from "../durations.ts";

const LONGEST_WAIT = HOUR;

/** The waits after the first failure, the second, and so on. After the last, the work is marked as failed. */
const WAITS = [5, 20, 80, 320].map((seconds) => seconds * SECOND);

/** How long to wait after this many failures in a row, or null to give up. */
export function backOff(failures: number, retryAfter: number | null = null): number | null {
  const wait = WAITS[failures - 1];
  return wait === undefined ? null : Math.max(wait, retryAfter ?? 0);
}

/** A wait that a service asked for, in whole milliseconds and no longer than we will honour. */
export const saneWait = (wait: number): number => Math.min(Math.max(Math.ceil(wait), 0), LONGEST_WAIT);

/** A reply's Retry-After in milliseconds. It may be seconds, with a fraction from Discord, or a date. */
export function retryAfter({ headers }: { headers: Headers }): number | null {
  const value = headers.get("retry-after")?.trim();
  if (!value) return null;
  const wait = /^[\d.]+$/.test(value) ? Number(value) * SECOND : Date.parse(value) - Date.now();
  return Number.isNaN(wait) ? null : saneWait(wait);
}
