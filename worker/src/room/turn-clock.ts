import { MINUTE } from "../durations.ts";
import type { Charter } from "./charter.ts";
import type { Head } from "./head.ts";
import { isOver, openSeat } from "./viewer.ts";

/** When the computer decides for whoever is asked. The clock stands while a seat is open or the game is paused. */
export function turnDeadline({ state, times }: Head, { clock_minutes }: Charter): number | null {
  if (!clock_minutes || state.status === "paused" || isOver(state) || openSeat(state)) return null;
  return times.prompted + clock_minutes * MINUTE;
}
