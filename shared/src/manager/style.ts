import { clamp } from "../game/baseball.ts";

/** How much a manager likes each move beyond its worth, in runs. It shifts how often he makes it, not where. */
export interface Style {
  steal: number;
  bunt: number;
  walk: number;
  /** Going to the bullpen. */
  hook: number;
}

/** What a season asks of the computer beyond winning today's game. */
export interface Plan {
  style: Style;
  /** Runs a game charged for using this participant: positive when he has played more than his share. */
  price?: (player: string) => number;
}

export const NEUTRAL_STYLE: Style = { steal: 0, bunt: 0, walk: 0, hook: 0 };
export const ONE_GAME: Plan = { style: NEUTRAL_STYLE };

/** For one team in one game. A count that an era did not record is left out. */
export interface Tendencies {
  steals?: number | undefined;
  sacrifices?: number | undefined;
  intentional_walks?: number | undefined;
  pitchers?: number | undefined;
}

/** The count that each liking moves, its first day's step in runs, and how far it may go. */
const DIALS = [
  { move: "steal", count: "steals", step: 0.02, limit: 0.6 },
  { move: "bunt", count: "sacrifices", step: 0.04, limit: 0.6 },
  { move: "walk", count: "intentional_walks", step: 0.03, limit: 0.6 },
  { move: "hook", count: "pitchers", step: 0.25, limit: 3 },
] as const;

/** Steps halve over this many days, and never fall below this share of the first. */
const SETTLING_DAYS = 15;
const SMALLEST_STEP = 0.1;

/** A day's count of a rare move is mostly noise, so a miss is measured against at least this many a game. */
const RARE = 0.1;

/**
 * Moves a style towards the one that makes each move as often as the real season did. The misses are summed without
 * being clipped, so the long-run averages agree wherever the cards allow it.
 */
export function adjustStyle(
  style: Style,
  { seen, real, day }: { seen: Tendencies; real: Tendencies; day: number },
): Style {
  const pace = Math.max(SMALLEST_STEP, SETTLING_DAYS / (SETTLING_DAYS + day));
  const adjusted = { ...style };
  for (const { move, count, step, limit } of DIALS) {
    const [wanted, made] = [real[count], seen[count]];
    if (wanted === undefined || made === undefined) continue;
    adjusted[move] = clamp(style[move] + (pace * step * (wanted - made)) / Math.max(wanted, RARE), -limit, limit);
  }
  return adjusted;
}
