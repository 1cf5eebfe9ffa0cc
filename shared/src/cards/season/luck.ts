import type { PlayEvent } from "../../game/event.ts";
import { battingHand, throwingHand } from "../../game/ratings.ts";
import { participant } from "../../game/setup.ts";
import { EVERY_STATE, outsIn, RUNNER_ON_SECOND } from "../../manager/base-out.ts";
import { runExpectancy, type RunModel } from "../../manager/run-model.ts";
import type { PlayedGame } from "../../simulation/season.ts";
import type { CardSide } from "../card.ts";
import { battingCard, pitchingCard } from "../hitting-cards.ts";
import { OUTCOME_OF } from "../layout.ts";
import { type BattingEvent, EVENTS, type Line, lineOf } from "../make-side.ts";
import { CHANCES, type Outcome } from "../outcome.ts";
import { sum } from "./season.ts";

// prettier-ignore
const EVENT_OF: Partial<Record<Outcome, BattingEvent>> = {
  single_1: "single", single_2: "single", single_uncapped: "single", bp_single: "single",
  double_2: "double", double_3: "double", double_uncapped: "double", triple: "triple",
  homerun: "homerun", bp_homerun: "homerun", walk: "walk", hbp: "hbp", strikeout: "strikeout",
};

const outright = new WeakMap<CardSide, Line>();

/** A side's chances of each event, leaving out its ballpark chances. */
function outrightChances(side: CardSide): Line {
  let line = outright.get(side);
  if (!line) {
    const counts = (event: BattingEvent) =>
      CHANCES.filter((chance) => !chance.startsWith("bp_") && EVENT_OF[OUTCOME_OF[chance]] === event);
    outright.set(side, (line = lineOf((event) => sum(counts(event), (chance) => side.chances[chance] ?? 0))));
  }
  return line;
}

/** The cards' chance of each event in one plate appearance. */
function promised({ setup }: PlayedGame, play: PlayEvent): Line {
  const [batter, pitcher] = [participant(setup, play.batter), participant(setup, play.pitcher)];
  const bats = battingHand(batter, pitcher);
  const batting = battingCard(batter)[throwingHand(pitcher) === "L" ? "vs_l" : "vs_r"];
  const pitching = pitchingCard(pitcher)[bats === "L" ? "vs_l" : "vs_r"];
  const [own, theirs] = [outrightChances(batting), outrightChances(pitching)];
  const inPark = (hit: "homerun" | "single") =>
    (((batting.chances[`bp_${hit}`] ?? 0) + (pitching.chances[`bp_${hit}`] ?? 0)) * (setup.park?.[hit][bats] ?? 0)) /
    20;
  return lineOf(
    (event) => (own[event] + theirs[event] + (event === "homerun" || event === "single" ? inPark(event) : 0)) / 216,
  );
}

/** For each base-out state, about how many runs each event is worth over an out. Luck averages zero whatever its weights. */
function runsByState(model: RunModel): Line[] {
  return EVERY_STATE.map((state) => {
    const [outs, bases] = [outsIn(state), state & 7];
    const out = outs === 2 ? 0 : runExpectancy(model, state + 8);
    /** `moved` has a bit for each man, and those past third have scored. */
    const worth = (moved: number) =>
      sum([8, 16, 32, 64], (bit) => Number((moved & bit) > 0)) + runExpectancy(model, outs * 8 + (moved & 7)) - out;
    const hit = (batter: number, runners: number) => worth((bases << runners) | (1 << (batter - 1)));
    const walk = worth(bases | (bases + 1));
    return {
      single: (hit(1, 1) + hit(1, 2)) / 2,
      double: (hit(2, 2) + hit(2, 3)) / 2,
      triple: hit(3, 3),
      homerun: hit(4, 4),
      walk,
      hbp: walk,
      strikeout: 0,
    };
  });
}

function basesAfter(bases: number, { moves }: PlayEvent): number {
  const left = moves.reduce((bits, move) => bits & ~((1 << move.from) >> 1), bases);
  return moves.reduce((bits, move) => (move.out || move.to > 3 ? bits : bits | ((1 << move.to) >> 1)), left);
}

/**
 * How many more of each event the dice found on the cards than those cards promised, and the runs that this was worth
 * where it fell. Taking it off a trial's totals leaves what the rules and the manager did, with far less noise.
 */
export class Luck {
  readonly events = lineOf(() => 0);
  runs = 0;
  readonly #worth: Line[];

  constructor(model: RunModel) {
    this.#worth = runsByState(model);
  }

  add(game: PlayedGame): void {
    let bases = 0;
    for (const play of game.log) {
      if (play.type === "half_inning_started") bases = play.runner ? RUNNER_ON_SECOND : 0;
      if (play.type !== "play") continue;
      const read = play.trail.find((step) => step.step === "card");
      if (read) {
        const found = EVENT_OF[read.outcome.startsWith("bp_") ? (play.ballpark ?? read.outcome) : read.outcome];
        const [chances, worth] = [promised(game, play), this.#worth[play.outs_before * 8 + bases]];
        for (const event of EVENTS) {
          const surprise = Number(event === found) - chances[event];
          this.events[event] += surprise;
          this.runs += surprise * (worth?.[event] ?? 0);
        }
      }
      bases = basesAfter(bases, play);
    }
  }
}
