import type { Half } from "../game/baseball.ts";
import type { GameEvent } from "../game/event.ts";
import type { PublicSetup } from "../game/setup.ts";
import { describePlay } from "./describe-play.ts";
import { valueOfPlay } from "./play-value.ts";
import { playsOf, scoreGame } from "./scorebook.ts";

export interface KeyPlay {
  play_number: number;
  inning: number;
  half: Half;
  description: string;
  /** For the side at bat. */
  wpa: number;
}

/** The plays that moved the chance of winning most, in the order in which they happened. */
export function keyPlays(setup: PublicSetup, log: readonly GameEvent[], count = 3): KeyPlay[] {
  return playsOf(scoreGame(setup, log))
    .map((scored) => ({ ...scored, wpa: valueOfPlay(setup, scored).wpa }))
    .sort((a, b) => Math.abs(b.wpa) - Math.abs(a.wpa))
    .slice(0, count)
    .sort((a, b) => a.play.number - b.play.number)
    .map(({ play, bases, wpa }) => ({
      play_number: play.number,
      inning: play.inning,
      half: play.half,
      description: describePlay(setup, bases, play),
      wpa,
    }));
}
