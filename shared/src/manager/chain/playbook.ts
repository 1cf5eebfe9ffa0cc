import type { Charts } from "../../charts/schema.ts";
import type { Roll } from "../../dice/roll.ts";
import { type Position, POSITIONS } from "../../game/baseball.ts";
import { byContent } from "../../game/by-content.ts";
import { playOutcome } from "../../game/plays/outcome.ts";
import type { Outcome } from "../../cards/outcome.ts";
import type { Answer } from "../../game/question.ts";
import { type GameState, INFIELD_DEPTHS } from "../../game/state.ts";
import { runExpectancy } from "../run-model.ts";
import { STANDARD_MODEL } from "../win-probability.ts";
import { blend, type Ending, runsOf, type Spread, stateAfter } from "./endings.ts";
import { explore, ofRule, type Rule } from "./explore.ts";
import { chartedGlove, GETS_AWAY, type Glove } from "./glove.ts";
import { probeGame, type Stance } from "./probe.ts";
import { locationOf, type Mix, outcomeOf, type ReadingId } from "./readings.ts";
import { STANDARD_RUNNING } from "./standard-card.ts";

/** Within a charted play, runners go and fielders throw for the most runs in the standard environment. */
export const inRuns = (code: Ending): number => runsOf(code) + runExpectancy(STANDARD_MODEL, stateAfter(code));

/** The result is entered, so the roll only has to be there. */
const X_CHECK_ROLL: Roll = { n: 0, kind: "x_check", dice: [20, 3, 3, 4] };

/** Who is in the field: a glove for each position in the scorer's order, and `wild_pitch` and `pb` together. */
export interface Fielders {
  gloves: readonly Glove[];
  wildness: number;
}

/** What every outcome does in one stance. The engine is asked about each once, when it is first needed. */
export class Page {
  readonly #game: GameState;
  readonly #hasRunners: boolean;
  /** Null for an X-check, which depends on the fielder. */
  readonly #readings: (Spread | null | undefined)[] = [];
  readonly #entered = new Map<string, Spread>();
  readonly #gloves = new Map<Glove, Spread>();

  constructor(charts: Charts, stance: Stance) {
    this.#game = probeGame(charts, stance);
    this.#hasRunners = this.#game.bases.some((runner) => runner !== null);
  }

  #play(outcome: Outcome, location: Position, rolls: Roll[] = [], answers: Answer[] = []): Spread {
    const rule: Rule = (at) => {
      at.location = location;
      return playOutcome(at, outcome);
    };
    return explore(ofRule(this.#game, rule, inRuns), rolls, answers);
  }

  /** An outcome that needs no location, such as a walk or a wild pitch. */
  outcome(outcome: Outcome): Spread {
    return this.#entered.get(outcome) ?? this.#keep(outcome, this.#play(outcome, "CF"));
  }

  #keep(key: string, spread: Spread): Spread {
    this.#entered.set(key, spread);
    return spread;
  }

  xCheck(position: Position, glove: Glove): Spread {
    let spread = this.#gloves.get(glove);
    if (spread) return spread;
    const results = [...glove.keys()].map((result) => {
      if (result === GETS_AWAY && this.#hasRunners) return this.outcome("passed_ball");
      const value = result === GETS_AWAY ? "FO" : result;
      const key = `${position} ${value}`;
      const entry: Answer = { question: "x_check_result", by: "home", value };
      return this.#entered.get(key) ?? this.#keep(key, this.#play("x_check", position, [X_CHECK_ROLL], [entry]));
    });
    this.#gloves.set(glove, (spread = blend(results, [...glove.values()])));
    return spread;
  }

  reading(id: ReadingId, gloves: Fielders["gloves"]): Spread {
    let spread = this.#readings[id];
    if (spread === undefined) {
      spread = this.#readings[id] = outcomeOf(id) === "x_check" ? null : this.#play(outcomeOf(id), locationOf(id));
    }
    return spread ?? this.xCheck(locationOf(id), gloves[id % POSITIONS.length] ?? new Map());
  }

  /** Two faces of the chaos d20 are checks, and after one that fails the batter rolls again. */
  looseChance(wildness: number): number {
    return this.#hasRunners ? wildness / 400 / (0.9 + wildness / 400) : 0;
  }

  /** The next play when the batter swings away: a ball that gets loose, or else what the cards say. */
  swing({ readings, shares }: Mix, { gloves, wildness }: Fielders): Spread {
    const loose = this.looseChance(wildness);
    const spreads = new Array<Spread>(readings.length);
    for (let at = 0; at < readings.length; at++) spreads[at] = this.reading(readings[at] ?? 0, gloves);
    const fromCards = blend(spreads, shares);
    return loose > 0 ? blend([fromCards, this.outcome("wild_pitch")], [1 - loose, loose]) : fromCards;
  }
}

/** Everything that the model has learnt from the engine about one set of charts. */
export class Playbook {
  readonly charts: Charts;
  readonly #pages = new Map<number, Page>();
  readonly #gloves = new Map<number, Glove>();
  readonly #calls = new Map<string, Spread>();

  constructor(charts: Charts) {
    this.charts = charts;
  }

  page(stance: Stance): Page {
    const { state, infield_depth, held, bats, running } = stance;
    // The batter's hand only says which middle infielder holds a runner.
    const hand = Number(held > 0 && bats === "L");
    const key = (((running * 3 + INFIELD_DEPTHS.indexOf(infield_depth)) * 8 + held) * 2 + hand) * 24 + state;
    let page = this.#pages.get(key);
    if (!page) this.#pages.set(key, (page = new Page(this.charts, stance)));
    return page;
  }

  /** Normal depth, with nobody held. */
  plainPage(state: number, running = STANDARD_RUNNING): Page {
    return this.page({ state, infield_depth: "normal", held: 0, bats: "R", running });
  }

  glove(position: Position, range: number, error: number, pb = 0): Glove {
    const key = ((pb * 100 + error) * 6 + range) * POSITIONS.length + POSITIONS.indexOf(position);
    let glove = this.#gloves.get(key);
    if (!glove) this.#gloves.set(key, (glove = chartedGlove(this.charts, position, range, error, pb)));
    return glove;
  }

  /** A play that is read from a chart in place of the cards. `key` names all that it depends on. */
  call(key: string, game: GameState, rule: Rule): Spread {
    let spread = this.#calls.get(key);
    if (spread) return spread;
    // Before any inning, so that what is kept holds no walk-off.
    this.#calls.set(key, (spread = explore(ofRule({ ...game, inning: 0 }, rule, inRuns))));
    return spread;
  }
}

/** A Worker serves a few leagues at most. */
const MOST_PLAYBOOKS = 4;

export const playbookFor = byContent(MOST_PLAYBOOKS, (charts: Charts) => new Playbook(charts));
