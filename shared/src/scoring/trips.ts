import type { Bases } from "../game/baseball.ts";
import type { PlayEvent } from "../game/event.ts";
import type { Move, Play } from "../game/play.ts";
import { batterMove, isForceOut } from "./credits.ts";

/** One man's way around the bases. A pinch runner carries on the trip of the man whom he replaces. */
export interface Trip {
  player: string;
  /** Who is charged if he scores. */
  pitcher: string;
  scored: boolean;
  earned: boolean;
}

/** By the base that each is on; 0 is the batter. */
export type Trips = readonly (Trip | null)[];

/** The runners whom the defence retired in the batter's place, as against those who ran into an out. */
export function outsInBattersPlace(play: Play, bases: Bases): Move[] {
  const { result } = play;
  if (result !== "ground_out" && result !== "fielders_choice" && result !== "sacrifice_bunt") return [];
  const outs = play.moves.filter((move) => move.out && move.from > 0);
  const forces = outs.filter((move) => isForceOut(move, bases));
  const batterReached = result === "fielders_choice" || !batterMove(play)?.out;
  return forces.length === 0 && batterReached ? outs : forces;
}

/**
 * 9.16(g): a pitcher answers for the number of runners whom he put on, not for the men themselves. When one of his is
 * retired in the batter's place, each man behind takes over the debt of the man ahead.
 */
export function handDownResponsibility(play: PlayEvent, bases: Bases, trips: Trips): void {
  for (const { from } of outsInBattersPlace(play, bases).sort((a, b) => b.from - a.from)) {
    let debt = trips[from]?.pitcher ?? play.pitcher;
    for (let base = from - 1; base >= 0; base--) {
      const trip = trips[base];
      if (trip) [trip.pitcher, debt] = [debt, trip.pitcher];
    }
  }
}
