import type { Outcome } from "../cards/outcome.ts";
import type { Roll } from "../dice/roll.ts";
import type { Position, Side } from "./baseball.ts";
import type { Action, Step, Term } from "./play.ts";

export const RATING_NAMES = [
  "running",
  "bunting",
  "hit_and_run",
  "steal",
  "wild_pitch",
  "balk",
  "hold",
  "range",
  "arm",
  "pb",
  "overthrow",
] as const;
export type RatingName = (typeof RATING_NAMES)[number];

const from = (least: number, most: number) => Array.from({ length: most - least + 1 }, (_, index) => least + index);
const GRADES = ["A", "B", "C", "D"];

/** What a card can show. A steal rating is text, such as `*2-6/11 (17-13)`. */
export const RATING_VALUES: Record<Exclude<RatingName, "steal">, readonly (number | string)[]> = {
  running: from(1, 20),
  bunting: GRADES,
  hit_and_run: GRADES,
  wild_pitch: from(0, 20),
  balk: from(0, 20),
  hold: from(-6, 9),
  range: from(1, 5),
  arm: from(-6, 6),
  pb: from(0, 20),
  overthrow: from(0, 20),
};

/** A runner's chance on one d20. */
export interface Odds {
  runner: string;
  /** The base that he goes for. */
  to: number;
  safe_up_to: number;
  /** Probabilities, a plate block included. What is left of 1 is a runner who stays where he was. */
  safe: number;
  out: number;
  terms: readonly Term[];
}

export interface Choice {
  choice: string;
  label: string;
  odds?: Odds;
}

export const DECISION_KINDS = [
  "send_lead_runner",
  "throw_for_lead_runner",
  "send_trail_runner",
  "pick_runner",
  "tag_up",
  "send_on_grounder",
  "play_on_grounder",
  "steal_without_lead",
  "allow_override",
] as const;
export type DecisionKind = (typeof DECISION_KINDS)[number];

/** What a play in progress is waiting to hear. Either manager may answer a question with no `side`. */
export type Question =
  | { kind: DecisionKind; side: Side; text: string; choices: readonly Choice[]; suggested: string }
  | { kind: "hit_location" | "which_runner"; side?: undefined; text: string; choices: readonly Choice[] }
  | { kind: "outcome"; side?: undefined; text: string; roll: number; outcomes: readonly Outcome[] }
  | { kind: "rating"; side?: undefined; text: string; player: string; rating: RatingName; position?: Position }
  | {
      kind: "x_check_result" | "confirm_x_check";
      side?: Side;
      text: string;
      roll: number;
      position: Position;
      /** Those possible at this position, such as `G2`, `G3#`, `SI2_E1` and `F1_RP`. */
      results: readonly string[];
      /** What the charts give; null without the fielder's ratings. */
      charted: string | null;
      /** The range row that the d20 picked, for ranges 1 to 5. */
      range_row: readonly string[];
    };

export interface Answer {
  question: Question["kind"];
  by: Side;
  value: string;
  location?: Position;
}

/** A play that has begun. It is resolved from its start at every answer, with the same rolls. */
export interface Pending {
  action: Action;
  rolls: readonly Roll[];
  answers: readonly Answer[];
  trail: readonly Step[];
  question: Question;
}
