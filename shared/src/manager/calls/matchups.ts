import type { Strategy } from "../../charts/schema.ts";
import { fieldingSide, POSITIONS } from "../../game/baseball.ts";
import { fielderAt, pitcherOf } from "../../game/club.ts";
import type { Approach } from "../../game/play.ts";
import { isPlayingIn } from "../../game/plays/positioning.ts";
import { strategies } from "../../game/plays/swing.ts";
import { battingHand, fieldingAt } from "../../game/ratings.ts";
import type { Participant } from "../../game/setup.ts";
import { type Club, type Defense, type GameState, STRAIGHT_UP } from "../../game/state.ts";
import type { Spread } from "../chain/endings.ts";
import { type Fielders, type Page, type Playbook, playbookFor } from "../chain/playbook.ts";
import { matchup, type Mix } from "../chain/readings.ts";
import { carded, STANDARD_RUNNING, standardFielding } from "../chain/standard-card.ts";
import { scoutFor } from "./scout.ts";

/** One batter against the pitcher. */
export interface Matchup {
  batter: Participant;
  mix: Mix;
  /** By base-out state: the next play, if he swings away at a defence that is straight up. */
  plain: (Spread | undefined)[];
  edge?: number;
}

/** A pitcher and his fielders, and what is known so far of each batter against them. */
export class Matchups {
  readonly book: Playbook;
  readonly tired: boolean;
  readonly #game: GameState;
  readonly #pitcher: Participant;
  readonly #fielders: Partial<Record<Defense["infield_depth"], Fielders>> = {};
  readonly #batters = new Map<string, Matchup>();

  constructor(game: GameState) {
    this.book = playbookFor(game.setup.charts);
    this.tired = game.clubs[fieldingSide(game)].outing?.tired ?? false;
    this.#game = game;
    this.#pitcher = carded(game, pitcherOf(game));
  }

  #fieldersFor(defense: Defense): Fielders {
    const known = this.#fielders[defense.infield_depth];
    if (known) return known;
    const game = this.#game;
    const ratings = POSITIONS.map((position) => {
      const fielder = fielderAt(game.clubs[fieldingSide(game)], position);
      return fielder === null ? {} : fieldingAt(game, fielder, position);
    });
    const pb = ratings[POSITIONS.indexOf("C")]?.pb ?? 0;
    const gloves = POSITIONS.map((position, at) => {
      const { range = 3, error = game.setup.resolution === "auto" ? 0 : standardFielding(position).error } =
        ratings[at] ?? {};
      return this.book.glove(
        position,
        Math.min(5, range + Number(isPlayingIn(defense, position))),
        error,
        position === "C" ? pb : 0,
      );
    });
    const wildness = (this.#pitcher.wild_pitch ?? 0) + pb;
    return (this.#fielders[defense.infield_depth] = { gloves, wildness });
  }

  of(player: string): Matchup {
    let known = this.#batters.get(player);
    if (known) return known;
    const batter = carded(this.#game, player);
    known = { batter, mix: matchup(batter, this.#pitcher, this.tired, this.#game.setup.park), plain: [] };
    this.#batters.set(player, known);
    return known;
  }

  /** His runs above the league's average. */
  edge(at: Matchup): number {
    return (at.edge ??= scoutFor(this.#game).matchup(at.batter, this.#pitcher, this.tired));
  }

  plainSwing(at: Matchup, state: number): Spread {
    return (at.plain[state] ??= this.book.plainPage(state).swing(at.mix, this.#fieldersFor(STRAIGHT_UP)));
  }

  /** What a swing by this batter at this defence is read against. */
  setting(
    at: Matchup,
    state: number,
    defense: Defense,
    approach: Approach,
  ): { page: Page; fielders: Fielders; inPlay: Strategy[] } {
    const bats = battingHand(at.batter, this.#pitcher);
    const held = defense.hold_runners.reduce((bits, base) => bits | (1 << (base - 1)), 0) & state;
    const page = this.book.page({ state, infield_depth: defense.infield_depth, held, bats, running: STANDARD_RUNNING });
    return { page, fielders: this.#fieldersFor(defense), inPlay: strategies(defense, approach, bats) };
  }
}

/** Only a substitution makes new slots. */
const bySlots = new WeakMap<Club["slots"], Matchups>();

export function matchupsIn(game: GameState): Matchups {
  // In a manual game a rating may be read off a card at any time.
  if (game.setup.resolution === "manual") return new Matchups(game);
  const { slots, outing } = game.clubs[fieldingSide(game)];
  let known = bySlots.get(slots);
  if (!known || known.tired !== outing?.tired) bySlots.set(slots, (known = new Matchups(game)));
  return known;
}
