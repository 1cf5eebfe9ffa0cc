import { type Dice, face, type Roll, type RollKind, throwDice } from "../../dice/roll.ts";
import { type Bases, battingSide, fieldingSide, type Position, type Side } from "../baseball.ts";
import { batterUp, fielderAt, pitcherOf } from "../club.ts";
import type { Ruling, Step, Term } from "../play.ts";
import type { Answer, Choice, DecisionKind, Question, RatingName } from "../question.ts";
import { isKnown } from "../ratings.ts";
import { participant } from "../setup.ts";
import type { Defense, GameState } from "../state.ts";

/** A rule that may have to stop for a manager. It yields its question, and is run again from the start with the answer. */
export type Asking<T> = Generator<Question, T, unknown>;

type Check = Extract<Step, { step: "check" }>["check"];

export const sum = (terms: readonly Term[]): number => terms.reduce((total, [, value]) => total + value, 0);

/** One pass through a play: it hands the rules their dice and answers, and keeps the trail. */
export class Resolution {
  readonly game: GameState;
  readonly bases: Bases;
  readonly offense: Side;
  readonly defense: Side;
  readonly batter: string;
  readonly pitcher: string;
  readonly settings: Defense;

  readonly rolls: Roll[] = [];
  readonly answers: Answer[] = [];
  readonly trail: Step[] = [];
  readonly ruling: Ruling = {};
  /** Where the ball went, once a card or a manager has said. */
  location: Position | undefined;

  /** Rolled on an earlier pass, and not yet reached on this one. */
  readonly kept: Roll[];
  readonly #given: readonly Answer[];
  readonly #dice: Dice;
  #next: number;

  constructor(game: GameState, rolls: readonly Roll[], answers: readonly Answer[], dice: Dice) {
    this.game = game;
    this.bases = game.bases;
    this.offense = battingSide(game);
    this.defense = fieldingSide(game);
    this.batter = batterUp(game);
    this.pitcher = pitcherOf(game);
    this.settings = game.clubs[this.defense].defense;
    this.kept = [...rolls];
    this.#given = answers;
    this.#dice = dice;
    this.#next = game.dice.next;
  }

  name(player: string): string {
    return participant(this.game.setup, player).name;
  }

  fielder(position: Position): string {
    return fielderAt(this.game.clubs[this.defense], position) ?? this.pitcher;
  }

  roll(kind: RollKind): Roll {
    const index = this.kept.findIndex((roll) => roll.kind === kind);
    let roll = index < 0 ? undefined : this.kept.splice(index, 1)[0];
    if (!roll) {
      roll = throwDice(this.#dice, this.#next, kind);
      this.#next += roll.dice.length;
    }
    this.rolls.push(roll);
    return roll;
  }

  /** Reads a d20 that is on the table already against a number. */
  against(check: Check, roll: Roll, d20: number, terms: readonly Term[], player: string, target = sum(terms)): boolean {
    this.trail.push({ step: "check", check, roll: roll.n, d20, target, terms, player });
    return d20 <= target;
  }

  /** Whether a fresh d20 is at or under the sum of the terms. */
  check(kind: RollKind, terms: readonly Term[], player: string): boolean {
    const roll = this.roll(kind);
    return this.against(kind, roll, face(roll), terms, player);
  }

  change(rule: string, from: string, to: string): void {
    this.trail.push({ step: "change", rule, from, to });
  }

  *ask(question: Question): Asking<Answer> {
    const answer = this.#given[this.answers.length];
    if (answer?.question !== question.kind) {
      yield question;
      throw new Error("A play is never resumed: it is resolved again with the answer.");
    }
    this.answers.push(answer);
    return answer;
  }

  *choose(kind: DecisionKind, side: Side, text: string, choices: readonly Choice[], suggested: string): Asking<string> {
    const { value } = yield* this.ask({ kind, side, text, choices, suggested });
    this.trail.push({ step: "choice", by: side, question: kind, choice: value });
    return value;
  }

  /** Has a manager read a rating off the card, unless it is loaded or was read before. */
  *need(player: string, rating: RatingName, position?: Position): Asking<void> {
    if (isKnown(this.game, player, rating, position)) return;
    const text = `Read ${this.name(player)}'s ${rating.replaceAll("_", " ")} rating${position ? ` at ${position}` : ""} off his card.`;
    yield { kind: "rating", text, player, rating, ...(position && { position }) };
  }

  /** Where the ball went. Call it only when that changes the play. */
  *locate(positions: readonly Position[]): Asking<Position> {
    if (this.location) return this.location;
    const choices = positions.map((position) => ({ choice: position, label: position }));
    const { value, by } = yield* this.ask({ kind: "hit_location", text: "Where was it hit?", choices });
    this.location = value as Position;
    this.trail.push({ step: "choice", by, question: "hit_location", choice: value });
    return this.location;
  }
}
