import { baseName, fieldingSide, occupied } from "../../game/baseball.ts";
import { batterUp } from "../../game/club.ts";
import { type Action, type Approach, APPROACHES } from "../../game/play.ts";
import { bunt, buntGrade } from "../../game/plays/bunt.ts";
import { gradeToHitAndRun, hitAndRun } from "../../game/plays/hit-and-run.ts";
import { forcedAdvance } from "../../game/plays/moves.ts";
import { stealFault, stealOdds } from "../../game/plays/steal.ts";
import { fielderRating } from "../../game/plays/throws.ts";
import { rated } from "../../game/ratings.ts";
import type { GameState } from "../../game/state.ts";
import type { Command } from "../../protocol/commands.ts";
import { expectation, isStillUp, type Spread } from "../chain/endings.ts";
import { endingOf } from "../chain/explore.ts";
import type { Level } from "../levels.ts";
import type { Style } from "../style.ts";
import { type Advice, because, bestOf, runnerUp, type Weighed } from "./advice.ts";
import { Outlook } from "./outlook.ts";
import { stealSpread } from "./steal.ts";

/** What the side at bat can call before a pitch. */
export type Call = Extract<Action, { type: "swing" | "steal" | "bunt" | "hit_and_run" }>;

export interface WeighedCall extends Weighed {
  call: Call;
  /** Left out for a swing, which is valued without it. */
  spread?: Spread;
  /** How likely the call is to come off at all: a runner may not get his lead. */
  tried: number;
}

const SWING: Call = { type: "swing" };

const APPROACH_LABELS: Record<Approach, string> = {
  normal: "Swing away",
  contact: "Swing for contact",
  power: "Swing for power",
  patient: "Work the count",
};

export function callLabel(call: Call): string {
  if (call.type === "swing") return APPROACH_LABELS[call.approach ?? "normal"];
  if (call.type === "bunt") return call.squeeze ? "Squeeze" : "Bunt";
  if (call.type === "hit_and_run") return "Hit and run";
  return `Steal ${call.bases.toReversed().map(baseName).join(" and ")}`;
}

function commandFor(call: Call): Command {
  const type = "submit_offensive_decision";
  if (call.type === "swing") return call.approach ? { type, approach: call.approach } : { type: "roll_dice" };
  if (call.type === "steal") return { type, steal_attempts: [...call.bases] };
  return call.type === "bunt" ? { type, bunt_attempt: true, squeeze: call.squeeze } : { type, hit_and_run: true };
}

/** Below these odds with a good lead, no steal is worth working out. A rating that nobody has read yet gives none. */
const HOPELESS = 0.3;

function steals(game: GameState): Call[] {
  const all = occupied(game.bases).map((from) => from + 1);
  const calls: Call[] = [];
  for (const bases of all.length > 1 ? [...all.map((to) => [to]), all] : [all]) {
    const from = (bases[0] ?? 2) - 1;
    if (game.bases[from] || stealOdds(game, from, true).safe < HOPELESS) continue;
    if (stealFault(game, bases) === null) calls.push({ type: "steal", bases });
  }
  return calls;
}

/** The legal calls that this level thinks of: the plain swing, the other swings, and then the rest. */
export function openCalls(game: GameState, level: Level): Call[] {
  const calls: Call[] = [SWING];
  if (level.manages && game.setup.rules.extended_strategy) {
    for (const approach of APPROACHES) if (approach !== "normal") calls.push({ type: "swing", approach });
  }
  if (game.must_swing || occupied(game.bases).length === 0) return calls;
  calls.push(...steals(game));
  if (!level.manages || game.outs === 2) return calls;
  if (game.bases[0] || !game.bases[2]) calls.push({ type: "bunt", squeeze: false });
  if (game.bases[2]) calls.push({ type: "bunt", squeeze: true });
  if (game.bases[0] && level.anticipates) calls.push({ type: "hit_and_run" });
  return calls;
}

