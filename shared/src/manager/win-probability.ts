import { battingSide } from "../game/baseball.ts";
import { byContent } from "../game/by-content.ts";
import type { PublicSetup } from "../game/setup.ts";
import type { Game, Situation } from "../game/state.ts";
import type { Rules } from "../league/rules.ts";
import { baseOut } from "./base-out.ts";
import { type RunModel, runExpectancy } from "./run-model.ts";
import standard from "./standard-model.json" with { type: "json" };
import { UnevenTable } from "./uneven-table.ts";
import { WinTable } from "./win-table.ts";

/** For leagues without cards: the standard card, played through the standard charts. */
export const STANDARD_MODEL: RunModel = { ...standard, version: 1 };

export const modelOf = (setup: PublicSetup): RunModel => setup.run_model ?? STANDARD_MODEL;

const MOST_MODELS = 8;

/** One table for each model and length of game. */
function kept<Table>(Kind: new (model: RunModel, rules: Rules) => Table): (model: RunModel, rules: Rules) => Table {
  const tablesOf = byContent<RunModel, Table[]>(MOST_MODELS, () => []);
  return (model, rules) =>
    (tablesOf(model)[rules.innings * 2 + Number(rules.extra_inning_runner)] ??= new Kind(model, rules));
}

/** Between average teams. The computer manager uses it, since he reads the cards themselves. */
export const winTable = kept(WinTable);
const unevenTable = kept(UnevenTable);

export const halfInningOf = ({ inning, half }: Pick<Situation, "inning" | "half">): number =>
  (inning - 1) * 2 + Number(half === "bottom");

/** A point in a game; any `Game` is one. It may have three outs, or the winning run in. */
export type Moment = Pick<Game, "setup" | "inning" | "half" | "outs" | "bases" | "score"> &
  Partial<Pick<Game, "winner">>;

/** The home side's chance of winning, between any two teams of the league. */
export function winProbability(model: RunModel, game: Moment): number {
  if (game.winner) return Number(game.winner === "home");
  return unevenTable(model, game.setup.rules).home(
    halfInningOf(game),
    baseOut(game),
    game.score.home - game.score.away,
  );
}

export interface PlayValue {
  /** Win probability added, as a share of 1. */
  wpa: number;
  /** The runs that scored, plus the change in the runs still expected. */
  re24: number;
}

/** What a play was worth to the side at bat. */
export function playValue(model: RunModel, before: Moment, after: Moment): PlayValue {
  const side = battingSide(before);
  const gained = winProbability(model, after) - winProbability(model, before);
  const expected = halfInningOf(after) === halfInningOf(before) ? runExpectancy(model, baseOut(after)) : 0;
  return {
    wpa: side === "home" ? gained : 0 - gained,
    re24: after.score[side] - before.score[side] + expected - runExpectancy(model, baseOut(before)),
  };
}
