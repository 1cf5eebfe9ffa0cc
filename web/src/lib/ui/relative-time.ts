const MINUTE = 60_000;
const UNITS = [
  ["year", 365 * 24 * 60 * MINUTE],
  ["month", 30 * 24 * 60 * MINUTE],
  ["day", 24 * 60 * MINUTE],
  ["hour", 60 * MINUTE],
  ["minute", MINUTE],
] as const;

const words = new Intl.RelativeTimeFormat("en");

/** "5 minutes ago", "in 2 days". It needs no time zone, so the server and the browser agree. */
export function relativeTime(time: number, now = Date.now()): string {
  const unit = UNITS.find(([, length]) => Math.abs(time - now) >= length);
  if (!unit) return time > now + MINUTE / 4 ? "in under a minute" : "just now";
  return words.format(Math.round((time - now) / unit[1]), unit[0]);
}
