import type { Ratings } from "../../cards/card.ts";
import type { SheetKind } from "../../protocol/sheets.ts";

export const AVERAGE_RUNNING = 10;

function withPitcher(held: Ratings, read: Ratings): Ratings {
  const { starter_rating, relief_rating, closer_rating, ...rest } = held;
  const isRerated = [read.starter_rating, read.relief_rating, read.closer_rating].some((each) => each !== undefined);
  const merged = { ...(isRerated ? rest : held), ...read };
  if (read.fielding) merged.fielding = { ...held.fielding, ...read.fielding };
  if (!held.batting) return merged;
  // A two-way player bats and runs as the hitters' sheet says.
  for (const key of ["bats", "running", "steal", "bunting"] as const) {
    if (held[key] !== undefined) Object.assign(merged, { [key]: held[key] });
  }
  return merged;
}

function withHitter(held: Ratings, read: Ratings): Ratings {
  const mound = held.fielding?.P;
  return { ...held, ...read, ...(read.fielding && mound && { fielding: { P: mound, ...read.fielding } }) };
}

/** A player's ratings after a sheet's row. What the row does not give stays as it was. */
export function mergeRatings(held: Ratings, read: Ratings, kind: SheetKind): Ratings {
  return { running: AVERAGE_RUNNING, ...(kind === "hitters" ? withHitter : withPitcher)(held, read) };
}

/** A sheet adds its positions to a player who is listed at none of its kind. A bare `P` gives way to `SP` or `RP`. */
export function mergePositions(listed: readonly string[], read: readonly string[], kind: SheetKind): string[] {
  const known = kind === "pitchers" && read.length ? listed.filter((position) => position !== "P") : listed;
  const isOfKind = (position: string) => position.endsWith("P") === (kind === "pitchers");
  return known.some(isOfKind) ? [...listed] : [...new Set([...known, ...read])].slice(0, 12);
}
