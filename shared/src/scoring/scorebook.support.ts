import { given } from "../game/scorecard.support.ts";
import { boxScore } from "./box-score.ts";
import { describeEvent } from "./describe.ts";
import { change, entries, isChange, play } from "./notation.support.ts";
import { playsOf, scoreGame } from "./scorebook.ts";

/** Writes plays and changes into a game: `write(game, "walk B-1, hr1 P, HR 1-H B-H")`. See notation.support.ts. */
export function write(game, text) {
  return entries(text).reduce((at, entry) => {
    if (!isChange(entry)) return at.record(play(entry));
    const { side, player, order, position } = change(entry);
    return at.substitute(side, [player, order, position]);
  }, game);
}

export const from = (situation, text, options) =>
  write(given(situation, { ...options, rules: { pitcher_minimum: 0, ...options?.rules } }), text);

export const boxOf = ({ state, log }) => boxScore(state.setup, log);
export const lastScored = ({ state, log }) => playsOf(scoreGame(state.setup, log)).at(-1);

/** Strikeouts, for as many outs. */
export const outs = (count) => Array(count).fill("K").join(", ");

/** The words for one more entry. */
export function told(game, entry) {
  return describeEvent(game.state, write(game, entry).events[0]);
}
