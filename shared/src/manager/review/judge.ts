import { battingSide, fieldingSide, type Side } from "../../game/baseball.ts";
import { batterUp, pitcherOf } from "../../game/club.ts";
import type { Pending } from "../../game/question.ts";
import type { Area, Defense, GameState } from "../../game/state.ts";
import { bestOf, type Weighed } from "../calls/advice.ts";
import { hasBaseOpen, searchDefenses, weighDefense, weighWalk } from "../calls/defense.ts";
import { type Call, callLabel, openCalls, weighCalls } from "../calls/offense.ts";
import { Outlook } from "../calls/outlook.ts";
import { weighChoices } from "../calls/question.ts";
import type { Spread } from "../chain/endings.ts";
import { LEVELS } from "../levels.ts";

/** The review judges as the expert would have played. */
export const JUDGE = LEVELS.expert;

/** One decision: what was done, the best that could have been, and what the plain default would have done. */
export interface Judgement {
  side: Side;
  area: Area;
  chosen: Weighed;
  best: Weighed;
  plain: Weighed;
}

/** Null where there was nothing else to do. */
export function judgement(
  side: Side,
  area: Area,
  chosen: Weighed,
  plain: Weighed | undefined,
  all: readonly Weighed[],
): Judgement | null {
  if (all.every(({ label }) => label === chosen.label)) return null;
  return { side, area, chosen, plain: plain ?? chosen, best: bestOf([chosen, ...all], ({ value }) => value) ?? chosen };
}

/** The defence could be set, and the offence's call made, only with a pitcher and a batter in their places. */
export const isReady = (game: GameState): boolean => pitcherOf(game) !== "" && batterUp(game) !== "";

/** The call, and where the dice could take it. */
export function judgeCall(game: GameState, call: Call): { judged: Judgement | null; spread: Spread | undefined } {
  const outlook = new Outlook(game, JUDGE.horizon);
  const calls = openCalls(game, JUDGE);
  const label = callLabel(call);
  const weighed = weighCalls(outlook, game, calls.some((each) => callLabel(each) === label) ? calls : [...calls, call]);
  const chosen = weighed.find((each) => each.label === label);
  const { defense } = game.clubs[fieldingSide(game)];
  const spread = call.type === "swing" ? outlook.swing(defense, call.approach ?? "normal") : chosen?.spread;
  return {
    judged: chosen ? judgement(battingSide(game), "batting", chosen, weighed[0], weighed) : null,
    spread,
  };
}

/** `defense` is null for an intentional walk. */
export function judgeDefense(game: GameState, defense: Defense | null): Judgement | null {
  const outlook = new Outlook(game, JUDGE.horizon);
  const { tried } = searchDefenses(outlook, JUDGE);
  const chosen = defense ? weighDefense(outlook, defense, JUDGE) : weighWalk(outlook);
  return judgement(
    fieldingSide(game),
    "positioning",
    chosen,
    tried[0],
    hasBaseOpen(game) ? [...tried, weighWalk(outlook)] : tried,
  );
}

export function judgeChoice(game: GameState, pending: Pending, choice: string): Judgement | null {
  const { question } = pending;
  if (!("suggested" in question)) return null;
  const { side } = question;
  const choices = weighChoices(new Outlook(game, JUDGE.horizon), pending, side);
  const chosen = choices.find((each) => each.choice === choice);
  const plain = choices.find((each) => each.choice === question.suggested);
  if (!chosen) return null;
  const area = side === battingSide(game) ? "running" : "positioning";
  return judgement(side, area, chosen, plain, choices);
}
