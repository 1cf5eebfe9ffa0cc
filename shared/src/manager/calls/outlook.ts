import { battingSide } from "../../game/baseball.ts";
import type { Approach } from "../../game/play.ts";
import type { Defense, GameState } from "../../game/state.ts";
import { BASE_OUT_STATES, baseOut, INNING_OVER } from "../base-out.ts";
import { type Ending, expectation, isStillUp, runsOf, type Spread, stateAfter } from "../chain/endings.ts";
import type { Page, Playbook } from "../chain/playbook.ts";
import { meanUnder, type ReadingId, READINGS, underStrategies } from "../chain/readings.ts";
import { type Matchup, type Matchups, matchupsIn } from "./matchups.ts";
import { runValue, standings } from "./stakes.ts";

/**
 * The batting side's chance of winning from wherever the next play leaves it. The next `horizon` batters are played
 * out against this pitcher and these fielders, card against card; after them the league's table takes over.
 */
export class Outlook {
  readonly game: GameState;
  readonly book: Playbook;
  readonly state: number;
  readonly runValue: number;
  readonly #horizon: number;
  readonly #standing: (state: number, runs: number) => number;
  readonly #matchups: Matchups;
  readonly #order: Matchup[] = [];
  readonly #readings = new Map<Page, (number | undefined)[]>();
  #values: Map<number, number> | undefined;

  constructor(game: GameState, horizon: number) {
    this.game = game;
    this.state = baseOut(game);
    this.runValue = runValue(game);
    this.#horizon = horizon;
    this.#standing = standings(game);
    this.#matchups = matchupsIn(game);
    this.book = this.#matchups.book;
  }

  /** 0 is the man who is up, 1 the man on deck. */
  due(ahead: number): Matchup {
    const { slots, up } = this.game.clubs[battingSide(this.game)];
    return (this.#order[ahead] ??= this.#matchups.of(slots[(up + ahead) % slots.length]?.player ?? ""));
  }

  /** That batter's runs above the league's average, against this pitcher. */
  edge(ahead: number): number {
    return this.#matchups.edge(this.due(ahead));
  }

  /** The next play, if the batter swings at this defence. */
  swing(defense: Defense, approach: Approach): Spread {
    const { page, fielders, inPlay } = this.#matchups.setting(this.due(0), this.state, defense, approach);
    return page.swing(underStrategies(this.due(0).mix, this.book.charts, inPlay), fielders);
  }

  /**
   * What that swing is worth, by the man who is up or by one `ahead` of him. Approaches and shifts only change how
   * often each reading comes, so a reading is valued once for them all.
   */
  swingValue(defense: Defense, approach: Approach, ahead = 0): number {
    const { page, fielders, inPlay } = this.#matchups.setting(this.due(ahead), this.state, defense, approach);
    const known = this.#readings.get(page) ?? new Array<number | undefined>(READINGS);
    this.#readings.set(page, known);
    const valueOf = (id: ReadingId) => (known[id] ??= expectation(page.reading(id, fielders.gloves), this.swingWorth));
    const fromCards = meanUnder(this.due(ahead).mix, this.book.charts, inPlay, valueOf);
    const loose = page.looseChance(fielders.wildness);
    return loose > 0
      ? fromCards + loose * (expectation(page.outcome("wild_pitch"), this.swingWorth) - fromCards)
      : fromCards;
  }

  readonly worth = (code: Ending): number => this.#from(isStillUp(code) ? 0 : 1, stateAfter(code), runsOf(code));

  /** The rare swing that leaves the batter up is counted as his turn, which saves playing him out in every state. */
  readonly swingWorth = (code: Ending): number => this.#from(1, stateAfter(code), runsOf(code));

  /** By the league's table alone. */
  readonly standing = (code: Ending): number => this.#standing(stateAfter(code), runsOf(code));

  #from(ahead: number, state: number, runs: number): number {
    if (ahead >= this.#horizon) return this.#standing(state, runs);
    const key = (runs * this.#horizon + ahead) * (BASE_OUT_STATES + 1) + state;
    let value = (this.#values ??= new Map()).get(key);
    if (value === undefined) this.#values.set(key, (value = this.#playOut(ahead, state, runs)));
    return value;
  }

  #playOut(ahead: number, state: number, runs: number): number {
    const standing = this.#standing(state, runs);
    if (standing === 0 || standing === 1) return standing;
    if (state === INNING_OVER) return standing + this.#heldOver(ahead, runs);
    const { endings, chances } = this.#matchups.plainSwing(this.due(ahead), state);
    let value = 0;
    for (let at = 0; at < endings.length; at++) {
      const code = endings[at] ?? 0;
      value += (chances[at] ?? 0) * this.#from(ahead + 1, stateAfter(code), runs + runsOf(code));
    }
    return value;
  }

  /** A third out does not use up the men in view: unless that was the last inning, they lead off the next. */
  #heldOver(ahead: number, runs: number): number {
    if (this.game.inning >= this.game.setup.rules.innings) return 0;
    let edges = 0;
    for (let next = ahead; next < this.#horizon; next++) edges += this.edge(next);
    return (edges * (this.#standing(INNING_OVER, runs + 1) - this.#standing(INNING_OVER, runs - 1))) / 2;
  }
}
