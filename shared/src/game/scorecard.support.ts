import { expect } from "vitest";
import { parseSteal } from "../cards/steal.ts";
import { STANDARD_CHARTS } from "../charts/charts.ts";
import { PRESETS } from "../league/rules.ts";
import { commandSchema } from "../protocol/commands.ts";
import { applyAll } from "./apply.ts";
import { baseState, battingSide, fieldingSide, occupied, POSITIONS, SIDES } from "./baseball.ts";
import { decide } from "./decide.ts";
import { runsOn } from "./play.ts";
import { prompt } from "./prompt.ts";
import { isRefusal } from "./refusal.ts";
import { newGame } from "./state.ts";
import { waitingOn } from "./turn.ts";

/**
 * Rule tests that read like a scorecard: `given("top 4, 1 out, 1-3").play("groundball_a", "SS")`.
 *
 * The visitors bat a1 to a9 and play C, 1B, 2B, 3B, SS, LF, CF, RF and DH in that order (without a DH, `ap` bats ninth).
 * `ap` starts, ab1 to ab4 are the bench and ar1 to ar4 the bullpen. The home side's ids begin with h.
 */

const GLOVE = { range: 3, error: 0, arm: 0, pb: 2, overthrow: 4 };
const HITTER = { bats: "R", running: 12, bunting: "B", hit_and_run: "B", steal: parseSteal("2-6/11 (17-13)") };
const ARM = { throws: "R", wild_pitch: 5, balk: 2, hold: 0, batting_code: "1WR-C", running: 8, fielding: { P: GLOVE } };

function team(side, { unrated, players = {}, everyone = {}, bench = 4, bullpen = 4 }) {
  const count = (length, make) => Array.from({ length }, (_, index) => make(index + 1));
  const fielding = Object.fromEntries(POSITIONS.slice(1).map((position) => [position, GLOVE]));
  const man = (suffix, positions, ratings) => {
    const id = side[0] + suffix;
    return { id, name: id.toUpperCase(), positions, ...(!unrated && ratings), ...everyone, ...players[id] };
  };
  return {
    id: side,
    code: side.toUpperCase(),
    name: side === "away" ? "Visitors" : "Hosts",
    color: "#336699",
    starter: `${side[0]}p`,
    players: [
      ...count(9, (n) => man(n, [POSITIONS[n] ?? "DH"], { ...HITTER, fielding })),
      man("p", ["SP"], { ...ARM, starter_rating: 6 }),
      ...count(bench, (n) => man(`b${n}`, ["1B"], { ...HITTER, fielding })),
      ...count(bullpen, (n) => man(`r${n}`, ["RP"], { ...ARM, relief_rating: 2 })),
    ],
  };
}

function scorecardSetup(options = {}) {
  return {
    version: 1,
    id: "game",
    league_id: "league",
    credit: null,
    resolution: options.resolution ?? "manual",
    game_mode: options.game_mode ?? "friendly",
    rules: { ...PRESETS.standard, fatigue: false, ...options.rules },
    park: options.park ?? null,
    teams: { away: team("away", options), home: team("home", options) },
    charts: options.charts ?? STANDARD_CHARTS,
  };
}

export function lineupOf(side, dh = true) {
  const fielders = POSITIONS.slice(1).map((position, index) => ({
    player: `${side[0]}${index + 1}`,
    order: index + 1,
    position,
  }));
  const pitcher = { player: `${side[0]}p`, order: dh ? null : 9, position: "P" };
  return dh ? [...fielders, { player: `${side[0]}9`, order: 9, position: "DH" }, pitcher] : [...fielders, pitcher];
}

/** `"3-H 1x2 B-1"`: a dash is safe and an x is out. */
export function moves(notation) {
  const base = (text) => ({ B: 0, H: 4 })[text] ?? Number(text);
  return notation
    .split(" ")
    .filter(Boolean)
    .map(([from, sign, to]) => ({ from: base(from), to: base(to), out: sign === "x" }));
}

const notation = ({ from, to, out }) => `${from || "B"}${out ? "x" : "-"}${to === 4 ? "H" : to}`;

/** A game at one moment. Every method returns the next moment and leaves this one as it was. */
export class Scorecard {
  constructor(state, log = [], faces = [], events = []) {
    Object.assign(this, { state, log, faces, events });
  }

  /** The faces of the next dice. Once they run out a d6 is 3 and a d20 is 10. */
  dice(...faces) {
    return new Scorecard(this.state, this.log, faces, this.events);
  }