function chartedSpread(
  { book, state }: Outlook,
  game: GameState,
  call: Extract<Call, { type: "bunt" | "hit_and_run" }>,
): Spread {
  if (call.type === "bunt") {
    // A rating that is missing reads differently in the two kinds of game.
    const running = rated(game, batterUp(game)).running ?? game.setup.resolution;
    return book.call(`bunt ${state} ${call.squeeze} ${buntGrade(game, call.squeeze)} ${running}`, game, (at) =>
      bunt(at, call.squeeze),
    );
  }
  const { safe_up_to } = stealOdds(game, forcedAdvance(game.bases)[0]?.from ?? 1, false);
  return book.call(
    `hit and run ${state} ${gradeToHitAndRun(game)} ${safe_up_to} ${fielderRating(game, "C", "overthrow")}`,
    game,
    hitAndRun,
  );
}

/**
 * What each call is worth to the side at bat. `game` is the outlook's, with the defence that is being tried. `calls`
 * come in the order of `openCalls`. `eagerness` tips a runner with no lead towards going anyway.
 */
export function weighCalls(outlook: Outlook, game: GameState, calls: readonly Call[], eagerness = 0): WeighedCall[] {
  const { defense } = game.clubs[fieldingSide(game)];
  const stay = endingOf(game, null);
  let [plainSwing, bestSwing] = [0, 0];
  // A batter who is still up afterwards has his choice of swings again, and one whose runner stays faces this defence.
  const worth = (code: number) =>
    code === stay ? bestSwing : outlook.worth(code) + (isStillUp(code) ? bestSwing - plainSwing : 0);

  return calls.map((call): WeighedCall => {
    const label = callLabel(call);
    if (call.type === "swing") {
      const value = outlook.swingValue(defense, call.approach ?? "normal");
      if (!call.approach) plainSwing = value;
      bestSwing = Math.max(bestSwing, value);
      return { call, label, value, tried: 1 };
    }
    const spread =
      call.type === "steal"
        ? stealSpread(outlook, game, call.bases, (code) => worth(code) - (code === stay ? eagerness : 0))
        : chartedSpread(outlook, game, call);
    return {
      call,
      label,
      spread,
      value: expectation(spread, worth),
      tried: expectation(spread, (code) => Number(code !== stay)),
    };
  });
}

const NOTHING_TO_CALL: Advice = {
  command: { type: "roll_dice" },
  reason: "No play is worth putting on, so the batter swings away.",
};

const likingFor = ({ type }: Call, style: Style): number =>
  type === "steal" ? style.steal : type === "bunt" ? style.bunt : 0;

/** In runs: how far the batter's own card can move a call from what the league's table makes of it. */
const DOUBT = { steal: 0.02, bunt: 0.04, hit_and_run: 0.1 };
/** With runners on, a weak bat costs up to this many times what it usually does. */
const ON_BASE_WEIGHT = 2;

/** Most calls are so far behind by the league's table that the cards need not be played out. */
function isPromising(outlook: Outlook, call: Call, style: Style): boolean {
  if (call.type === "swing") return true;
  const { game, standing, runValue } = outlook;
  const stay = endingOf(game, null);
  const spread =
    call.type === "steal" ? stealSpread(outlook, game, call.bases, standing) : chartedSpread(outlook, game, call);
  const tried = expectation(spread, (code) => Number(code !== stay));
  const forgone = call.type === "steal" ? 0 : ON_BASE_WEIGHT * Math.min(0, outlook.edge(0));
  const runs = (expectation(spread, standing) - standing(stay)) / runValue - forgone;
  return runs + tried * (likingFor(call, style) + DOUBT[call.type]) > 0;
}

export function offensiveCall(game: GameState, level: Level, style: Style): Advice {
  const open = openCalls(game, level);
  if (open.length === 1) return NOTHING_TO_CALL;
  const outlook = new Outlook(game, level.horizon);
  const calls = level.anticipates ? open : open.filter((call) => isPromising(outlook, call, style));
  if (calls.length === 1) return NOTHING_TO_CALL;
  const weighed = weighCalls(outlook, game, calls, style.steal * outlook.runValue);
  const chosen = bestOf(weighed, ({ call, value, tried }) =>
    call === SWING ? value : value + tried * (likingFor(call, style) * outlook.runValue - level.margin),
  );
  if (!chosen) return NOTHING_TO_CALL;
  return {
    command: commandFor(chosen.call),
    reason: because(chosen, chosen.call === SWING ? runnerUp(weighed, chosen) : weighed[0]),
  };
}
