import { face } from "../../dice/roll.ts";
import { baseName, clamp, fieldingSide, type Position, runnerOn } from "../baseball.ts";
import { batterUp, fielderAt } from "../club.ts";
import type { Term } from "../play.ts";
import type { Choice, DecisionKind, Odds } from "../question.ts";
import { fieldingRating, playerRating } from "../ratings.ts";
import type { Game, GameState } from "../state.ts";
import { isHeld } from "./positioning.ts";
import { type Asking, type Resolution, sum } from "./resolution.ts";

/** The plain default sends a runner at 75% or better. */
export const sendOrHold = ({ safe }: Odds): string => (safe >= 0.75 ? "send" : "hold");

export const runnerFrom = (game: Game, from: number): string => runnerOn(game.bases, from) ?? batterUp(game);

export function fielderRating(game: Game, position: Position, name: "range" | "arm" | "pb" | "overthrow"): number {
  const fielder = fielderAt(game.clubs[fieldingSide(game)], position);
  return fielder === null ? 0 : fieldingRating(game, fielder, position, name);
}

export function oddsOf(runner: string, to: number, terms: readonly Term[], least = 1): Odds {
  const safe_up_to = clamp(sum(terms), least, 19);
  return { runner, to, safe_up_to, safe: safe_up_to / 20, out: (20 - safe_up_to) / 20, terms };
}

const runningTerm = (game: Game, runner: string): Term => ["running", playerRating(game, runner, "running")];
const blockNumber = (game: GameState) =>
  game.setup.charts.block_plate_safe_up_to[fielderRating(game, "C", "range") - 1] ?? 10;

/** A runner who tries for one base more than the hit gave him. */
export function extraBaseOdds(
  game: GameState,
  from: number,
  to: number,
  fielder: Position,
  afterCutOff: boolean,
): Odds {
  const runner = runnerFrom(game, from);
  const terms = [runningTerm(game, runner), ["arm", fielderRating(game, fielder, "arm")] as const];
  // With two outs the runner is moving on contact.
  if (game.outs === 2) terms.push(["two outs", 2]);
  terms.push(isHeld(game, from) ? ["held", -1] : ["not held", 1]);
  if (to === 3 && fielder === "LF") terms.push(["from left field", -2]);
  if (to === 3 && fielder === "RF") terms.push(["from right field", 2]);
  if (afterCutOff) terms.push(["cut-off", -5]);
  const odds = oddsOf(runner, to, terms);
  if (to < 4) return odds;
  // The last safe number and the first out number both go to a plate block.
  const chances = (odds.safe_up_to - 1) * 20 + 2 * blockNumber(game);
  return { ...odds, safe: chances / 400, out: (400 - chances) / 400 };
}

/** Tagging up for third, he is out only on a 20 and otherwise stays. */
export function tagUpOdds(game: Game, from: number, fielder: Position): Odds {
  const runner = runnerFrom(game, from);
  const odds = oddsOf(runner, from + 1, [
    runningTerm(game, runner),
    ["arm", fielderRating(game, fielder, "arm")],
    ["tagging up", 2],
  ]);
  return from === 2 ? { ...odds, out: 1 / 20 } : odds;
}

/** The lead runner on ground-ball result 12. */
export function grounderOdds(game: Game, from: number, fielder: Position): Odds {
  const runner = runnerFrom(game, from);
  return oddsOf(runner, from + 1, [
    runningTerm(game, runner),
    ["ground ball", -4],
    ["range", fielderRating(game, fielder, "range")],
  ]);
}

/** Rolls the d20 of a throw, and returns it. */
export function rollFor(play: Resolution, kind: "throw" | "tag_up" | "steal", odds: Odds): number {
  const roll = play.roll(kind);
  play.against(kind, roll, face(roll), odds.terms, odds.runner, odds.safe_up_to);
  return face(roll);
}

export function* beatsThrow(play: Resolution, odds: Odds): Asking<boolean> {
  const d20 = rollFor(play, "throw", odds);
  if (odds.to < 4 || (d20 !== odds.safe_up_to && d20 !== odds.safe_up_to + 1)) return d20 <= odds.safe_up_to;
  const catcher = play.fielder("C");
  yield* play.need(catcher, "range", "C");
  return play.check(
    "plate_block",
    [[`catcher's range ${fielderRating(play.game, "C", "range")}`, blockNumber(play.game)]],
    catcher,
  );
}

export function* sends(play: Resolution, kind: DecisionKind, odds: Odds): Asking<boolean> {
  const where = odds.to === 4 ? "home" : `to ${baseName(odds.to)}`;
  const choices = [
    { choice: "send", label: `Send him ${where}`, odds },
    { choice: "hold", label: "Hold him" },
  ];
  return (
    (yield* play.choose(kind, play.offense, `Send ${play.name(odds.runner)} ${where}?`, choices, sendOrHold(odds))) ===
    "send"
  );
}

export const throwFor = (play: Resolution, choice: string, odds: Odds): Choice => ({
  choice,
  label: `Throw ${odds.to === 4 ? "home" : `to ${baseName(odds.to)}`} for ${play.name(odds.runner)}`,
  odds,
});

const PICKS = ["lead", "trail", "last"];

/** The defence picks its man, from the lead runner back. */
export function* pickRunner(play: Resolution, runners: readonly [Odds, ...Odds[]]): Asking<Odds> {
  if (runners.length === 1) return runners[0];
  const choices = runners.map((odds, index) => throwFor(play, PICKS[index] ?? "", odds));
  const choice = yield* play.choose("pick_runner", play.defense, "Which runner do you play on?", choices, "lead");
  return runners[PICKS.indexOf(choice)] ?? runners[0];
}
