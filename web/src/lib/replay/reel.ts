import { apply } from "@dugout/shared/game/apply";
import type { GameEvent, PlayEvent } from "@dugout/shared/game/event";
import { standingEvents } from "@dugout/shared/game/log";
import type { PublicSetup } from "@dugout/shared/game/setup";
import { type Game, newGame } from "@dugout/shared/game/state";
import { describeEvent } from "@dugout/shared/scoring/describe";

/** One stop of a replay. The first is before the first pitch, and each of the others is just after a play. */
export interface Frame {
  game: Game;
  play: { event: PlayEvent; before: Game } | null;
  /** The changes made since the play before. */
  changes: string[];
}

const CHANGES: readonly GameEvent["type"][] = ["substitution", "injury_checked", "pitcher_tired"];

/** The plays that stand, as frames. */
export function reelOf(setup: PublicSetup, log: readonly GameEvent[]): Frame[] {
  const frames: Frame[] = [];
  let game: Game = newGame(setup);
  let changes: string[] = [];
  for (const event of standingEvents(log)) {
    const before = game;
    game = apply(game, event);
    const last = frames.at(-1);
    if (event.type === "play") {
      frames.push({ game, play: { event, before }, changes });
      changes = [];
    } else if (event.type === "half_inning_started" && !last) {
      frames.push({ game, play: null, changes: [] });
    } else if (event.type === "game_ended" && last) {
      last.game = game;
    } else if (CHANGES.includes(event.type)) {
      changes.push(describeEvent(before, event) ?? "");
    }
  }
  // A game that was paused along the way is not paused in its replay.
  return frames.map((frame) =>
    frame.game.status === "paused" ? { ...frame, game: { ...frame.game, status: "active" } } : frame,
  );
}

/** The frame of the first play of the next half-inning, or backwards of this one or the one before. */
export function halfInningFrom(frames: readonly Frame[], at: number, direction: 1 | -1): number {
  const opens = (frame: Frame, index: number) =>
    index === 1 || frame.play?.event.half !== frames[index - 1]?.play?.event.half;
  if (direction === -1)
    return Math.max(
      0,
      frames.findLastIndex((frame, index) => index < at && opens(frame, index)),
    );
  const next = frames.findIndex((frame, index) => index > at && opens(frame, index));
  return next < 0 ? frames.length - 1 : next;
}
