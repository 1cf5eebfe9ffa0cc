import { waysToRoll } from "../../cards/steal.ts";
import { type Dice, type Roll, ROLL_KINDS } from "../../dice/roll.ts";
import { basesAfter } from "../../game/apply-field.ts";
import { battingSide, clamp, type Side } from "../../game/baseball.ts";
import { runsCount } from "../../game/legality.ts";
import { type Action, endsPlateAppearance, outsOn, type Play, runsOn, type Step } from "../../game/play.ts";
import { type Asking, Resolution } from "../../game/plays/resolution.ts";
import { resolve } from "../../game/plays/resolve.ts";
import type { Answer, Question } from "../../game/question.ts";
import type { Game, GameState } from "../../game/state.ts";
import { baseOut } from "../base-out.ts";
import { blend, certainly, type Ending, ending, expectation, type Spread } from "./endings.ts";
import { withEveryRating } from "./standard-card.ts";

/** One run of the engine's resolver: as far as the play's end, or its next question. */
interface Pass {
  rolls: readonly Roll[];
  trail: readonly Step[];
  reached: Ending | Question;
}

/** A play to be explored. `worth` is what an ending means to the side at bat, and settles the managers' choices. */
export interface Exploration {
  offense: Side;
  run: (rolls: readonly Roll[], answers: readonly Answer[]) => Pass;
  worth: (code: Ending) => number;
}

/** Stands in for a roll that has not been branched on yet. The game's own dice are never asked. */
const HIGHEST: Dice = (_, sides) => sides;

export function endingOf(game: Game, play: Play | null): Ending {
  if (!play) return ending(baseOut(game), 0, true);
  const outs = game.outs + outsOn(play);
  const runs = outs < 3 || runsCount(game.bases, play) ? runsOn(play) : 0;
  const state = baseOut({ outs, bases: basesAfter(game.bases, "batter", play) });
  return ending(state, runs, !endsPlateAppearance(play.result));
}

export type Rule = (at: Resolution) => Asking<Play | null>;

/** Explores one of the engine's rules by itself. */
export function ofRule(given: GameState, rule: Rule, worth: Exploration["worth"]): Exploration {
  const game = withEveryRating(given);
  const run: Exploration["run"] = (rolls, answers) => {
    const at = new Resolution(game, rolls, answers, HIGHEST);
    const step = rule(at).next();
    return { rolls: at.rolls, trail: at.trail, reached: step.done ? endingOf(game, step.value) : step.value };
  };
  return { offense: battingSide(game), run, worth };
}

/** Explores a whole play, as `decide` would run it. */
export function ofAction(given: GameState, action: Action, worth: Exploration["worth"]): Exploration {
  const game = withEveryRating(given);
  const run: Exploration["run"] = (rolls, answers) => {
    const event = resolve(game, action, rolls, answers, HIGHEST);
    if (event.type !== "play_pending") {
      return { rolls: event.rolls, trail: event.trail, reached: endingOf(game, event.type === "play" ? event : null) };
    }
    return { rolls: event.pending.rolls, trail: event.pending.trail, reached: event.pending.question };
  };
  return { offense: battingSide(game), run, worth };
}

/** Two faces of a die are alike when the play calls for the same further rolls and comes to the same place. */
function signature({ rolls, reached }: Pass): string {
  let text = typeof reached === "number" ? `${reached}` : reached.kind;
  for (const { kind } of rolls) text += kind;
  return text;
}

/** One face that stands for all that are like it. */
interface Branch {
  face: number;
  chance: number;
  pass: Pass;
}

/** Every rule reads a d20 in ranges, so only their edges are looked for, starting beside the number to beat. */
function d20Branches(attempt: (face: number) => Pass, target: number): Branch[] {
  const first = attempt(1);
  const branches: Branch[] = [{ face: 1, chance: 0, pass: first }];
  const search = (low: number, lowSignature: string, high: number, highPass: Pass): void => {
    if (lowSignature === signature(highPass)) return;
    if (high - low === 1) return void branches.push({ face: high, chance: 0, pass: highPass });
    const beside = clamp(target, low + 1, high - 1);
    const middle = Math.abs(beside - target - 0.5) < 2 ? beside : (low + high) >> 1;
    const pass = attempt(middle);
    search(low, lowSignature, middle, pass);
    search(middle, signature(pass), high, highPass);
  };
  search(1, signature(first), 20, attempt(20));
  branches.forEach((branch, at) => (branch.chance = ((branches[at + 1]?.face ?? 21) - branch.face) / 20));
  return branches;
}

