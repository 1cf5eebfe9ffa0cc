import {
  type Bases,
  battingSide,
  type BySide,
  fieldingSide,
  type Half,
  type Role,
  type Side,
  SIDES,
} from "../game/baseball.ts";
import type { EventOf, GameEvent, PlayEvent, ScoringEvent, SubstitutionEvent } from "../game/event.ts";
import { standingEvents } from "../game/log.ts";
import { outsOn } from "../game/play.ts";
import type { PublicSetup } from "../game/setup.ts";
import { type Defense, STRAIGHT_UP } from "../game/state.ts";
import { batterMove, type PlayInContext, scores } from "./credits.ts";
import { markEarnedRuns } from "./earned-runs.ts";
import { type Alignment, LineupCard } from "./lineup-card.ts";
import { handDownResponsibility, type Trip, type Trips } from "./trips.ts";

/** A play, with all that the scorer knew when it began. */
export interface ScoredPlay extends PlayInContext {
  play: PlayEvent;
  score: BySide<number>;
  /** The batter, if his turn ended, and the men on first, second and third. */
  trips: Trips;
  /** In the order in which they crossed the plate. */
  runs: readonly Trip[];
  fielders: Alignment;
  defense: Defense;
  pitcher_tired: boolean;
  batting_order: number;
  batter_position: Role;
}

export interface HalfInning {
  inning: number;
  half: Half;
  /** The extra-inning runner. */
  placed: Trip | null;
  plays: ScoredPlay[];
  runs: number;
  outs: number;
}

/** The standing events of a game, written up. Box scores, rows and exports are all read from this. */
export interface Scorebook {
  setup: PublicSetup;
  halves: readonly HalfInning[];
  lineups: BySide<LineupCard>;
  score: BySide<number>;
  ended: EventOf<"game_ended"> | null;
  corrections: readonly ScoringEvent[];
}

class Scorer implements Scorebook {
  readonly setup: PublicSetup;
  readonly halves: HalfInning[] = [];
  readonly lineups = { away: new LineupCard("away"), home: new LineupCard("home") };
  readonly corrections: ScoringEvent[] = [];
  score = { away: 0, home: 0 };
  ended: Scorebook["ended"] = null;

  #onBase: (Trip | null)[] = [null, null, null, null];
  #defense = { away: STRAIGHT_UP, home: STRAIGHT_UP };
  #plays = 0;

  constructor(setup: PublicSetup) {
    this.setup = setup;
  }

  enter(event: GameEvent): void {
    const half = this.halves.at(-1);
    switch (event.type) {
      case "game_started":
        for (const side of SIDES) this.lineups[side].start(event.lineups[side]);
        break;
      case "half_inning_started":
        this.#startHalf(event);
        break;
      case "defense_set":
        if (half) this.#defense[fieldingSide(half)] = event.defense;
        break;
      case "substitution":
        this.#substitute(event, half?.inning ?? 1);
        break;
      case "pitcher_tired":
        this.lineups[event.side].tire();
        break;
      case "play":
        if (half) this.#play(event, half);
        break;
      case "game_ended":
        this.ended = event;
        // A game that is given up between halves never began the next one.
        if (half?.plays.length === 0) this.halves.pop();
        break;
      case "scoring_corrected":
        this.corrections.push(event);
    }
  }

  #startHalf({ inning, half, runner }: EventOf<"half_inning_started">): void {
    // His pitcher is whoever throws the inning's first pitch, which is not yet known.
    const placed = runner === null ? null : { player: runner, pitcher: "", scored: false, earned: false };
    this.#onBase = [null, null, placed, null];
    this.halves.push({ inning, half, placed, plays: [], runs: 0, outs: 0 });
  }

  #substitute(event: SubstitutionEvent, inning: number): void {
    this.lineups[event.side].substitute(event, inning, this.#plays);
    for (const trip of this.#onBase) if (trip?.player === event.replaced && event.order) trip.player = event.player;
  }

  #play(play: PlayEvent, half: HalfInning): void {
    const [batting, fielding]: [Side, Side] = [battingSide(half), fieldingSide(half)];
    const trips = this.#onBase;
    if (half.placed && half.plays.length === 0) half.placed.pitcher = play.pitcher;
    if (batterMove(play)) trips[0] = { player: play.batter, pitcher: play.pitcher, scored: false, earned: false };
    const bases: Bases = [trips[1]?.player ?? null, trips[2]?.player ?? null, trips[3]?.player ?? null];
    handDownResponsibility(play, bases, trips);

    const runs: Trip[] = [];
    const after = [null, trips[1] ?? null, trips[2] ?? null, trips[3] ?? null];
    for (const move of play.moves) after[move.from] = null;
    for (const move of play.moves) {
      const trip = trips[move.from];
      if (!trip || move.out) continue;
      trip.scored = scores(move);
      if (trip.scored) runs.push(trip);
      else after[move.to] = trip;
    }

    const slot = this.lineups[batting].slotOf(play.batter);
    half.plays.push({
      play,
      outs: half.outs,
      bases,
      score: this.score,
      trips,
      runs,
      fielders: this.lineups[fielding].alignment,
      defense: this.#defense[fielding],
      pitcher_tired: this.lineups[fielding].isPitcherTired,
      batting_order: slot?.order ?? 0,
      batter_position: slot?.position ?? "PH",
    });
    half.outs += outsOn(play);
    half.runs += runs.length;
    if (runs.length > 0) this.score = { ...this.score, [batting]: this.score[batting] + runs.length };
    this.#onBase = after;
    this.#plays = play.number;
  }
}

/** Scores a game, finished or not, from its whole log. Events are all that it reads. */
export function scoreGame(setup: PublicSetup, log: readonly GameEvent[]): Scorebook {
  const scorer = new Scorer(setup);
  for (const event of standingEvents(log)) scorer.enter(event);
  markEarnedRuns(scorer);
  return scorer;
}

export const playsOf = (book: Scorebook): ScoredPlay[] => book.halves.flatMap((half) => half.plays);
