import type { Ratings } from "../../cards/card.ts";
import { battingLayout, pitchingLayout } from "../../cards/layout.ts";
import { type Hand, isOutfield, isPosition, type Position, POSITIONS, type Role } from "../../game/baseball.ts";
import { battingHand, fieldingAt, hasWeakPower, throwingHand } from "../../game/ratings.ts";
import type { Game, GameState } from "../../game/state.ts";
import { EVERY_STATE } from "../base-out.ts";
import { expectation, runsOf, type Spread, stateAfter } from "../chain/endings.ts";
import type { Glove } from "../chain/glove.ts";
import { type Page, type Playbook, playbookFor } from "../chain/playbook.ts";
import { type Half, halfOf, NEUTRAL_NUMBERS, type ReadingId, readingId, settle } from "../chain/readings.ts";
import { STANDARD_RUNNING, standardFielding } from "../chain/standard-card.ts";
import { type RunModel, runExpectancy } from "../run-model.ts";
import { modelOf } from "../win-probability.ts";

/** The share of plate appearances that left-handers pitch. */
const LEFT_HANDED = 0.28;
/** The share of plate appearances that end in an uncapped hit to any one outfielder. */
const THROWING_CHANCES = 0.02;
/** Each point of a catcher's arm is one steal in twenty, at 0.6 runs and about one try in forty plate appearances. */
const RUNS_PER_CATCHERS_ARM = 0.6 / 20 / 40;

/** What men and outcomes are worth in runs a plate appearance, over all the base-out states as often as they come. */
export class Scout {
  readonly book: Playbook;
  readonly #model: RunModel;
  readonly #expected: readonly number[];
  readonly #standardGloves: readonly Glove[];
  readonly #readings: (number | undefined)[] = [];
  readonly #gloves = new Map<Glove, number>();
  readonly #halves = [new WeakMap<Half, number>(), new WeakMap<Half, number>()] as const;
  #runsPerArm: number | undefined;
  #runsPerLooseBall: number | undefined;

  constructor(book: Playbook, model: RunModel) {
    this.book = book;
    this.#model = model;
    this.#expected = EVERY_STATE.map((state) => runExpectancy(model, state));
    this.#standardGloves = POSITIONS.map((position) => {
      const { range, error } = standardFielding(position);
      return book.glove(position, range, error);
    });
  }

  #average(play: (page: Page) => Spread, running = STANDARD_RUNNING): number {
    const after = (code: number) => runsOf(code) + (this.#expected[stateAfter(code)] ?? 0);
    return this.#model.visits.reduce((sum, share, state) => {
      return (
        sum + share * (expectation(play(this.book.plainPage(state, running)), after) - (this.#expected[state] ?? 0))
      );
    }, 0);
  }

  reading(id: ReadingId): number {
    return (this.#readings[id] ??= this.#average((page) => page.reading(id, this.#standardGloves)));
  }

  #half(half: Half, weak: boolean): number {
    const known = this.#halves[weak ? 1 : 0];
    let runs = known.get(half);
    if (runs === undefined) {
      const { readings, shares } = settle(half, NEUTRAL_NUMBERS, weak);
      known.set(half, (runs = readings.reduce((sum, id, at) => sum + this.reading(id) * (shares[at] ?? 0), 0)));
    }
    return runs;
  }

  /** From the rolls that land on his own card: against one hand, or against the usual mix. */
  bat(batter: Ratings, vs?: Hand): number {
    if (vs) return this.#half(halfOf(battingLayout(batter, vs)), false);
    return LEFT_HANDED * this.bat(batter, "L") + (1 - LEFT_HANDED) * this.bat(batter, "R");
  }

  /** From the rolls that land on the pitcher's card. `weak` is the batter's power. */
  arm(pitcher: Ratings, bats: Hand, weak: boolean, tired: boolean): number {
    return this.#half(halfOf(pitchingLayout(pitcher, bats), tired), weak);
  }

  /** From both cards. Zero is the league's average. */
  matchup(batter: Ratings, pitcher: Ratings, tired: boolean): number {
    const throws = throwingHand(pitcher);
    return (
      this.bat(batter, throws) + this.arm(pitcher, battingHand(batter, pitcher), hasWeakPower(batter, throws), tired)
    );
  }

  #xCheck(position: Position, glove: Glove): number {
    let runs = this.#gloves.get(glove);
    if (runs === undefined) this.#gloves.set(glove, (runs = this.#average((page) => page.xCheck(position, glove))));
    return runs;
  }

  /** The runs that he gives up in that role, beyond an ordinary fielder's. */
  glove(game: Game, player: string, role: Role): number {
    if (!isPosition(role)) return 0;
    const [own, usual] = [fieldingAt(game, player, role), standardFielding(role)];
    const glove = this.book.glove(role, own.range ?? usual.range, own.error ?? usual.error);
    const fielded = this.#xCheck(role, glove) - this.#xCheck(role, this.book.glove(role, usual.range, usual.error));
    const runs = (fielded * this.book.charts.x_chances[role]) / 216;
    if (isOutfield(role)) return runs + (own.arm ?? 0) * this.#armValue();
    if (role !== "C") return runs;
    this.#runsPerLooseBall ??= this.#average((page) => page.outcome("passed_ball"));
    const passedBalls = ((own.pb ?? usual.pb) - usual.pb) / 400;
    return runs + (own.arm ?? 0) * RUNS_PER_CATCHERS_ARM + passedBalls * this.#runsPerLooseBall;
  }

  /** A point of arm is a point of every runner's speed. */
  #armValue(): number {
    if (this.#runsPerArm !== undefined) return this.#runsPerArm;
    const single = (page: Page) => page.reading(readingId("single_uncapped"), []);
    const overFourPoints = this.#average(single, STANDARD_RUNNING + 2) - this.#average(single, STANDARD_RUNNING - 2);
    return (this.#runsPerArm = (THROWING_CHANCES * overFourPoints) / 4);
  }
}

const scouts = new WeakMap<RunModel, Scout>();

export function scoutFor({ setup }: GameState): Scout {
  const [model, book] = [modelOf(setup), playbookFor(setup.charts)];
  let scout = scouts.get(model);
  if (scout?.book !== book) scouts.set(model, (scout = new Scout(book, model)));
  return scout;
}
