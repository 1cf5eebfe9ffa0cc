import { apply } from "../../game/apply.ts";
import { battingSide, type BySide, fieldingSide, type Side, SIDES } from "../../game/baseball.ts";
import type { EventOf, GameEvent } from "../../game/event.ts";
import type { Action } from "../../game/play.ts";
import type { GameSetup } from "../../game/setup.ts";
import { type GameState, type LineupEntry, newGame } from "../../game/state.ts";
import type { Spot } from "../../protocol/review.ts";
import { isRunningDecision } from "../calls/question.ts";
import { standings } from "../calls/stakes.ts";
import { certainly, type Ending, expectation, runsOf, type Spread, stateAfter } from "../chain/endings.ts";
import { endingOf } from "../chain/explore.ts";
import { runExpectancy } from "../run-model.ts";
import { spotOf } from "../win-curve.ts";
import { modelOf } from "../win-probability.ts";
import { judgeChanges, judgeLineup } from "./judge-men.ts";
import { isReady, judgeCall, judgeChoice, judgeDefense, type Judgement } from "./judge.ts";

export type Entry = Judgement & { spot: Spot };

/** One roll against its expectation, for the side at bat. */
export interface Luck {
  /** Null for a runner who rolled for his jump and stayed. */
  play: number | null;
  side: Side;
  wins: number;
  runs: number;
}

type Rolled = EventOf<"play" | "play_pending" | "no_play">;

function actionOf(game: GameState, event: Rolled): Action {
  if (event.type === "no_play") return { type: "steal", bases: [game.bases.indexOf(event.runner) + 2] };
  return event.type === "play" ? event.action : event.pending.action;
}

/** Goes through a game's standing events, and keeps every decision's worth and every roll's luck. */
export class Ledger {
  readonly decisions: Entry[] = [];
  readonly rolls: Luck[] = [];
  game: GameState;

  /** The substitutions that one side is making as one, and the game before them. */
  #changing: { before: GameState; side: Side; changes: LineupEntry[] } | null = null;
  /** The sides that have made a change since the last play, and so have not passed one up. */
  #changed: BySide<boolean> = { away: false, home: false };
  /** Where the play under way could end, and the win probability that the batting side has since lost by choices. */
  #underWay: { spread: Spread; squandered: number } | null = null;

  constructor(setup: GameSetup, events: readonly GameEvent[]) {
    this.game = newGame(setup);
    for (const event of events) {
      if (event.type !== "substitution" || event.side !== this.#changing?.side) this.#closeChanges();
      this.#read(event);
      this.game = apply(this.game, event);
    }
    this.#closeChanges();
  }

  #note(judged: Judgement | null, spot = spotOf(this.game)): void {
    if (judged) this.decisions.push({ ...judged, spot });
  }

  #closeChanges(): void {
    if (!this.#changing) return;
    const { before, side, changes } = this.#changing;
    this.#changing = null;
    this.#changed[side] = true;
    const isFacingNobody = side === battingSide(before) && !isReady(before);
    if (!isFacingNobody) this.#note(judgeChanges(before, side, changes));
  }

  #notePassedUp(side: Side): void {
    if (!this.#changed[side]) this.#note(judgeChanges(this.game, side, []));
    this.#changed[side] = true;
  }

  #read(event: GameEvent): void {
    const { game } = this;
    switch (event.type) {
      case "game_started":
        for (const side of SIDES)
          this.#note(judgeLineup(game, side, event.lineups[side]), { ...spotOf(game), play: 0 });
        return;
      case "substitution":
        this.#changing ??= { before: game, side: event.side, changes: [] };
        this.#changing.changes.push({ player: event.player, order: event.order, position: event.position });
        return;
      case "defense_set":
        this.#notePassedUp(fieldingSide(game));
        return this.#note(judgeDefense(game, event.defense));
      case "play":
      case "play_pending":
      case "no_play":
        if (game.pending) this.#readAnswer(event);
        else this.#begin(actionOf(game, event));
        if (event.type !== "play_pending") this.#finish(event);
    }
  }

  #begin(action: Action): void {
    const { game } = this;
    if (!isReady(game) || action.type === "recorded") return;
    if (action.type === "intentional_walk") return this.#note(judgeDefense(game, null));
    this.#notePassedUp(battingSide(game));
    const { judged, spread } = judgeCall(game, action);
    this.#note(judged);
    this.#underWay = spread ? { spread, squandered: 0 } : null;
  }

  #readAnswer(event: Rolled): void {
    const { game } = this;
    if (!game.pending || !isRunningDecision(game.pending)) return;
    const answers =
      event.type === "play_pending" ? event.pending.answers : event.type === "play" ? event.answers : undefined;
    // A runner with no lead who stays makes no play, and his answer goes unrecorded.
    const choice = event.type === "no_play" ? "hold" : answers?.[game.pending.answers.length]?.value;
    const judged = choice === undefined ? null : judgeChoice(game, game.pending, choice);
    this.#note(judged);
    if (!judged || !this.#underWay) return;
    const cost = judged.best.value - judged.chosen.value;
    this.#underWay.squandered += judged.side === battingSide(game) ? cost : -cost;
  }

  #finish(event: EventOf<"play" | "no_play">): void {
    const { game } = this;
    const play = event.type === "play" ? event : null;
    // A play from a league's paper charts had odds that are not known here, so all of it counts as dice.
    const { spread, squandered } = this.#underWay ?? { spread: certainly(endingOf(game, null)), squandered: 0 };
    this.#underWay = null;
    if (play) this.#changed = { away: false, home: false };
    if (play?.action.type === "intentional_walk") return;

    const [standing, model, came] = [standings(game), modelOf(game.setup), endingOf(game, play)];
    const surprise = (worth: (code: Ending) => number) => worth(came) - expectation(spread, worth);
    this.rolls.push({
      play: play?.number ?? null,
      side: battingSide(game),
      wins: surprise((code) => standing(stateAfter(code), runsOf(code))) + squandered,
      runs: surprise((code) => runsOf(code) + runExpectancy(model, stateAfter(code))),
    });
  }
}
