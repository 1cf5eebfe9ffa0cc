import { withClub } from "../../game/apply-field.ts";
import { type Base, baseName, fieldingSide, occupied } from "../../game/baseball.ts";
import { canSteal } from "../../game/prompts/defense.ts";
import {
  ALIGNMENTS,
  type Defense,
  type GameState,
  INFIELD_DEPTHS,
  OUTFIELD_DEPTHS,
  STRAIGHT_UP,
} from "../../game/state.ts";
import { expectation } from "../chain/endings.ts";
import type { Level } from "../levels.ts";
import type { Style } from "../style.ts";
import { type Advice, because, bestOf, lowerFirst, runnerUp, upperFirst, type Weighed } from "./advice.ts";
import { openCalls, weighCalls } from "./offense.ts";
import { Outlook } from "./outlook.ts";

export interface WeighedDefense extends Weighed {
  defense: Defense;
}

const NAMES = {
  infield_in: "infield in",
  corners_in: "corners in",
  in: "outfield in",
  back: "outfield back",
  shifted_left: "shift left",
  shifted_right: "shift right",
  extreme_shift: "extreme shift",
};

function defenseLabel({ infield_depth, outfield_depth, alignment, hold_runners }: Defense): string {
  const parts: string[] = [];
  for (const setting of [infield_depth, alignment, outfield_depth])
    if (setting !== "normal") parts.push(NAMES[setting]);
  if (hold_runners.length > 0) parts.push(`hold at ${hold_runners.toSorted().map(baseName).join(" and ")}`);
  return parts.length > 0 ? upperFirst(parts.join(", ")) : "Play straight up";
}

/** Normal depth, holding whoever can steal. */
function plainDefense(game: GameState): Defense {
  const hold_runners = occupied(game.bases).filter((base) => canSteal(game, base));
  return hold_runners.length > 0 ? { ...STRAIGHT_UP, hold_runners } : STRAIGHT_UP;
}

/** How often the batter is out, so that the next one comes up to the same defence. */
const RETIRED = 0.68;

/** With the bases empty the defence is not asked again until someone reaches, unless its orders say so. */
function laterCost(outlook: Outlook, defense: Defense): number {
  const { game } = outlook;
  const isPlain = defense.alignment === "normal" && defense.outfield_depth === "normal";
  if (isPlain || occupied(game.bases).length > 0 || game.orders[fieldingSide(game)]?.every_batter) return 0;
  let cost = 0;
  for (let ahead = 1; ahead < 3 - game.outs; ahead++) {
    const against = (settings: Defense) => outlook.swingValue(settings, "normal", ahead);
    cost += RETIRED ** ahead * (against(defense) - against(STRAIGHT_UP));
  }
  return cost;
}

/** The fielding side's chance with this defence. */
export function weighDefense(outlook: Outlook, defense: Defense, level: Level): WeighedDefense {
  let allowed: number;
  if (level.anticipates) {
    const game = { ...outlook.game, clubs: withClub(outlook.game, fieldingSide(outlook.game), { defense }) };
    allowed = Math.max(...weighCalls(outlook, game, openCalls(game, level)).map(({ value }) => value));
  } else {
    allowed = outlook.swingValue(defense, "normal");
  }
  return { defense, label: defenseLabel(defense), value: 1 - allowed - laterCost(outlook, defense) };
}

function holds(game: GameState): Base[][] {
  const runners = occupied(game.bases).filter((base) => base < 3);
  return runners.length > 1 ? [[], [1], [2], [1, 2]] : [[], ...runners.map((base) => [base])];
}

