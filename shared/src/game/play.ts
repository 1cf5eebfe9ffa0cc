import type { Outcome } from "../cards/outcome.ts";
import type { RollKind } from "../dice/roll.ts";
import type { Hand, Position, Side } from "./baseball.ts";

export const BATTER_RESULTS = [
  "single",
  "double",
  "triple",
  "homerun",
  "walk",
  "intentional_walk",
  "hit_by_pitch",
  "strikeout",
  "ground_out",
  "air_out",
  "sacrifice_bunt",
  "fielders_choice",
  "error",
  "interference",
] as const;

/** These leave the batter up. */
export const RUNNER_RESULTS = [
  "stolen_base",
  "caught_stealing",
  "pickoff",
  "wild_pitch",
  "passed_ball",
  "balk",
  "indifference",
  "other_advance",
  "foul_error",
] as const;

export const RESULTS = [...BATTER_RESULTS, ...RUNNER_RESULTS] as const;
export type Result = (typeof RESULTS)[number];

export const BATTED = ["ground", "line", "fly", "pop"] as const;
export const CAUSES = ["steal", "wild_pitch", "passed_ball", "error", "throw", "pickoff"] as const;
export type Batted = (typeof BATTED)[number];
export type Cause = (typeof CAUSES)[number];

/** The hits, by the bases that they are worth. */
export const HITS = ["single", "double", "triple", "homerun"] as const;
export const hitValue = (result: Result): number => (HITS as readonly Result[]).indexOf(result) + 1;

const batterResults = new Set<Result>(BATTER_RESULTS);
export const endsPlateAppearance = (result: Result): boolean => batterResults.has(result);

export interface Move {
  /** His base before the play; 0 is the batter. */
  from: number;
  /** 4 is home. For an out, the base that he was going for. A safe move to 4 is a run that counts. */
  to: number;
  out: boolean;
  /** Absent when the result itself moved him. */
  cause?: Cause;
  /** Where he would have been without the error. */
  error_from?: number | "out";
  /** 1 for the play's first out. Without it, any order of the outs that makes the play legal is assumed. */
  out_order?: number;
}

/** What happened, however it was resolved. Moves go lead runner first; a runner without one stays. */
export interface Play {
  result: Result;
  batted?: Batted;
  /** The first to handle the ball. */
  fielder?: Position;
  moves: readonly Move[];
  errors: readonly Position[];
}

export const runsOn = ({ moves }: Play): number =>
  moves.reduce((runs, move) => runs + Number(move.to === 4 && !move.out), 0);
export const outsOn = ({ moves }: Play): number => moves.reduce((outs, move) => outs + Number(move.out), 0);

export const APPROACHES = ["normal", "contact", "power", "patient"] as const;
export type Approach = (typeof APPROACHES)[number];

/** What set a play off. */
export type Action =
  | { type: "swing"; approach?: Approach }
  | { type: "bunt"; squeeze: boolean }
  | { type: "hit_and_run" }
  /** `bases` are the ones that the runners go for, lead runner first. */
  | { type: "steal"; bases: readonly number[] }
  | { type: "intentional_walk" }
  | { type: "recorded"; by: Side };

/** One part of a sum, such as `["arm", -2]`. */
export type Term = readonly [name: string, value: number];

/** One link in the trail from the dice to the result. `roll` is the `n` of the roll that it read. */
export type Step =
  | { step: "card"; roll: number; card: "batter" | "pitcher"; vs: Hand; outcome: Outcome; location?: Position }
  | { step: "entry"; by: Side; entered: string; location?: Position }
  | {
      step: "chart";
      chart: string;
      keys: readonly (string | number)[];
      result: string | number;
      roll?: number;
      player?: string;
    }
  /** A d20 against `target`: it passes at or under it. */
  | {
      step: "check";
      check: RollKind | "wild_pitch";
      roll: number;
      d20: number;
      target: number;
      terms: readonly Term[];
      player?: string;
    }
  | { step: "change"; rule: string; from: string; to: string }
  | { step: "choice"; by: Side; question: string; choice: string };

export interface Override {
  by: Side;
  /** X-check results, such as `G2` and `SI2_E1`. */
  replaced: string;
  chosen: string;
}

/** What the charts made of a play, for the league's book. */
export interface Ruling {
  /** The outcome that was played, after ballpark, power, fatigue and strategy had their say. */
  outcome?: Outcome;
  /** A ballpark check that preceded it. */
  ballpark?: "bp_homerun" | "bp_flyout" | "bp_single" | "bp_lineout";
  check_pos?: Position;
  /** `g2_no_error`, `si2_plus_error_1`, `f1_rare_play` */
  hit_type?: string;
  override?: Override;
}
