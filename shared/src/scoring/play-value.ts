import { battingSide } from "../game/baseball.ts";
import { outsOn } from "../game/play.ts";
import type { PublicSetup } from "../game/setup.ts";
import { modelOf, type PlayValue, playValue } from "../manager/win-probability.ts";
import type { ScoredPlay } from "./scorebook.ts";

/** Adding 0 turns a negative zero into a plain one. */
const rounded = (value: number): number => Math.round(value * 10_000) / 10_000 + 0;

/** What a play was worth to the side at bat, by the model that the game was set up with. */
export function valueOfPlay(setup: PublicSetup, { play, outs, bases, score, runs }: ScoredPlay): PlayValue {
  const { inning, half, moves } = play;
  const side = battingSide(play);
  const after = [null, ...bases];
  for (const { from } of moves) after[from] = null;
  for (const { from, to, out } of moves) if (!out) after[to] = bases[from - 1] ?? play.batter;
  const { wpa, re24 } = playValue(
    modelOf(setup),
    { setup, inning, half, outs, bases, score },
    {
      setup,
      inning,
      half,
      outs: outs + outsOn(play),
      bases: [after[1] ?? null, after[2] ?? null, after[3] ?? null],
      score: { ...score, [side]: score[side] + runs.length },
    },
  );
  return { wpa: rounded(wpa), re24: rounded(re24) };
}
