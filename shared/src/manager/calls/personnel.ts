import { applySubstitution } from "../../game/apply-field.ts";
import { battingSide, fieldingSide, occupied, otherSide, type Role, type Side } from "../../game/baseball.ts";
import { isDefenseComplete } from "../../game/club.ts";
import { defaultDefense } from "../../game/defaults.ts";
import { runnerFrom } from "../../game/plays/throws.ts";
import { isHitter, rated } from "../../game/ratings.ts";
import { isRefusal } from "../../game/refusal.ts";
import type { GameState, LineupEntry } from "../../game/state.ts";
import { substitutions } from "../../game/substitution.ts";
import { expectation } from "../chain/endings.ts";
import { outcomeOf } from "../chain/readings.ts";
import { carded, STANDARD_BATTING, STANDARD_RUNNING } from "../chain/standard-card.ts";
import type { Level } from "../levels.ts";
import { openCalls, weighCalls } from "./offense.ts";
import { Outlook } from "./outlook.ts";
import { scoutFor } from "./scout.ts";
import { Staff } from "./staff.ts";
import { battersLeft, runValue, turnsLeft } from "./stakes.ts";

/** A pitcher's later turns go to himself or to a pinch hitter: this far below an ordinary bat, whoever he is. */
const PITCHERS_TURN = 0.1;
const ORDINARY_BAT = { batting: STANDARD_BATTING };

/** A runner's legs count for this batter, and for about half as much again after him. */
const TIME_ON_BASE = 1.5;

/** The game after these changes, or null if the rules refuse them. */
export function afterChanges(game: GameState, side: Side, changes: readonly LineupEntry[]): GameState | null {
  const events = substitutions(game, side, changes);
  return isRefusal(events)
    ? null
    : events.reduce((sofar, event) => ({ ...sofar, ...applySubstitution(sofar, event) }), game);
}

/** The runs that a man adds in this slot and role over the rest of the game, after the turn that is under way. */
export function slotRuns(game: GameState, side: Side, slot: number, player: string, role: Role): number {
  const scout = scoutFor(game);
  const man = carded(game, player);
  const before = (slot - game.clubs[side].up + 9) % 9;
  const turns = turnsLeft(before === 0 && side === battingSide(game) ? 9 : before, battersLeft(game, side));
  const bat = role === "P" && !isHitter(man) ? scout.bat(ORDINARY_BAT) - PITCHERS_TURN : scout.bat(man);
  return turns * bat - (role === "P" ? 0 : battersLeft(game, otherSide(side)) * scout.glove(game, player, role));
}

/** What the runners' speed adds to the next play, beyond ordinary runners'. */
function speedEdge(outlook: Outlook): number {
  const { game, book, state, worth } = outlook;
  const speeds = occupied(game.bases).map((from) => rated(game, runnerFrom(game, from)).running ?? STANDARD_RUNNING);
  const { readings, shares } = outlook.due(0).mix;
  let edge = 0;
  for (const running of speeds) {
    const [own, usual] = [book.plainPage(state, running), book.plainPage(state)];
    readings.forEach((id, at) => {
      const outcome = outcomeOf(id);
      if (outcome !== "single_uncapped" && outcome !== "double_uncapped" && outcome !== "flyout_bq") return;
      edge += (shares[at] ?? 0) * (expectation(own.reading(id, []), worth) - expectation(usual.reading(id, []), worth));
    });
  }
  return (TIME_ON_BASE * edge) / Math.max(1, speeds.length);
}

/** The side as it will take the field, with the plain default filling any open position. */
function fielded(game: GameState, side: Side): GameState {
  return (!isDefenseComplete(game.clubs[side]) && afterChanges(game, side, defaultDefense(game, side))) || game;
}

/**
 * What a side's men are worth to it, in win probability: the turn under way card against card, and then its bats,
 * gloves and pitchers over the rest of the game. Only the difference that a substitution makes has a meaning.
 * `pitching` may be left out of both sides of a comparison that does not touch the pitchers.
 */
export function personnelValue(game: GameState, side: Side, level: Level, pitching = true): number {
  const set = fielded(game, side);
  let runs = set.clubs[side].slots.reduce(
    (sum, { player, position }, slot) => sum + slotRuns(set, side, slot, player, position),
    0,
  );
  if (pitching) {
    const staff = new Staff(set, side, level);
    if (staff.onTheMound) runs -= staff.runsWith(staff.onTheMound);
  }
  if (side === fieldingSide(game)) return runs * runValue(game);

  const facing = fielded(game, otherSide(side));
  const outlook = new Outlook(facing, 1);
  const calls = weighCalls(outlook, facing, openCalls(facing, level));
  return runs * outlook.runValue + Math.max(...calls.map(({ value }) => value)) + speedEdge(outlook);
}
