import { waysToRoll } from "../../cards/steal.ts";
import { face, total } from "../../dice/roll.ts";
import { baseName, clamp, occupied, runnerOn } from "../baseball.ts";
import { pitcherOf, runsToWin } from "../club.ts";
import type { Move, Play, Term } from "../play.ts";
import type { Odds } from "../question.ts";
import { isKnown, playerRating, stealRating } from "../ratings.ts";
import type { Game } from "../state.ts";
import { allAdvance, out, play, safe } from "./moves.ts";
import { pickedOff } from "./outcome.ts";
import { isHeld } from "./positioning.ts";
import type { Asking, Resolution } from "./resolution.ts";
import { fielderRating, oddsOf, pickRunner, rollFor, runnerFrom, sendOrHold } from "./throws.ts";

const STEALING_HOME = -9;

/** Only a runner on first with a good lead uses his first number. */
export function stealOdds(game: Game, from: number, goodLead: boolean, held = isHeld(game, from)): Odds {
  const runner = runnerFrom(game, from);
  const { high, low } = stealRating(game, runner);
  if (from === 3)
    return oddsOf(
      runner,
      4,
      [
        ["second number", low],
        ["stealing home", STEALING_HOME],
      ],
      0,
    );
  const usesFirst = from === 1 && goodLead;
  const battery = clamp(fielderRating(game, "C", "arm") + playerRating(game, pitcherOf(game), "hold"), -5, 5);
  const terms: Term[] = [usesFirst ? ["first number", high] : ["second number", low], ["arm and hold", battery]];
  if (held) terms.push(["held", usesFirst ? -2 : -4]);
  return oddsOf(runner, from + 1, terms, 0);
}

/** The 2d6 totals that give the lead, or null if he has it without a roll. Home needs a 2. */
function leadOn(game: Game, from: number, held: boolean): readonly number[] | null {
  const { auto, lead } = stealRating(game, runnerFrom(game, from));
  if (from === 3) return [2];
  return auto && !held ? null : lead;
}

export function leadChance(game: Game, from: number, held = isHeld(game, from)): number {
  const totals = leadOn(game, from, held);
  return totals ? waysToRoll(totals) / 36 : 1;
}

/** Why the runners cannot go for these bases, lead runner first; null if they can. */
export function stealFault(game: Game, targets: readonly number[]): string | null {
  for (const to of targets) {
    const runner = runnerOn(game.bases, to - 1);
    if (!runner)
      return `Nobody is on ${baseName(to - 1)} to steal ${baseName(to)}. Give the bases to be stolen: 2, 3 or 4.`;
    if (runnerOn(game.bases, to) && !targets.includes(to + 1))
      return `There is a runner on ${baseName(to)}. Send him too.`;
    if (game.jumped.includes(runner)) return "A runner gets one jump for each batter, and he has had his.";
  }
  const from = (targets[0] ?? 2) - 1;
  if (!isKnown(game, runnerFrom(game, from), "steal")) return null;
  const { high, low } = stealRating(game, runnerFrom(game, from));
  const hasChance =
    from === 1 ? high > 0 || low > 0 : leadChance(game, from) > 0 && low + (from === 3 ? STEALING_HOME : 0) > 0;
  return hasChance ? null : `His steal rating gives him no chance at ${baseName(from + 1)}.`;
}

function* needBattery(at: Resolution, from: number): Asking<void> {
  yield* at.need(runnerFrom(at.game, from), "steal");
  if (from === 3) return;
  yield* at.need(at.fielder("C"), "arm", "C");
  yield* at.need(at.pitcher, "hold");
}

/** Every runner takes one more base on the catcher's wild throw. */
function overthrown(at: Resolution, steals: readonly Move[]): Move[] {
  return occupied(at.bases).map((from) => {
    const stolen = steals.find((move) => move.from === from);
    if (stolen?.to === 4) return stolen;
    const error_from = stolen?.to ?? from;
    return { ...safe(from, error_from + 1, stolen ? "steal" : "error"), error_from };
  });
}

