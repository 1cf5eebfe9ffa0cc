import { battingSide, otherSide, type Side } from "../../game/baseball.ts";
import { isRefusal } from "../../game/refusal.ts";
import type { GameState, LineupEntry, Outing } from "../../game/state.ts";
import { changeFor, checkSubstitution } from "../../game/substitution.ts";
import type { Level } from "../levels.ts";
import type { Plan } from "../style.ts";
import { bestOf } from "./advice.ts";
import { type Arm, inningsRated, Staff } from "./staff.ts";
import { BATTERS_AN_INNING, runValue } from "./stakes.ts";

/** The book, in runs: how a manager leans towards a change, before he looks at the odds. */
const BOOK = { tired: 0.9, runAllowed: 0.03, closer: 0.4 };

/** In innings: between innings he asks whether the man will last the next, and during one he lets him try to finish. */
const LOOKING_AHEAD = { betweenInnings: 0.45, duringOne: -0.2 };

/**
 * By today's odds alone a good bullpen takes over in the first inning. So unless he tires, a starter goes through the
 * order once, or half his rating, and is then owed some runs for each inning that he has left.
 */
const STARTERS_DUE = { innings: 2, runs: 0.02 };

/** No matchup outweighs a leaning this strong, so the bullpen need not be looked at. */
const SETTLED = 0.08;

/** Where a run is worth less than this, the better arms are kept for a day when it matters. */
const ORDINARY_RUN = 0.07;
const MOST_THRIFT = 3;

function isSaveSituation(game: GameState, side: Side): boolean {
  const lead = game.score[side] - game.score[otherSide(side)];
  return game.inning >= game.setup.rules.innings && lead > 0 && lead <= 3;
}

/** The runs by which this level leans towards taking the pitcher out. */
export function leaning(game: GameState, side: Side, outing: Outing, level: Level, { style }: Plan): number {
  const [worked, rated] = [outing.batters / BATTERS_AN_INNING, inningsRated(game, outing)];
  if (!level.byTheBook) {
    if (!outing.started || outing.tired) return style.hook - level.bench;
    if (worked < Math.min(STARTERS_DUE.innings, rated / 2)) return -Infinity;
    return style.hook - level.bench - STARTERS_DUE.runs * Math.max(0, rated - worked);
  }
  const runs = outing.innings.reduce((sum, inning) => sum + inning.runs, 0);
  const isBetweenInnings = game.time === "inning" || side === battingSide(game);
  // On this scale a style's hook stretches or shortens every outing in the same proportion.
  const spent = Math.log(
    Math.max(0.01, worked + LOOKING_AHEAD[isBetweenInnings ? "betweenInnings" : "duringOne"]) / rated,
  );
  return style.hook + spent + BOOK.runAllowed * runs + (outing.tired ? BOOK.tired : 0);
}

/** Who comes in: the man who gives up least from here, with an eye on the closer's rating and on days to come. */
export function pickReliever(
  game: GameState,
  side: Side,
  staff: Staff,
  level: Level,
  { price }: Plan,
): Arm | undefined {
  const thrift = Math.min(MOST_THRIFT, Math.max(0, ORDINARY_RUN / runValue(game) - 1));
  const closersTime = isSaveSituation(game, side) ? 1 : game.inning < game.setup.rules.innings ? -1 : 0;
  const closing = closersTime * (level.byTheBook ? BOOK.closer : level.bench);
  const topCloser = Math.max(1, ...staff.bullpen.map(({ player }) => player.closer_rating ?? 0));
  return bestOf(staff.bullpen, (arm) => {
    const saved = thrift * arm.rate * BATTERS_AN_INNING;
    const isCloser = arm.player.closer_rating === topCloser;
    return saved - staff.runsWith(arm) + (isCloser ? closing : 0) - (price?.(arm.player.id) ?? 0);
  });
}

export interface Change {
  changes: LineupEntry[];
  /** Win probability. */
  gain: number;
}

/** The pitching change to make now, if any. */
export function pitchingChange(game: GameState, side: Side, level: Level, plan: Plan): Change | null {
  const { outing } = game.clubs[side];
  if (!outing || outing.batters === 0) return null;
  let lean = leaning(game, side, outing, level, plan);
  const closes = level.byTheBook && game.time === "inning" && isSaveSituation(game, side) && !outing.started;
  if (lean === -Infinity || (level.byTheBook && !closes && lean < -SETTLED)) return null;

  const staff = new Staff(game, side, level);
  const reliever = pickReliever(game, side, staff, level, plan);
  if (!reliever || !staff.onTheMound) return null;
  if (closes && (reliever.player.closer_rating ?? 0) > (staff.onTheMound.player.closer_rating ?? 0))
    lean += BOOK.closer;

  const [staying, changing] = [staff.runsWith(staff.onTheMound), staff.runsWith(reliever)];
  // By the book, when to change is one question and whom to spend on it another.
  const least = level.byTheBook ? Math.min(...staff.bullpen.map((arm) => staff.runsWith(arm))) : changing;
  if (staying - least + lean <= 0) return null;
  const change = changeFor(game, side, { type: "request_pitching_change", player: reliever.player.id });
  if (isRefusal(change) || checkSubstitution(game, side, [change])) return null;
  return { changes: [change], gain: (staying - changing) * runValue(game) };
}
