import { STANDARD_CHARTS } from "../charts/charts.ts";
import { quickDice } from "../dice/quick.ts";
import { demoLeague } from "../league/demo.ts";
import { applyAll } from "./apply.ts";
import { battingSide, fieldingSide, occupied, otherSide, POSITIONS, SIDES } from "./baseball.ts";
import { bench } from "./club.ts";
import { decide } from "./decide.ts";
import { newSetup } from "./new-setup.ts";
import { prompt } from "./prompt.ts";
import { isRefusal } from "./refusal.ts";
import { newGame } from "./state.ts";
import { waitingOn } from "./turn.ts";

const league = demoLeague();
const players = new Map(league.players.map((player) => [player.id, player]));

/** Two demo clubs, picked by the seed. `change` can alter every player. */
export function demoSetup(
  seed,
  { rules, resolution = "auto", game_mode, charts = STANDARD_CHARTS, change = (player) => player } = {},
) {
  const club = (index) => {
    const team = league.teams[index % league.teams.length];
    const roster = team.roster.map((spot) => change(players.get(spot.player)));
    return { ...team, starter: team.rotation[seed % team.rotation.length], players: roster };
  };
  const teams = { away: club(seed), home: club(seed + 1 + (Math.floor(seed / 8) % 7)) };
  return newSetup({
    id: `game-${seed}`,
    league_id: "demo",
    resolution,
    game_mode,
    rules: { ...league.rules, ...rules },
    charts,
    run_model: league.run_model,
    teams,
  });
}

/** Something that a manager may try unasked. The engine may well refuse it. */
function whim(state, pick) {
  const side = pick(SIDES);
  const player = pick(bench(state, side))?.id ?? "nobody";
  const [first, second] = [pick(state.clubs[side].slots), pick(state.clubs[side].slots)];
  const order = (slot) => state.clubs[side].slots.indexOf(slot) + 1;
  const move = (slot, position) => ({ player: slot.player, order: order(slot), position });
  return pick([
    [side, { type: "request_takeback", play: Math.max(1, state.plays + pick([1, 0, 0, -1, -4])) }],
    [side, { type: "request_correction" }],
    [state.request?.by ?? side, { type: "withdraw_request" }],
    [fieldingSide(state), { type: "call_time" }],
    [side, { type: "call_injury", rating: "1p50" }],
    [side, { type: "request_pinch_hitter", player }],
    [
      battingSide(state),
      {
        type: "request_pinch_runner",
        player: pick(bench(state, battingSide(state)))?.id ?? "nobody",
        base: pick(occupied(state.bases)) ?? 1,
      },
    ],
    [side, { type: "request_pitching_change", player }],
    [side, { type: "request_defensive_replacement", player, position: pick(POSITIONS) }],
    [side, { type: "substitute", changes: [move(first, second.position), move(second, first.position)] }],
    [side, { type: "substitute", changes: [move(first, pick(POSITIONS))] }],
    [otherSide(side), { type: "set_orders", every_batter: pick([true, false]) }],
  ]);
}

/**
 * Plays a whole seeded game. `choose` is "suggested", "random" (any option, and now and then a substitution, a takeback
 * or the like) or a function of (prompt, state, side). `watch` sees (before, events, after) for every command taken.
 */
export function playGame(seed, { choose = "suggested", watch, setup, dice = quickDice(seed), ...options } = {}) {
  const luck = quickDice(seed, 1);
  let draws = 0;
  const pick = (items) => items[luck(draws++, items.length) - 1];
  const oneIn = (n) => luck(draws++, n) === 1;

  let state = newGame(setup ?? demoSetup(seed, options));
  const [log, commands] = [[], []];
  const send = (side, command) => {
    const events = decide(state, side, command, dice, () => log);
    if (isRefusal(events)) return events;
    const before = state;
    state = applyAll(state, events);
    log.push(...events);
    commands.push({ side, command });
    watch?.(before, events, state);
    return null;
  };

  while (state.status !== "completed") {
    if (commands.length > 20_000) throw new Error(`Game ${seed} does not end.`);
    if (choose === "random" && state.status === "active" && oneIn(12)) {
      send(...whim(state, pick));
      continue;
    }
    const side = pick(waitingOn(state));
    if (!side) throw new Error(`Nobody has a prompt in game ${seed}, after ${JSON.stringify(commands.at(-1))}.`);
    const asked = prompt(state, side);
    const any = () => pick(asked.options).command;
    const command =
      typeof choose === "function"
        ? choose(asked, state, side)
        : choose === "random" && oneIn(2)
          ? any()
          : (asked.suggested ?? any());
    const refusal = send(side, command);
    if (refusal) throw new Error(`Game ${seed} refused its own ${JSON.stringify(command)}: ${refusal.message}`);
  }
  return { setup: state.setup, state, log, commands };
}
