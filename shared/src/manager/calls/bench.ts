import { battingSide, isPosition, occupied, otherSide, type Role, type Side } from "../../game/baseball.ts";
import { batterUp, bench, pitcherOf, slotOf } from "../../game/club.ts";
import { defaultDefense, replacementsFor } from "../../game/defaults.ts";
import { runnerFrom } from "../../game/plays/throws.ts";
import { canPlay, isFreshArm, isHitter, playerRating } from "../../game/ratings.ts";
import type { Participant } from "../../game/setup.ts";
import type { GameState, LineupEntry } from "../../game/state.ts";
import { checkSubstitution } from "../../game/substitution.ts";
import { carded } from "../chain/standard-card.ts";
import type { Level } from "../levels.ts";
import type { Plan } from "../style.ts";
import { bestOf } from "./advice.ts";
import { type Change, leaning, pickReliever } from "./bullpen.ts";
import { afterChanges, personnelValue, slotRuns } from "./personnel.ts";
import { scoutFor } from "./scout.ts";
import { pressure, Staff } from "./staff.ts";
import { runValue } from "./stakes.ts";

/** The bench is kept for this many innings at the end of the game, but to bat for a pitcher. */
const LATE_INNINGS = 3;
/** A turn off the bench is about this share of a game, and so of a man's price. */
const CAMEO = 0.25;
/** A pinch runner is at least this much faster. */
const MUCH_FASTER = 4;
/** No turn at bat makes up for a leaning this strong towards leaving the pitcher in. */
const STAYS_IN = 0.45;

const inningsToGo = (game: GameState): number => game.setup.rules.innings - game.inning;
const reserves = (game: GameState, side: Side): Participant[] => bench(game, side).filter(isHitter);
const covers = (man: Participant, role: Role): boolean => isPosition(role) && role !== "P" && canPlay(man, role);

/** The runs that a move must gain: a man who is used now cannot be used in a bigger spot later. */
const hurdle = (game: GameState, level: Level): number =>
  level.bench * (1 + Math.max(0, inningsToGo(game)) / 2) + level.margin / runValue(game);

function weigh(game: GameState, side: Side, options: LineupEntry[][], level: Level, pitching: boolean): Change[] {
  if (options.length === 0) return [];
  const now = personnelValue(game, side, level, pitching);
  return options.flatMap((changes) => {
    const after = afterChanges(game, side, changes);
    return after ? { changes, gain: personnelValue(after, side, level, pitching) - now } : [];
  });
}

/** The best of these, if it is worth making. `lean` is added to each, in runs. */
function worthMaking(
  game: GameState,
  options: readonly Change[],
  level: Level,
  { price }: Plan,
  lean = 0,
): Change | null {
  const net = ({ changes, gain }: Change) =>
    gain / runValue(game) + lean - CAMEO * (price?.(changes[0]?.player ?? "") ?? 0);
  const best = bestOf(options, net);
  return best && net(best) > hurdle(game, level) ? best : null;
}

export function pinchHitter(game: GameState, level: Level, plan: Plan): Change | null {
  const side = battingSide(game);
  const { up, slots, outing, dh, used } = game.clubs[side];
  const batter = batterUp(game);
  const forPitcher = !dh && outing?.player === batter;
  if (!forPitcher && inningsToGo(game) >= LATE_INNINGS) return null;
  // A man who was just sent up takes his turn. For the DH he is listed as the DH.
  const role = slots[up]?.position;
  if (role === "PH" || (role === "DH" && used.length > 10 && used.at(-1) === batter)) return null;
  const lean = forPitcher ? leaning(game, side, outing, level, plan) : 0;
  if (lean < -STAYS_IN || (forPitcher && !bench(game, side).some(isFreshArm))) return null;

  const scout = scoutFor(game);
  const [pitcher, tired] = [carded(game, pitcherOf(game)), game.clubs[otherSide(side)].outing?.tired ?? false];
  const runs = (player: string) => scout.matchup(carded(game, player), pitcher, tired);
  const [own, weight] = [runs(batter), pressure(game, scout)];
  // Only those who are plainly better in this one turn are weighed in full.
  const least = hurdle(game, level) * (level.anticipates ? 0.3 : 1);
  const options = reserves(game, side)
    .map(({ id }) => ({ id, edge: (runs(id) - own) * weight - CAMEO * (plan.price?.(id) ?? 0) }))
    .filter(({ edge }) => forPitcher || edge > least)
    .sort((a, b) => b.edge - a.edge)
    .slice(0, level.horizon)
    .map(({ id }): LineupEntry[] => [{ player: id, order: up + 1, position: "PH" }]);
  return worthMaking(game, weigh(game, side, options, level, outing?.player === batter), level, plan, lean);
}

