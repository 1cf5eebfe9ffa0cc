import { apply, applyAll } from "../game/apply.ts";
import { SIDES } from "../game/baseball.ts";
import { batterUp, isDefenseComplete, pitcherOf } from "../game/club.ts";
import type { GameEvent, PlayEvent } from "../game/event.ts";
import { checkPlay } from "../game/legality.ts";
import { checkLineup } from "../game/lineup.ts";
import { isOnTheField, keepOnly, standingEvents } from "../game/log.ts";
import { prompt } from "../game/prompt.ts";
import { findParticipant, type GameSetup } from "../game/setup.ts";
import { type GameState, newGame } from "../game/state.ts";
import { situationOf } from "../game/view.ts";
import { FileError } from "./file-error.ts";

const OUT_OF_STEP = "It does not follow from the events before it. One may be missing, doubled or altered.";

function playFault(game: GameState, play: PlayEvent): string | undefined {
  const inStep =
    play.number === game.plays + 1 &&
    play.inning === game.inning &&
    play.half === game.half &&
    play.outs_before === game.outs &&
    play.batter === batterUp(game) &&
    play.pitcher === pitcherOf(game) &&
    isDefenseComplete(game.clubs[play.half === "top" ? "home" : "away"]);
  return inStep ? checkPlay(game, play)?.message : OUT_OF_STEP;
}

function unknownPlayer({ setup }: GameState, event: GameEvent): string | undefined {
  const named = ["player", "runner", "replaced"].map((key) => (event as Record<string, unknown>)[key]);
  const teams = "side" in event ? [setup.teams[event.side]] : SIDES.map((side) => setup.teams[side]);
  const stranger = named.find((id) => typeof id === "string" && !teams.some((team) => findParticipant(team, id)));
  return stranger ? `The set-up has no such player as "${stranger}".` : undefined;
}

/** Equal as JSON, whatever the order of the keys. */
function same(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return a === b;
  const [left, right] = [a as Record<string, unknown>, b as Record<string, unknown>];
  return [...Object.keys(left), ...Object.keys(right)].every((key) => same(left[key], right[key]));
}

function fault(game: GameState, event: GameEvent, before: () => GameEvent[]): string | undefined {
  const afterTheEnd = event.type === "result_confirmed" || event.type === "scoring_corrected";
  const live = game.status === "active" || game.status === "paused";
  if (isOnTheField(event) && !(afterTheEnd ? game.status === "completed" : live)) return OUT_OF_STEP;
  const unless = (holds: boolean) => (holds ? undefined : OUT_OF_STEP);
  switch (event.type) {
    case "game_started": {
      const refusals = SIDES.map((side) => checkLineup(game, side, event.lineups[side]));
      return unless(game.status === "pending") ?? refusals.find(Boolean)?.message;
    }
    case "half_inning_started": {
      const begun = game.line.away.length + game.line.home.length;
      return unless(begun === 2 * event.inning - (event.half === "top" ? 2 : 1) && (begun === 0 || game.outs === 3));
    }
    case "play":
      return playFault(game, event);
    case "game_ended":
      return unless(same(event.score, game.score));
    case "takeback": {
      const kept = applyAll(newGame(game.setup), keepOnly(standingEvents(before()), event.keep));
      return unless(same(event.restored, situationOf(kept)));
    }
    default:
      return undefined;
  }
}

/** Replays a log from outside, and throws a `FileError` at the first event that a game could not have had there. */
export function checkLog(setup: GameSetup, events: readonly GameEvent[]): GameState {
  let game = newGame(setup);
  for (const [index, event] of events.entries()) {
    const problem = unknownPlayer(game, event) ?? fault(game, event, () => events.slice(0, index));
    if (problem) throw new FileError(`Event ${index + 1} (${event.type}): ${problem}`);
    game = apply(game, event);
  }
  const live = game.status === "active" || game.status === "paused";
  const cutShort = new FileError("The log stops in the middle of a turn. Export the game again.");
  if (live && (game.outs === 3 || game.line.away.length === 0)) throw cutShort;
  try {
    // A question that is still open must be one that the managers can be asked.
    for (const side of SIDES) prompt(game, side);
  } catch {
    throw cutShort;
  }
  return game;
}