/** The settings that are worth trying here, one part of the defence at a time. */
function adjustments(game: GameState, level: Level): Partial<Defense>[][] {
  if (!level.manages) return [];
  const parts: Partial<Defense>[][] = [];
  const hasRunners = occupied(game.bases).length > 0;
  if (level.anticipates && hasRunners) parts.push(holds(game).map((hold_runners) => ({ hold_runners })));
  if (game.outs < 2 && (level.anticipates ? hasRunners : game.bases[2])) {
    parts.push(INFIELD_DEPTHS.slice(1).map((infield_depth) => ({ infield_depth })));
  }
  if (game.setup.rules.extended_strategy) {
    parts.push(ALIGNMENTS.slice(1).map((alignment) => ({ alignment })));
    parts.push(OUTFIELD_DEPTHS.slice(1).map((outfield_depth) => ({ outfield_depth })));
  }
  return parts;
}

/** Every defence that was tried, the plain one first, and the one that was kept. */
export function searchDefenses(outlook: Outlook, level: Level): { tried: WeighedDefense[]; best: WeighedDefense } {
  let best = weighDefense(outlook, plainDefense(outlook.game), level);
  const tried = [best];
  for (const part of adjustments(outlook.game, level)) {
    const { defense, label } = best;
    const others = part.map((setting) => ({ ...defense, ...setting })).filter((each) => defenseLabel(each) !== label);
    const weighed = others.map((each) => weighDefense(outlook, each, level));
    tried.push(...weighed);
    const challenger = bestOf(weighed, ({ value }) => value);
    if (challenger && challenger.value > best.value + level.margin) best = challenger;
  }
  return { tried, best };
}

export function weighWalk(outlook: Outlook): Weighed {
  const walked = outlook.book.plainPage(outlook.state).outcome("intentional_walk");
  return { label: `Walk ${outlook.due(0).batter.name}`, value: 1 - expectation(walked, outlook.worth) };
}

/** First base is open, with a runner in scoring position. A walk then moves nobody up. */
export const hasBaseOpen = ({ bases }: GameState): boolean => !bases[0] && Boolean(bases[1] ?? bases[2]);

/** A walk makes the man on deck matter more, by about this much of his worth. */
const ON_DECK_WEIGHT = 1.5;
/** In runs: how far that estimate can be out. */
const ON_DECK_DOUBT = 0.04;

/** A walk is about the man on deck, so it is never given without a look at him. */
function walkAdvice(outlook: Outlook, best: WeighedDefense, level: Level, style: Style): Advice | null {
  const edge = (walk: Weighed, pitch: Weighed) =>
    (walk.value - pitch.value - level.margin) / outlook.runValue + style.walk;
  let [walk, pitch] = [weighWalk(outlook), best];
  if (level.horizon === 1) {
    if (edge(walk, pitch) + ON_DECK_WEIGHT * Math.max(0, -outlook.edge(1)) < -ON_DECK_DOUBT) return null;
    const deeper = new Outlook(outlook.game, 2);
    [walk, pitch] = [weighWalk(deeper), weighDefense(deeper, best.defense, level)];
  }
  if (edge(walk, pitch) <= 0) return null;
  const label = `${walk.label} to face ${outlook.due(1).batter.name}`;
  return {
    command: { type: "intentional_walk" },
    reason: because({ ...walk, label }, { ...pitch, label: "Pitch to him" }),
  };
}

const commandFor = ({ infield_depth, outfield_depth, alignment, hold_runners }: Defense): Advice["command"] => ({
  type: "submit_defensive_decision",
  infield_depth,
  outfield_depth,
  alignment,
  hold_runners: [...hold_runners],
});

export function defensiveCall(game: GameState, level: Level, style: Style): Advice {
  const mayWalk = level.manages && hasBaseOpen(game);
  if (!mayWalk && adjustments(game, level).length === 0) {
    const plain = plainDefense(game);
    return {
      command: commandFor(plain),
      reason: `Nothing here calls for more than to ${lowerFirst(defenseLabel(plain))}.`,
    };
  }
  const outlook = new Outlook(game, level.horizon);
  const { tried, best } = searchDefenses(outlook, level);
  const walk = mayWalk ? walkAdvice(outlook, best, level, style) : null;
  return (
    walk ?? {
      command: commandFor(best.defense),
      reason: because(best, best === tried[0] ? runnerUp(tried, best) : tried[0]),
    }
  );
}