export function pinchRunner(game: GameState, level: Level, plan: Plan): Change | null {
  const side = battingSide(game);
  const club = game.clubs[side];
  if (inningsToGo(game) >= LATE_INNINGS - 1 || Math.abs(game.score.home - game.score.away) > 1) return null;
  if (occupied(game.bases).length === 0) return null;
  const speed = (player: string) => playerRating(game, player, "running");
  const fastest = bestOf(reserves(game, side), ({ id }) => speed(id));
  if (!fastest) return null;
  const options = occupied(game.bases)
    .map((from) => runnerFrom(game, from))
    .filter((runner) => runner !== club.outing?.player && speed(fastest.id) >= speed(runner) + MUCH_FASTER)
    .map((runner): LineupEntry[] => [{ player: fastest.id, order: slotOf(club, runner) + 1, position: "PR" }]);
  return worthMaking(game, weigh(game, side, options, level, false), level, plan);
}

/** Each man on the bench who plays this slot's position, with what he would add there. */
function understudies(
  game: GameState,
  side: Side,
  { player, order, position }: LineupEntry,
  from: readonly Participant[],
): Change[] {
  const fit = from.filter((man) => covers(man, position));
  if (fit.length === 0 || order === null) return [];
  const own = slotRuns(game, side, order - 1, player, position);
  return fit.map(({ id }) => ({
    changes: [{ player: id, order, position }],
    gain: (slotRuns(game, side, order - 1, id, position) - own) * runValue(game),
  }));
}

/** A better glove, as an inning starts with a late lead. */
export function defensiveReplacement(game: GameState, side: Side, level: Level, plan: Plan): Change | null {
  if (
    game.time !== "inning" ||
    inningsToGo(game) >= LATE_INNINGS - 1 ||
    game.score[side] <= game.score[otherSide(side)]
  )
    return null;
  const spare = reserves(game, side);
  const options = game.clubs[side].slots.flatMap(({ player, position }, at) =>
    understudies(game, side, { player, position, order: at + 1 }, spare),
  );
  return worthMaking(game, options, level, plan);
}

/** A pitching change that also moves the pitcher's turn further off, if that pays. */
export function doubleSwitch(game: GameState, side: Side, plain: Change, level: Level): Change {
  const [relief] = plain.changes;
  const { slots, up } = game.clubs[side];
  if (!level.anticipates || !relief?.order) return plain;
  const pitchersSlot = relief.order;
  const options = [8, 7, 6].flatMap((ahead) => {
    const slot = (up + ahead) % 9;
    const position = slots[slot]?.position ?? "P";
    const fit = reserves(game, side).filter((man) => man.id !== relief.player && covers(man, position));
    return fit.map(({ id }): LineupEntry[] => [
      { player: id, order: pitchersSlot, position },
      { ...relief, order: slot + 1 },
    ]);
  });
  const [single, ...doubles] = weigh(game, side, [plain.changes, ...options], level, false);
  const best = bestOf(doubles, ({ gain }) => gain);
  const edge = best && single ? best.gain - single.gain : 0;
  return best && edge > hurdle(game, level) * runValue(game)
    ? { changes: best.changes, gain: plain.gain + edge }
    : plain;
}

/** A man for every open position: the plain default's arrangement, with the reliever and the gloves chosen afresh. */
export function fillDefense(game: GameState, side: Side, level: Level, plan: Plan): LineupEntry[] {
  const plain = defaultDefense(game, side);
  const taken = new Set(plain.flatMap(({ player, position }) => (position === "P" ? [] : player)));
  const changes = plain.map((change) => {
    const isNewPitcher = change.position === "P" && !game.clubs[side].outing;
    const better = isNewPitcher
      ? pickReliever(game, side, new Staff(game, side, level), level, plan)?.player.id
      : worthMaking(game, understudies(game, side, change, reserves(game, side)), level, plan)?.changes[0]?.player;
    if (better === undefined || taken.has(better)) return change;
    taken.add(better);
    return { ...change, player: better };
  });
  const isSound =
    new Set(changes.map(({ player }) => player)).size === changes.length && !checkSubstitution(game, side, changes);
  return isSound ? changes : plain;
}

/** The best man for a hurt one's place. */
export function replaceHurt(
  game: GameState,
  side: Side,
  hurt: string,
  level: Level,
  plan: Plan,
): LineupEntry | undefined {
  const options = replacementsFor(game, side, hurt);
  if (options[0]?.position === "P") {
    const reliever = pickReliever(game, side, new Staff(game, side, level), level, plan);
    return options.find(({ player }) => player === reliever?.player.id) ?? options[0];
  }
  const hitters = options.filter(({ player }) => isHitter(carded(game, player))).map((change) => [change]);
  return bestOf(weigh(game, side, hitters, level, true), ({ gain }) => gain)?.changes[0] ?? options[0];
}
