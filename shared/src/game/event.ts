import type { Ratings } from "../cards/card.ts";
import type { Roll } from "../dice/roll.ts";
import type { BySide, Half, Side } from "./baseball.ts";
import type { Action, Play, Ruling, Step } from "./play.ts";
import type { Answer, Pending } from "./question.ts";
import type { Actor, Defense, LineupEntry, Manager, Orders, Request, Situation, TimeReason } from "./state.ts";

export interface PlayEvent extends Play, Ruling {
  type: "play";
  /** From 1. After a takeback the numbers of the voided plays are used again. */
  number: number;
  inning: number;
  half: Half;
  outs_before: number;
  batter: string;
  pitcher: string;
  action: Action;
  /** What the managers answered on the way, if anything. */
  answers?: readonly Answer[];
  rolls: readonly Roll[];
  trail: readonly Step[];
}

/** The player takes that slot and position; he may be in the game already. A PH or PR for the DH becomes the DH. */
export interface SubstitutionEvent extends LineupEntry {
  type: "substitution";
  side: Side;
  /** The man whose slot he takes or, for a pitcher who does not bat, who pitched before. Null for a position switch. */
  replaced: string | null;
}

/** Voids the log from just after play number `play - 1` and what followed from it. See `standingEvents`. */
export interface TakebackEvent {
  type: "takeback";
  kind: Request["kind"];
  by: Actor;
  /** The first play that no longer stands. */
  play: number;
  /** How many of the standing events on the field stay. A count of public events means the same in every view. */
  keep: number;
  reason: string;
  restored: Situation;
}

export const JUDGEMENTS = ["win", "loss", "save", "earned_runs"] as const;

/** Replaces one of the scorer's judgements. A later correction of the same thing wins. */
export interface ScoringEvent {
  type: "scoring_corrected";
  by: Actor;
  judgement: (typeof JUDGEMENTS)[number];
  /** Null takes a save away. */
  player: string | null;
  /** For `earned_runs`: his total for the game. */
  value?: number;
  reason: string;
}

export type GameEvent =
  // Around the game. A takeback voids none of these.
  | { type: "dice_committed"; commitment: string }
  | { type: "seed_revealed"; seed: string }
  | { type: "manager_seated"; side: Side; manager: Manager }
  | { type: "orders_changed"; side: Side; orders: Orders }
  | { type: "lineup_submitted"; side: Side; lineup: readonly LineupEntry[] | null; nonce: string | null }
  | { type: "game_started"; lineups: BySide<readonly LineupEntry[]>; nonces: BySide<string> }
  | { type: "rating_entered"; by: Side; player: string; ratings: Ratings }
  | { type: "game_paused"; by: Actor | null; reason: string }
  | { type: "game_resumed"; by: Actor }
  | { type: "game_cancelled"; by: Actor; reason: string }
  | { type: "announcement"; text: string }
  | { type: "request_made"; request: Request }
  | { type: "request_closed"; outcome: "declined" | "withdrawn" }
  | TakebackEvent
  // On the field.
  | { type: "half_inning_started"; inning: number; half: Half; runner: string | null }
  | { type: "time_called"; reason: TimeReason }
  | { type: "time_requested" }
  | { type: "defense_set"; defense: Defense }
  | SubstitutionEvent
  | { type: "play_pending"; pending: Pending }
  /** A runner who rolled for his jump and stayed. */
  | { type: "no_play"; runner: string; rolls: readonly Roll[]; trail: readonly Step[] }
  | PlayEvent
  | { type: "pitcher_tired"; side: Side; player: string }
  /** `result` is `OK`, `REM` or a number of games. With `leaves` he must be replaced, if anyone is left. */
  | {
      type: "injury_checked";
      side: Side;
      player: string;
      rating: string;
      result: string | number;
      leaves: boolean;
      rolls: readonly Roll[];
    }
  | { type: "game_ended"; winner: Side; score: BySide<number>; resigned: boolean }
  | { type: "result_confirmed"; side: Side }
  | ScoringEvent;

export type EventOf<Type extends GameEvent["type"]> = Extract<GameEvent, { type: Type }>;

const NO_ROLLS: readonly Roll[] = [];

/** The rolls that an event mentions. A play repeats those of its earlier steps; one is new if `n >= game.dice.next`. */
export function rollsOf(event: GameEvent): readonly Roll[] {
  if (event.type === "play_pending") return event.pending.rolls;
  return "rolls" in event ? event.rolls : NO_ROLLS;
}
