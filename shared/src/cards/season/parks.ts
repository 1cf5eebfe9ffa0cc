import type { Park } from "../card.ts";
import { BALLPARK_SHARE, BALLPARK_SINGLES, type BattingEvent } from "../make-side.ts";
import { rating } from "../scale.ts";
import type { RealTotals } from "./real-totals.ts";
import { type SeasonClub, sum } from "./season.ts";

const NEUTRAL = 10;

export interface Parks {
  parkOf(club: string): Park | undefined;
  /** By how much a club's players gained from playing half their games at home. */
  effect(club: string, event: BattingEvent): number;
}

/** Ballpark numbers that raise home runs and singles as each park did. The league's average park is neutral. */
export function rateParks(clubs: readonly SeasonClub[], { counts }: RealTotals): Parks {
  // What one point on the d20 adds, as a share of all such hits.
  const point = {
    homerun: BALLPARK_SHARE / NEUTRAL,
    single: (2 * BALLPARK_SINGLES) / 20 / Math.max(1, (216 * counts.single) / counts.pa),
  };
  const number = (club: SeasonClub, event: keyof typeof point) => {
    const mean = sum(clubs, (each) => each.park[event]) / clubs.length;
    const both = rating(NEUTRAL + (club.park[event] / mean - 1) / point[event], 1, 19);
    return { L: both, R: both };
  };
  const parks = new Map<string, Park>(
    clubs.map((club) => [
      club.id,
      {
        ...(club.park.name && { name: club.park.name.slice(0, 80) }),
        homerun: number(club, "homerun"),
        single: number(club, "single"),
      },
    ]),
  );
  return {
    parkOf: (club) => parks.get(club),
    effect: (club, event) =>
      event === "homerun" || event === "single"
        ? 1 + (((parks.get(club)?.[event].R ?? NEUTRAL) - NEUTRAL) * point[event]) / 2
        : 1,
  };
}
