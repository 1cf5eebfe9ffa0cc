import { battingSide, fieldingSide, POSITIONS } from "../../game/baseball.ts";
import { fielderAt, pitcherOf } from "../../game/club.ts";
import type { Approach } from "../../game/play.ts";
import { isPlayingIn } from "../../game/plays/positioning.ts";
import { strategies } from "../../game/plays/swing.ts";
import { battingHand, fieldingAt } from "../../game/ratings.ts";
import type { Participant } from "../../game/setup.ts";
import { type Club, type Defense, type GameState, STRAIGHT_UP } from "../../game/state.ts";
import { BASE_OUT_STATES, baseOut, INNING_OVER } from "../base-out.ts";
import { type Ending, expectation, isStillUp, runsOf, type Spread, stateAfter } from "../chain/endings.ts";
import { type Fielders, type Playbook, playbookFor } from "../chain/playbook.ts";
import { matchup, type Mix, underStrategies } from "../chain/readings.ts";
import { carded, STANDARD_RUNNING, standardFielding } from "../chain/standard-card.ts";
import { scoutFor } from "./scout.ts";
import { runValue, standings } from "./stakes.ts";

type ByDepth = Partial<Record<Defense["infield_depth"], Fielders>>;

/** Only a substitution makes new slots. */
const fieldersBySlots = new WeakMap<Club["slots"], ByDepth>();

function fieldersOf(game: GameState, book: Playbook, defense: Defense): Fielders {
  const club = game.clubs[fieldingSide(game)];
  const isAutomatic = game.setup.resolution === "auto";
  // In a manual game a rating may be read off a card at any time.
  const known = (isAutomatic && fieldersBySlots.get(club.slots)) || {};
  const found = known[defense.infield_depth];
  if (found) return found;

  const ratings = POSITIONS.map((position) => {
    const fielder = fielderAt(club, position);
    return fielder === null ? {} : fieldingAt(game, fielder, position);
  });
  const gloves = POSITIONS.map((position, at) => {
    const { range = 3, error = isAutomatic ? 0 : standardFielding(position).error } = ratings[at] ?? {};
    return book.glove(position, Math.min(5, range + Number(isPlayingIn(defense, position))), error);
  });
  fieldersBySlots.set(club.slots, known);
  const wildness = (carded(game, pitcherOf(game)).wild_pitch ?? 0) + (ratings[1]?.pb ?? 0);
  return (known[defense.infield_depth] = { gloves, wildness });
}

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
  readonly #pitcher: Participant;
  readonly #tired: boolean;
  readonly #mixes: Mix[] = [];
  readonly #spreads = new Map<number, Spread>();
  readonly #values = new Map<number, number>();
  readonly #heldOver: number[] = [];

  constructor(game: GameState, horizon: number) {
    this.game = game;
    this.book = playbookFor(game.setup.charts);
    this.state = baseOut(game);
    this.runValue = runValue(game);
    this.#horizon = horizon;
    this.#standing = standings(game);
    this.#pitcher = carded(game, pitcherOf(game));
    this.#tired = game.clubs[fieldingSide(game)].outing?.tired ?? false;
  }

  /** 0 is the man who is up, 1 the man on deck. */
  batter(ahead: number): Participant {
    const { slots, up } = this.game.clubs[battingSide(this.game)];
    return carded(this.game, slots[(up + ahead) % slots.length]?.player ?? "");
  }

  /** That batter's runs above the league's average, against this pitcher. */
  edge(ahead: number): number {
    return scoutFor(this.game).matchup(this.batter(ahead), this.#pitcher, this.#tired);
  }

  mix(ahead: number): Mix {
    return (this.#mixes[ahead] ??= matchup(this.batter(ahead), this.#pitcher, this.#tired, this.game.setup.park));
  }

  /** The next play, if that batter swings now at this defence. */
  swing(defense: Defense, approach: Approach, ahead = 0): Spread {
    const bats = battingHand(this.batter(ahead), this.#pitcher);
    const held = defense.hold_runners.reduce((bits, base) => bits | (1 << (base - 1)), 0) & this.state;
    const { infield_depth } = defense;
    const page = this.book.page({ state: this.state, infield_depth, held, bats, running: STANDARD_RUNNING });
    const mix = underStrategies(this.mix(ahead), this.book.charts, strategies(defense, approach, bats));
    return page.swing(mix, fieldersOf(this.game, this.book, defense));
  }

  readonly worth = (code: Ending): number => this.#from(isStillUp(code) ? 0 : 1, stateAfter(code), runsOf(code));

  /** The rare swing that leaves the batter up is counted as his turn, which saves playing him out in every state. */
  readonly swingWorth = (code: Ending): number => this.#from(1, stateAfter(code), runsOf(code));

  /** By the league's table alone. */
  readonly standing = (code: Ending): number => this.#standing(stateAfter(code), runsOf(code));

  #from(ahead: number, state: number, runs: number): number {
    const standing = this.#standing(state, runs);
    if (ahead >= this.#horizon || standing === 0 || standing === 1) return standing;
    if (state === INNING_OVER) return standing + this.#stillToBat(ahead) * this.#laterRunValue(runs);

    const place = ahead * BASE_OUT_STATES + state;
    const key = runs * this.#horizon * BASE_OUT_STATES + place;
    let value = this.#values.get(key);
    if (value !== undefined) return value;
    let spread = this.#spreads.get(place);
    if (!spread) {
      spread = this.book.plainPage(state).swing(this.mix(ahead), fieldersOf(this.game, this.book, STRAIGHT_UP));
      this.#spreads.set(place, spread);
    }
    value = expectation(spread, (code) => this.#from(ahead + 1, stateAfter(code), runs + runsOf(code)));
    this.#values.set(key, value);
    return value;
  }

  /** A third out does not use up the men in view: they lead off the next inning. These are their runs above average. */
  #stillToBat(ahead: number): number {
    if (ahead >= this.#horizon) return 0;
    return (this.#heldOver[ahead] ??= this.edge(ahead) + this.#stillToBat(ahead + 1));
  }

  /** After the last scheduled inning there is another only in a tie, where a run is worth less than this would say. */
  #laterRunValue(runs: number): number {
    const isLastTurn = this.game.inning >= this.game.setup.rules.innings;
    return isLastTurn ? 0 : (this.#standing(INNING_OVER, runs + 1) - this.#standing(INNING_OVER, runs - 1)) / 2;
  }
}
