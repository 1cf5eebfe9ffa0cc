import { battingHand, throwingHand } from "../../game/ratings.ts";
import { participant } from "../../game/setup.ts";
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

/** Runs that an event is worth over an out. Rough figures will do: luck averages zero whatever its weights. */
const RUNS: Line = { single: 0.75, double: 1.05, triple: 1.35, homerun: 1.7, walk: 0.6, hbp: 0.6, strikeout: 0 };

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

/**
 * How many more of each event the dice found on the cards than those cards promised. Taking it off a trial's totals
 * leaves what the rules and the manager did, so a few hundred games measure as well as several seasons.
 */
export class Luck {
  readonly events = lineOf(() => 0);

  add({ setup, log }: PlayedGame): void {
    for (const play of log) {
      if (play.type !== "play") continue;
      const read = play.trail.find((step) => step.step === "card");
      if (!read) continue;
      const [batter, pitcher] = [participant(setup, play.batter), participant(setup, play.pitcher)];
      const bats = battingHand(batter, pitcher);
      const sides = [
        battingCard(batter)[throwingHand(pitcher) === "L" ? "vs_l" : "vs_r"],
        pitchingCard(pitcher)[bats === "L" ? "vs_l" : "vs_r"],
      ];
      for (const side of sides) {
        const line = outrightChances(side);
        for (const event of EVENTS) this.events[event] -= line[event] / 216;
        this.events.homerun -= ((side.chances.bp_homerun ?? 0) * (setup.park?.homerun[bats] ?? 0)) / 20 / 216;
        this.events.single -= ((side.chances.bp_single ?? 0) * (setup.park?.single[bats] ?? 0)) / 20 / 216;
      }
      const found = EVENT_OF[read.outcome.startsWith("bp_") ? (play.ballpark ?? read.outcome) : read.outcome];
      if (found) this.events[found]++;
    }
  }
}

export const runValue = (events: Line): number => sum(EVENTS, (event) => RUNS[event] * events[event]);
