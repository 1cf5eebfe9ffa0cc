import type { Charts } from "./schema.ts";

/** `REM` is out for the rest of the game; a number is games missed. */
export type InjuryResult = "OK" | "REM" | number;

export const INJURY_RATING_FORM = "An injury rating is a digit, the letter p and two digits, such as 4p50.";

export const isInjuryRating = (rating: string): boolean => /^\dp\d\d$/.test(rating);

/** A rating with no table, such as 0p72, never hurts. */
export function injuryResult(charts: Charts, rating: string, threeDice: number): InjuryResult {
  if (rating.startsWith("0")) return "OK";
  return charts.injury[rating.slice(0, 1)]?.[rating.slice(1)]?.[threeDice - 3] ?? "OK";
}
