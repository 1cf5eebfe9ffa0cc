import { clamp } from "../../game/baseball.ts";
import { NEUTRAL_STYLE, type Style } from "../../manager/style.ts";
import { type Line, lineOf } from "../make-side.ts";

/** The league-wide settings that calibration turns until the cards replay the season's totals. */
export interface Dials {
  /** Multiplies every batter's rate of each event. */
  events: Line;
  /** See `Shape`. It sets the runs that a given batting line yields. Past 0 or 1 it leans on hits. */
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
  advance: 0.4,
  errors: 1,
  double_plays: 1,
  wild_pitches: 1,
  passed_balls: 1,
  balks: 1,
  // A manager runs on the weak arms, so he succeeds more often than the numbers alone say.
  steal_safety: -1.3,
  style: NEUTRAL_STYLE,
};

/** The share by which runs rise when `advance` goes from 0 to 1. */
export const ADVANCE_EFFECT = 0.26;
/** How far `advance` may pass its ends: enough to move hits by a little over 1%. */
export const ADVANCE_OVERRUN = 0.07;
/** Runs change this many times as fast as hits do. */
const RUNS_PER_HIT = 1.5;

/** When even station-to-station running scores too much, or the reverse, hits share the miss. This multiplies them. */
export const hitLeeway = ({ advance }: Dials): number =>
  1 + ((advance - clamp(advance, 0, 1)) * ADVANCE_EFFECT) / RUNS_PER_HIT;
