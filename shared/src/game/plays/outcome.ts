import { CARD_OUTCOMES, type Outcome } from "../../cards/outcome.ts";
import { baseName, INFIELD, occupied, OUTFIELD, type Position, POSITIONS, runnerOn } from "../baseball.ts";
import type { Play } from "../play.ts";
import type { Game } from "../state.ts";
import { flyBall } from "./fly-ball.ts";
import { groundBall } from "./ground-ball.ts";
import { hit, uncappedHit } from "./hit.ts";
import { allAdvance, BATTER_OUT, BATTER_SAFE, forcedAdvance, out, play, safe } from "./moves.ts";
import type { Asking, Resolution } from "./resolution.ts";
import { runnerFrom } from "./throws.ts";
import { withError } from "./x-check-play.ts";
import { xCheck } from "./x-check.ts";

/** What a manager may enter now. With park numbers he enters the check, and the dice decide whether it is a miss. */
export function legalOutcomes({ bases, setup }: Game): Outcome[] {
  const fromCard = CARD_OUTCOMES.filter(
    (outcome) => !setup.park || (outcome !== "bp_flyout" && outcome !== "bp_lineout"),
  );
  const onBases = ["wild_pitch", "passed_ball", "balk", "stolen_base", "caught_stealing", "pick_off"] as const;
  return [...fromCard, "error", ...(occupied(bases).length > 0 ? onBases : [])];
}

/** Where such a ball can be hit. */
export function locationsFor(outcome: Outcome): readonly Position[] {
  if (outcome.startsWith("groundball")) return INFIELD;
  return outcome.startsWith("flyout") || outcome === "bp_flyout" || outcome.endsWith("uncapped") ? OUTFIELD : POSITIONS;
}

function* whichRunner(at: Resolution, candidates: readonly number[]): Asking<number> {
  if (candidates.length < 2) return candidates[0] ?? 1;
  const choices = candidates.map((from) => ({
    choice: `${from}`,
    label: `${at.name(runnerFrom(at.game, from))}, on ${baseName(from)}`,
  }));
  return Number((yield* at.ask({ kind: "which_runner", text: "Which runner?", choices })).value);
}

export const award = ({ bases }: Resolution, result: "walk" | "intentional_walk" | "hit_by_pitch"): Play =>
  play(result, [...forcedAdvance(bases), BATTER_SAFE]);

export const pickedOff = (from: number): Play => play("pickoff", [{ ...out(from, from), cause: "pickoff" }]);

/** Plays an outcome, whether a card or a manager gave it. Null when the batter rolls again. */
export function* playOutcome(at: Resolution, outcome: Outcome): Asking<Play | null> {
  const { bases, location } = at;
  switch (outcome) {
    case "strikeout":
      return play("strikeout", [BATTER_OUT]);
    case "groundball_a":
      return yield* groundBall(at, "A");
    case "groundball_b":
      return yield* groundBall(at, "B");
    case "groundball_c":
      return yield* groundBall(at, "C");
    case "flyout_a":
      return yield* flyBall(at, "A");
    case "flyout_b":
    case "bp_flyout":
      return yield* flyBall(at, "B");
    case "flyout_bq":
      return yield* flyBall(at, "B?");
    case "flyout_c":
      return yield* flyBall(at, "C");
    case "lineout":
    case "bp_lineout":
      return play("air_out", [BATTER_OUT], "line", location);
    case "popout":
      return play("air_out", [BATTER_OUT], "pop", location);
    case "walk":
    case "intentional_walk":
      return award(at, outcome);
    case "hbp":
      return award(at, "hit_by_pitch");
    case "single_1":
    case "bp_single":
      return hit(bases, 1, 1, location);
    case "single_2":
      return hit(bases, 1, 2, location);
    case "single_uncapped":
      return yield* uncappedHit(at, 1);
    case "double_2":
      return hit(bases, 2, 2, location);
    case "double_3":
      return hit(bases, 2, 3, location);
    case "double_uncapped":
      return yield* uncappedHit(at, 2);
    case "triple":
      return hit(bases, 3, 3, location);
    case "homerun":
    case "bp_homerun":
      return hit(bases, 4, 3);
    case "x_check":
      return yield* xCheck(at);
    case "error":
      return withError(play("ground_out", [BATTER_OUT]), bases, 1, 1, yield* at.locate(POSITIONS));
    case "wild_pitch":
    case "passed_ball":
      return play(outcome, allAdvance(bases, 1, outcome));
    case "balk":
      return play("balk", allAdvance(bases, 1));
    case "pick_off":
      return pickedOff(yield* whichRunner(at, occupied(bases)));
    case "stolen_base":
    case "caught_stealing": {
      const from = yield* whichRunner(
        at,
        occupied(bases).filter((base) => !runnerOn(bases, base + 1)),
      );
      return play(outcome, [{ ...(outcome === "stolen_base" ? safe : out)(from, from + 1), cause: "steal" }]);
    }
  }
}
