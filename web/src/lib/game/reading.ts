import { type Outcome, OUTCOMES } from "@dugout/shared/cards/outcome";
import type { Roll } from "@dugout/shared/dice/roll";
import { type Position, POSITIONS } from "@dugout/shared/game/baseball";
import type { GameEvent } from "@dugout/shared/game/event";
import type { Step } from "@dugout/shared/game/play";
import type { Game } from "@dugout/shared/game/state";
import type { Moment } from "./history.svelte.ts";

/** Dice, and what was made of them. */
export interface Reading {
  before: Game;
  rolls: readonly Roll[];
  trail: readonly Step[];
  /** Null while the play is still going on. */
  event: GameEvent | null;
}

/** The play in progress, or else the last one. */
export function latestReading(game: Game, moments: readonly Moment[]): Reading | null {
  if (game.pending) return { before: game, rolls: game.pending.rolls, trail: game.pending.trail, event: null };
  return readingOf(moments.findLast(({ event }) => "trail" in event));
}

export function readingOf(moment: Moment | undefined): Reading | null {
  if (!moment || !("trail" in moment.event)) return null;
  return { ...moment, rolls: moment.event.rolls, trail: moment.event.trail };
}

/** The roll that picked a cell. A wild-pitch check throws the same dice, but reads no card with them. */
export function cardRoll(reading: Reading | null): Roll | undefined {
  if (!reading) return undefined;
  const { before, event, rolls, trail } = reading;
  const read = trail.findLast((step) => step.step === "card");
  if (read) return rolls.find((roll) => roll.n === read.roll);
  const byHand = trail.some((step) => step.step === "entry") || (!event && before.pending?.question.kind === "outcome");
  return byHand ? rolls.findLast((roll) => roll.kind === "plate") : undefined;
}

const ROLL_NAMES: Partial<Record<Roll["kind"], string>> = { plate: "at bat", x_check: "X-check", chaos: "loose ball" };

export const rollName = ({ kind }: Roll): string => ROLL_NAMES[kind] ?? kind.replaceAll("_", " ");

/** What a play in progress has come to: the cell or the entry, after any rule that changed it. */
export function outcomeSoFar({ trail }: Reading): { outcome?: Outcome; location?: Position } {
  let found: ReturnType<typeof outcomeSoFar> = {};
  for (const step of trail) {
    const name =
      step.step === "card" ? step.outcome : step.step === "entry" ? step.entered : step.step === "change" && step.to;
    const outcome = OUTCOMES.find((each) => each === name);
    if (step.step === "choice") found.location ??= POSITIONS.find((position) => position === step.choice);
    if (outcome) found = { outcome, location: "location" in step ? step.location : undefined };
  }
  return found;
}