  #decide(side, command) {
    const faces = [...this.faces];
    const dice = (_, sides) => faces.shift() ?? sides / 2;
    return { faces, result: decide(this.state, side, commandSchema.parse(command), dice, () => this.log) };
  }

  send(side, command) {
    const { faces, result } = this.#decide(side, command);
    if (isRefusal(result)) throw new Error(`${command.type} was refused as ${result.code}: ${result.message}`);
    return new Scorecard(applyAll(this.state, result), [...this.log, ...result], faces, result);
  }

  /** The refusal that a command gets, or null. */
  refusal(side, command) {
    const { result } = this.#decide(side, command);
    return isRefusal(result) ? result : null;
  }

  defend(settings = {}) {
    const asked = this.state.time ? this : this.send(this.defense, { type: "call_time" });
    return asked.send(this.defense, { type: "submit_defensive_decision", ...settings });
  }

  /** With the defence set, so that the offence is up. */
  get ready() {
    return this.state.time ? this.defend() : this;
  }

  call(decision = {}) {
    return this.ready.send(this.offense, { type: "submit_offensive_decision", ...decision });
  }

  roll() {
    return this.ready.send(this.offense, { type: "roll_dice" });
  }

  enter(outcome, hit_location) {
    return this.send(this.offense, { type: "submit_manual_outcome", outcome, hit_location });
  }

  /** Rolls, and enters an outcome. Faces given to `dice` are kept for the rolls after the plate roll. */
  play(outcome, location) {
    return this.dice()
      .roll()
      .dice(...this.faces)
      .enter(outcome, location);
  }

  /** An X-check with a result of the defence's choosing. It needs `rules: {x_checks: "assisted"}`. */
  xCheck(position, result) {
    const rolled = this.dice()
      .play("x_check", position)
      .dice(...this.faces);
    return rolled.send(this.defense, { type: "submit_x_check_manual", result });
  }

  choose(...choices) {
    return choices.reduce((at, choice) => at.send(waitingOn(at.state)[0], { type: "submit_choice", choice }), this);
  }

  /** `record("single", "2-H B-1")`, or a whole play. */
  record(play, text, more = {}) {
    return this.send(this.offense, {
      type: "record_play",
      ...(typeof play === "string" ? { result: play, moves: moves(text), ...more } : play),
    });
  }

  /** `substitute("home", ["hr1", null, "P"], ...)` */
  substitute(side, ...changes) {
    return this.send(side, {
      type: "substitute",
      changes: changes.map(([player, order, position]) => ({ player, order, position })),
    });
  }

  get offense() {
    return battingSide(this.state);
  }

  get defense() {
    return fieldingSide(this.state);
  }

  get prompt() {
    return prompt(this.state, waitingOn(this.state)[0] ?? "away");
  }

  get question() {
    return this.state.pending?.question;
  }

  get lastPlay() {
    return this.log.findLast((event) => event.type === "play");
  }

  get runs() {
    return runsOn(this.lastPlay);
  }

  /** The last play, as `"single 2-H B-1"`. */
  get scored() {
    return [this.lastPlay.result, ...this.lastPlay.moves.map(notation)].join(" ");
  }

  get at() {
    const { half, inning, outs, bases } = this.state;
    return `${half} ${inning}, ${outs} out, ${baseState(bases)}`;
  }
}

/** Before the lineups are in. */
export const beforeLineups = (options) => new Scorecard(newGame(scorecardSetup(options)));

function fillBases(game, bases) {
  const wanted = [3, 2, 1].filter((base) => bases.includes(base));
  // Each man in turn hits his way to the base where he is wanted, the lead runner first.
  for (const base of wanted.filter((each) => !occupied(game.state.bases).includes(each))) {
    game = game.record(["single", "double", "triple"][base - 1], `B-${base}`);
  }
  return game;
}

/**
 * Plays up to a situation, with strikeouts, clean hits and, for `score: [away, home]`, home runs in the first inning.
 * Options: `score`, `rules`, `resolution`, `game_mode`, `park`, `charts`, `lineups`, `players` (ratings by id), `everyone`
 * (ratings for all), `unrated`, `bench` and `bullpen` (how many).
 */
export function given(situation, options = {}) {
  const [, half, inning, outs, bases] = /^(top|bottom) (\d+), (\d) out, ([-\d]{3})$/.exec(situation);
  let game = beforeLineups({ ...options, resolution: "manual" });
  for (const side of SIDES)
    game = game.send(side, {
      type: "submit_lineup",
      lineup: options.lineups?.[side] ?? lineupOf(side, game.state.setup.rules.dh),
    });
  for (;;) {
    const { state } = game;
    if (state.score[game.offense] < (options.score?.[SIDES.indexOf(game.offense)] ?? 0))
      game = game.record("homerun", "B-H");
    else if (state.half === half && state.inning === Number(inning) && state.outs === Number(outs)) break;
    else game = game.record("strikeout", "Bx1");
  }
  game = fillBases(game, bases);
  return new Scorecard(
    { ...game.state, setup: { ...game.state.setup, resolution: options.resolution ?? "manual" } },
    game.log,
  );
}

expect.extend({
  toBeAt: ({ at }, expected) => ({
    pass: at === expected,
    message: () => `expected the game to be at "${expected}", not "${at}"`,
  }),
});
