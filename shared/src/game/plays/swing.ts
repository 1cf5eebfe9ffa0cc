import { battingLayout, pitchingLayout } from "../../cards/layout.ts";
import { type Outcome, readCard } from "../../cards/outcome.ts";
import { isInjuryRating, injuryResult } from "../../charts/injury.ts";
import type { Strategy } from "../../charts/schema.ts";
import { callOut, face, type Roll, total } from "../../dice/roll.ts";
import { type Hand, occupied, type Position } from "../baseball.ts";
import type { Approach, Play } from "../play.ts";
import { battingHand, hasWeakPower, playerRating, rated, throwingHand } from "../ratings.ts";
import type { Defense } from "../state.ts";
import { allAdvance, play } from "./moves.ts";
import { legalOutcomes, playOutcome } from "./outcome.ts";
import { batterHand } from "./positioning.ts";
import type { Asking, Resolution } from "./resolution.ts";
import { fielderRating } from "./throws.ts";

/** A chaos d20 of 1 is a wild-pitch check and 2 a passed-ball check, read with the plate roll's d20. */
function* looseBall(at: Resolution, roll: Roll, chaos: number): Asking<Play | null> {
  const [result, player] =
    chaos === 1 ? (["wild_pitch", at.pitcher] as const) : (["passed_ball", at.fielder("C")] as const);
  yield* chaos === 1 ? at.need(player, "wild_pitch") : at.need(player, "pb", "C");
  const term =
    chaos === 1
      ? (["wild pitch", playerRating(at.game, player, "wild_pitch")] as const)
      : (["pb", fielderRating(at.game, "C", "pb")] as const);
  return at.against(result, roll, callOut(roll).d20, [term], player)
    ? play(result, allAdvance(at.bases, 1, result))
    : null;
}

/** A 6 with a row of 7 to 12 checks the pitcher whose `pitcher_injury` is 13 minus that row. */
function checkPitcherInjury(at: Resolution, roll: Roll): void {
  const { column, row } = callOut(roll);
  const { pitcher_injury, injury_rating } = rated(at.game, at.pitcher);
  if (column !== 6 || row < 7 || pitcher_injury !== 13 - row || !injury_rating || !isInjuryRating(injury_rating))
    return;
  const injury = at.roll("injury");
  const result = injuryResult(at.game.setup.charts, injury_rating, total(injury));
  at.trail.push({
    step: "chart",
    chart: "injury",
    keys: [injury_rating, total(injury)],
    result,
    roll: injury.n,
    player: at.pitcher,
  });
}

function fromDigitalCard(at: Resolution, roll: Roll): Outcome {
  const { column, row, d20 } = callOut(roll);
  const [batter, pitcher] = [rated(at.game, at.batter), rated(at.game, at.pitcher)];
  const vs = column <= 3 ? throwingHand(pitcher) : battingHand(batter, pitcher);
  const { outcome, location, fatigue } = readCard(
    column <= 3 ? battingLayout(batter, vs) : pitchingLayout(pitcher, vs),
    column,
    row,
    d20,
  );
  at.trail.push({
    step: "card",
    roll: roll.n,
    card: column <= 3 ? "batter" : "pitcher",
    vs,
    outcome,
    ...(location && { location }),
  });
  at.location = location;
  return fatigue && at.game.clubs[at.defense].outing?.tired
    ? become(at, "tired pitcher", outcome, "single_2")
    : outcome;
}

function* fromManager(at: Resolution, roll: Roll): Asking<Outcome> {
  const { column, row, d20 } = callOut(roll);
  const text = `Read ${at.name(column <= 3 ? at.batter : at.pitcher)}'s card: column ${column}, row ${row}, d20 ${d20}.`;
  const { value, location, by } = yield* at.ask({
    kind: "outcome",
    text,
    roll: roll.n,
    outcomes: legalOutcomes(at.game),
  });
  at.trail.push({ step: "entry", by, entered: value, ...(location && { location }) });
  at.location = location;
  return value as Outcome;
}

