import { NEUTRAL_STYLE, type Style } from "../../manager/style.ts";
import { type Line, lineOf } from "../make-side.ts";

/** The league-wide settings that calibration turns until the cards replay the season's totals. */
export interface Dials {
  /** Multiplies every batter's rate of each event. */
  events: Line;
  /** See `Shape`. It sets the runs that a given batting line yields. */
  advance: number;
  // These multiply every player's own rate.
  errors: number;
  double_plays: number;
  wild_pitches: number;
  passed_balls: number;
  balks: number;
  /** Added to every runner's safe numbers. */
  steal_safety: number;
  style: Style;
}

/** Where every season starts. */
export const FIRST_DIALS: Dials = {
  events: lineOf(() => 1),
  advance: 0.45,
  errors: 1,
  double_plays: 1,
  wild_pitches: 1,
  passed_balls: 1,
  balks: 1,
  steal_safety: 0,
  style: NEUTRAL_STYLE,
};
