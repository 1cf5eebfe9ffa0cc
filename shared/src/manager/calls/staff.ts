import { fieldingSide, type Hand, otherSide, type Side } from "../../game/baseball.ts";
import { bench } from "../../game/club.ts";
import { endurance } from "../../game/fatigue.ts";
import { battingHand, hasWeakPower, isFreshArm, isHitter, throwingHand } from "../../game/ratings.ts";
import type { Participant } from "../../game/setup.ts";
import type { GameState, Outing } from "../../game/state.ts";
import { baseOut } from "../base-out.ts";
import { expectation, runsOf, stateAfter } from "../chain/endings.ts";
import { readingId } from "../chain/readings.ts";
import { carded } from "../chain/standard-card.ts";
import type { Level } from "../levels.ts";
import { type Scout, scoutFor } from "./scout.ts";
import { BATTERS_AN_INNING, battersLeft, runValue, standings } from "./stakes.ts";

/** A pitcher, against the lineup that he would face. */
export interface Arm {
  player: Participant;
  /** The runs that he gives each of the nine beyond their own cards' usual worth, from the man due up. */
  runs: readonly number[];
  /** Their mean. */
  rate: number;
  /** How many batters he can be counted on for. */
  batters: number;
}

/** How many batters a pitcher is matched with one by one before he is only a rate. */
const MATCHUPS = 4;
/** What a batter costs, beyond the worst arm's rate, once every arm is spent. */
const SPENT = 0.04;

function isReliever(player: Participant): boolean {
  if (player.relief_rating !== undefined || player.positions?.some((role) => role === "RP" || role === "CP"))
    return true;
  return player.starter_rating === undefined && !player.positions?.includes("SP") && !isHitter(player);
}

/** The innings that he is rated for. A league of pictures may not say. */
export const inningsRated = (game: GameState, outing: Outing): number =>
  endurance(game, outing) ?? (outing.started ? 6 : 2);

const freshOuting = (player: string): Outing => ({
  player,
  started: false,
  batters: 0,
  finished_inning: false,
  innings: [],
  tired: false,
});

const [SINGLE, STRIKEOUT] = [readingId("single_2"), readingId("strikeout")];

/** How much more a run is worth in this plate appearance than over the rest of the game. */
export function pressure(game: GameState, scout: Scout): number {
  const [page, standing] = [scout.book.plainPage(baseOut(game)), standings(game)];
  const after = (id: number) => expectation(page.reading(id, []), (code) => standing(stateAfter(code), runsOf(code)));
  // In a league where nobody scores, a hit is worth no runs to measure by.
  const usual = scout.reading(SINGLE) - scout.reading(STRIKEOUT);
  return usual > 0 ? (after(SINGLE) - after(STRIKEOUT)) / usual / runValue(game) : 1;
}

/** Each batter against one hand: what his own card gains by it, and which of four kinds he is to the pitcher's. */
function lineupAgainst(scout: Scout, lineup: readonly Participant[], throws: Hand) {
  return lineup.map((batter) => {
    const [bats, weak] = [battingHand(batter, { throws }), hasWeakPower(batter, throws)];
    return {
      edge: scout.bat(batter, throws) - scout.bat(batter),
      bats,
      weak,
      kind: 2 * Number(bats === "L") + Number(weak),
    };
  });
}

/** One side's pitchers, and the runs that the best use of them gives up over the rest of the game. */
export class Staff {
  /** Null after he was hit for. */
  readonly onTheMound: Arm | null;
  /** The best first. The rotation is called on only when nobody else is left. */
  readonly bullpen: readonly Arm[];
  readonly #left: number;
  readonly #pressure: number;
  readonly #minimum: number;
  readonly #owed: number;

  constructor(game: GameState, side: Side, level: Level) {
    const scout = scoutFor(game);
    const { slots, up } = game.clubs[otherSide(side)];
    const lineup = slots.map((_, ahead) => carded(game, slots[(up + ahead) % slots.length]?.player ?? ""));
    const facing = { L: lineupAgainst(scout, lineup, "L"), R: lineupAgainst(scout, lineup, "R") };
    const rest = level.rest / runValue(game);
    const arm = (outing: Outing): Arm => {
      const player = carded(game, outing.player);
      const price = outing.started ? 0 : rest;
      const known: number[] = [];
      const runs = facing[throwingHand(player)].map(
        ({ edge, bats, weak, kind }) => edge + price + (known[kind] ??= scout.arm(player, bats, weak, outing.tired)),
      );
      // He can go two innings past his rating, but is likely to tire on the way.
      const innings = Math.max(0.5, inningsRated(game, outing) + 1 - Math.max(0, outing.innings.length - 1));
      const rate = runs.reduce((sum, each) => sum + each, 0) / runs.length;
      return { player, runs, rate, batters: outing.tired ? Infinity : innings * BATTERS_AN_INNING };
    };

    const pitchers = bench(game, side).filter(isFreshArm);
    const relievers = pitchers.filter(isReliever);
    this.bullpen = (relievers.length > 0 ? relievers : pitchers)
      .map(({ id }) => arm(freshOuting(id)))
      .sort((a, b) => a.rate - b.rate);
    const { outing } = game.clubs[side];
    this.onTheMound = outing && arm(outing);
    this.#left = battersLeft(game, otherSide(side));
    this.#pressure = side === fieldingSide(game) ? pressure(game, scout) : 1;
    this.#minimum = Math.max(1, game.setup.rules.pitcher_minimum);
    this.#owed = outing && !outing.finished_inning ? Math.max(1, this.#minimum - outing.batters) : 1;
  }

  /** The best arms take as many of the batters as they can. `staying` has faced `faced` more of them already. */
  #share(batters: number, staying: Arm, faced: number): number {
    let [runs, worst, stays] = [0, staying.rate, true];
    const take = (rate: number, most: number) => {
      const count = Math.max(0, Math.min(batters, most));
      runs += rate * count;
      batters -= count;
      worst = Math.max(worst, rate);
    };
    for (const arm of this.bullpen) {
      if (stays && staying.rate <= arm.rate) {
        take(staying.rate, staying.batters - faced);
        stays = false;
      }
      if (batters <= 0) return runs;
      if (arm !== staying) take(arm.rate, arm.batters);
    }
    if (stays) take(staying.rate, staying.batters - faced);
    return runs + batters * (worst + SPENT);
  }

  /** The runs given up from here if this man faces the next batter. Whoever he replaces is done for the day. */
  runsWith(arm: Arm): number {
    const owed = arm === this.onTheMound ? this.#owed : this.#minimum;
    let [sofar, least] = [0, Infinity];
    for (let faced = 1; faced <= Math.max(owed, Math.min(MATCHUPS, this.#left)); faced++) {
      sofar += (arm.runs[faced - 1] ?? 0) * (faced === 1 ? this.#pressure : 1);
      if (faced >= owed) least = Math.min(least, sofar + this.#share(Math.max(0, this.#left - faced), arm, faced));
    }
    return least;
  }
}