const THROUGH_TO = {
  P: "CF",
  C: "CF",
  "1B": "RF",
  "2B": "RF",
  "3B": "LF",
  SS: "LF",
  LF: "LF",
  CF: "CF",
  RF: "RF",
} as const;
const CUT_OFF_BY = {
  P: "P",
  C: "C",
  "1B": "1B",
  "2B": "2B",
  "3B": "3B",
  SS: "SS",
  LF: "SS",
  CF: "SS",
  RF: "2B",
} as const;

/** Where a ball goes when its outcome turns into another: the same side of the field. */
export function relocated(location: Position, to: Outcome): Position {
  if (to.startsWith("groundball")) return CUT_OFF_BY[location];
  return to === "single_1" || to === "lineout" || to === "popout" ? location : THROUGH_TO[location];
}

function become(at: Resolution, rule: string, from: Outcome, to: Outcome): Outcome {
  at.change(rule, from, to);
  const location = at.location ?? (at.game.setup.resolution === "auto" ? "CF" : undefined);
  at.location = location && relocated(location, to);
  return to;
}

function ballpark(at: Resolution, outcome: Outcome): Outcome {
  if (outcome === "bp_flyout" || outcome === "bp_lineout") at.ruling.ballpark = outcome;
  if (outcome !== "bp_homerun" && outcome !== "bp_single") return outcome;
  const { park } = at.game.setup;
  const isDeep = outcome === "bp_homerun";
  const isHit =
    !park || at.check("ballpark", [["park", park[isDeep ? "homerun" : "single"][batterHand(at.game)]]], at.batter);
  at.ruling.ballpark = isHit ? outcome : isDeep ? "bp_flyout" : "bp_lineout";
  return become(at, "ballpark", outcome, isDeep ? (isHit ? "homerun" : "flyout_b") : isHit ? "single_1" : "lineout");
}

/** The strategy charts in play, in the order they are read. */
export function strategies({ alignment, outfield_depth }: Defense, approach: Approach, bats: Hand): Strategy[] {
  const inPlay: Strategy[] = approach === "normal" ? [] : [approach];
  if (alignment === "extreme_shift") inPlay.push(alignment);
  // A right-handed batter pulls to left field.
  else if (alignment !== "normal")
    inPlay.push((alignment === "shifted_left") === (bats === "R") ? "shift_pull" : "shift_opposite");
  if (outfield_depth !== "normal") inPlay.push(`outfield_${outfield_depth}`);
  return inPlay;
}

function strategy(at: Resolution, outcome: Outcome, approach: Approach): Outcome {
  const { settings } = at;
  if (approach === "normal" && settings.alignment === "normal" && settings.outfield_depth === "normal") return outcome;
  for (const name of strategies(settings, approach, batterHand(at.game))) {
    const row = at.game.setup.charts.strategy[name].find(({ from }) => (from as readonly Outcome[]).includes(outcome));
    const rule = name.replace("_", " ");
    if (row && at.check("strategy", [[rule, row.up_to]], at.batter)) outcome = become(at, rule, outcome, row.to);
  }
  return outcome;
}

export function* swing(at: Resolution, approach: Approach): Asking<Play> {
  const { game } = at;
  for (;;) {
    const chaos = occupied(at.bases).length > 0 ? face(at.roll("chaos")) : 20;
    const roll = at.roll("plate");
    if (chaos <= 2) {
      const loose = yield* looseBall(at, roll, chaos);
      if (loose) return loose;
      continue;
    }
    if (game.setup.rules.injuries) checkPitcherInjury(at, roll);
    let outcome = ballpark(
      at,
      game.setup.resolution === "auto" ? fromDigitalCard(at, roll) : yield* fromManager(at, roll),
    );
    if (
      outcome === "homerun" &&
      face(roll) > 3 &&
      hasWeakPower(rated(game, at.batter), throwingHand(rated(game, at.pitcher)))
    ) {
      outcome = become(at, "weak power", outcome, "single_2");
    }
    outcome = strategy(at, outcome, approach);
    const made = yield* playOutcome(at, outcome);
    at.ruling.outcome = outcome;
    if (made) return made;
    delete at.ruling.override;
  }
}