/** The throw for one of the runners who are going. */
export function* throwDown(at: Resolution, going: readonly number[], target: Odds): Asking<Play> {
  const d20 = rollFor(at, "steal", target);
  if (d20 > target.safe_up_to) {
    // Rule 9.07(d): when one runner is caught, the others have no stolen base. After a third out they have nothing.
    const others = at.game.outs === 2 ? [target.to - 1] : going;
    return play(
      "caught_stealing",
      others.map((from): Move =>
        from + 1 === target.to ? { ...out(from, from + 1), cause: "steal" } : safe(from, from + 1, "throw"),
      ),
    );
  }
  const steals = going.map((from) => safe(from, from + 1, "steal"));
  const isOver = going[0] === 3 && runsToWin(at.game) === 1;
  if (d20 <= 3 && target.to < 4 && !isOver) {
    const catcher = at.fielder("C");
    yield* at.need(catcher, "overthrow", "C");
    if (at.check("overthrow", [["overthrow", fielderRating(at.game, "C", "overthrow")]], catcher))
      return play("stolen_base", overthrown(at, steals), undefined, undefined, ["C"]);
  }
  return play("stolen_base", steals);
}

/** A runner who is in motion on a missed hit-and-run, on his second number. */
export function* inMotion(at: Resolution, going: readonly number[]): Asking<Play> {
  const lead = going[0] ?? 1;
  yield* needBattery(at, lead);
  return yield* throwDown(at, going, stealOdds(at.game, lead, false));
}

/** Whether he gets his lead, or the play that the jump turned into. */
function* jump(at: Resolution, from: number): Asking<boolean | Play> {
  const { game, pitcher } = at;
  const runner = runnerFrom(game, from);
  const totals = leadOn(game, from, isHeld(game, from));
  if (!totals) {
    at.change("not held", "jump", "good lead");
    return true;
  }
  const roll = at.roll("jump");
  if (face(roll) === 1) {
    yield* at.need(pitcher, "hold");
    if (
      at.check(
        "pickoff",
        [
          ["base", 10],
          ["hold", 0 - playerRating(game, pitcher, "hold")],
        ],
        pitcher,
      )
    )
      return pickedOff(from);
  } else if (face(roll) === 2) {
    yield* at.need(pitcher, "balk");
    if (at.check("balk", [["balk", playerRating(game, pitcher, "balk")]], pitcher))
      return play("balk", allAdvance(at.bases, 1));
  }
  const twoDice = total(roll, 1);
  const result = totals.includes(twoDice)
    ? "good lead"
    : stealRating(game, runner).picked_off.includes(twoDice)
      ? "picked off"
      : "no lead";
  at.trail.push({ step: "chart", chart: "jump", keys: [twoDice], result, roll: roll.n, player: runner });
  return result === "picked off" ? pickedOff(from) : result === "good lead";
}

/** Null when the runner stays. `targets` are the bases to be stolen, the lead runner's first. */
export function* steal(at: Resolution, targets: readonly number[]): Asking<Play | null> {
  const { game } = at;
  const going = targets.map((to) => to - 1);
  const [lead = 1, ...trailing] = going;
  yield* at.need(runnerFrom(game, lead), "steal");
  const goodLead = yield* jump(at, lead);
  if (typeof goodLead !== "boolean") return goodLead;
  if (!goodLead && lead > 1) return null;

  for (const from of going) yield* needBattery(at, from);
  const odds = stealOdds(game, lead, goodLead);
  if (!goodLead) {
    if (odds.safe_up_to === 0) return null;
    const choices = [
      { choice: "send", label: "Go anyway", odds },
      { choice: "hold", label: "Stay" },
    ];
    const text = `${at.name(odds.runner)} has no lead. Go anyway?`;
    if ((yield* at.choose("steal_without_lead", at.offense, text, choices, sendOrHold(odds))) === "hold") return null;
  }
  const isWinningRun = lead === 3 && runsToWin(game) === 1;
  const target = isWinningRun
    ? odds
    : yield* pickRunner(at, [odds, ...trailing.map((from) => stealOdds(game, from, true))]);
  return yield* throwDown(at, going, target);
}