function totalBranches(attempt: (total: number) => Pass): Branch[] {
  const branches = new Map<string, Branch>();
  for (let face = 2; face <= 12; face++) {
    const pass = attempt(face);
    const branch = branches.get(signature(pass)) ?? { face, chance: 0, pass };
    branch.chance += waysToRoll([face]) / 36;
    branches.set(signature(pass), branch);
  }
  return [...branches.values()];
}

const twoDice = (total: number): number[] => [total >> 1, total - (total >> 1)];

function overRoll(
  play: Exploration,
  rolls: readonly Roll[],
  answers: readonly Answer[],
  fresh: Roll,
  pass: Pass,
): Spread {
  const attempt = (dice: number[]) => play.run([...rolls, { n: fresh.n, kind: fresh.kind, dice }], answers);
  const onward = (next: Pass) => from(play, next.rolls.slice(0, pass.rolls.indexOf(fresh) + 1), answers, next);
  const over = (branches: Branch[], then: (branch: Branch) => Spread) =>
    blend(
      branches.map(then),
      branches.map(({ chance }) => chance),
    );

  switch (ROLL_KINDS[fresh.kind].join()) {
    case "20": {
      const check = pass.trail.find((step) => step.step === "check" && step.check === fresh.kind);
      const target = check?.step === "check" ? check.target : 10;
      return over(
        d20Branches((face) => attempt([face]), target),
        (branch) => onward(branch.pass),
      );
    }
    case "6,6":
      return over(
        totalBranches((total) => attempt(twoDice(total))),
        (branch) => onward(branch.pass),
      );
    case "20,6,6":
      return over(
        d20Branches((face) => attempt([face, 6, 6]), 1),
        ({ face }) =>
          over(
            totalBranches((total) => attempt([face, ...twoDice(total)])),
            (branch) => onward(branch.pass),
          ),
      );
    default:
      throw new RangeError(`A ${fresh.kind} roll is read from cards and ratings, and cannot be explored.`);
  }
}

function from(play: Exploration, rolls: readonly Roll[], answers: readonly Answer[], pass: Pass): Spread {
  const fresh = pass.rolls.find((roll) => !rolls.includes(roll));
  if (fresh) return overRoll(play, rolls, answers, fresh, pass);
  if (typeof pass.reached === "number") return certainly(pass.reached);

  const wanted = pass.reached.side === play.offense ? 1 : -1;
  const replies = overChoices(play, rolls, answers, pass.reached);
  return replies.reduce((best, reply) => (wanted * (reply.value - best.value) > 0 ? reply : best)).spread;
}

export interface Reply {
  choice: string;
  label: string;
  spread: Spread;
  /** To the side at bat. */
  value: number;
}

/** Where each answer to a question leads, if both managers choose well from there on. */
export function overChoices(
  play: Exploration,
  rolls: readonly Roll[],
  answers: readonly Answer[],
  question: Question,
): Reply[] {
  if (!("choices" in question) || !question.side)
    throw new RangeError(`Only a person can answer this: ${question.text}`);
  const { kind, side } = question;
  return question.choices.map(({ choice, label }) => {
    const spread = explore(play, rolls, [...answers, { question: kind, by: side, value: choice }]);
    return { choice, label, spread, value: expectation(spread, play.worth) };
  });
}

/**
 * The exact chance of each ending of a play. The engine resolves it once for every class of dice and every answer, so
 * the model knows no rule of its own.
 */
export function explore(play: Exploration, rolls: readonly Roll[] = [], answers: readonly Answer[] = []): Spread {
  return from(play, rolls, answers, play.run(rolls, answers));
}
