import { apply } from "../game/apply.ts";
import { baseBits } from "../game/baseball.ts";
import type { GameEvent } from "../game/event.ts";
import { standingEvents } from "../game/log.ts";
import type { PublicSetup } from "../game/setup.ts";
import { type Game, newGame } from "../game/state.ts";
import type { CurvePoint, Spot } from "../protocol/review.ts";
import { describePlay } from "../scoring/describe-play.ts";
import { modelOf, winProbability } from "./win-probability.ts";

export function spotOf({ plays, inning, half, outs, bases, score }: Game): Spot {
  return { play: plays + 1, inning, half, outs, bases: baseBits(bases), score };
}

/** A ten-thousandth is finer than anything that is shown. */
export const rounded = (share: number): number => Math.round(share * 1e4) / 1e4 + 0;

/** The home side's chance after each play that stands. It needs no engine, so a page can draw a game in progress. */
export function winCurve(setup: PublicSetup, log: readonly GameEvent[]): CurvePoint[] {
  const curve: CurvePoint[] = [];
  let game: Game = newGame(setup);
  for (const event of standingEvents(log)) {
    const before = game;
    game = apply(game, event);
    if (event.type !== "play") continue;
    const home = rounded(winProbability(modelOf(setup), game));
    curve.push({ ...spotOf(before), home, text: describePlay(setup, before.bases, event) });
  }
  return curve;
}
