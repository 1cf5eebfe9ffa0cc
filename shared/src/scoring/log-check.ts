import { apply, applyAll } from "../game/apply.ts";
import { battingSide, fieldingSide, otherSide, runnerOn, type Side, SIDES } from "../game/baseball.ts";
import { batterUp, isDefenseComplete, pitcherOf, slotOf } from "../game/club.ts";
import type { GameEvent, PlayEvent, SubstitutionEvent } from "../game/event.ts";
import { checkPlay } from "../game/legality.ts";
import { checkLineup } from "../game/lineup.ts";
import { isOnTheField, keepOnly, standingEvents } from "../game/log.ts";
import type { Action } from "../game/play.ts";
import { prompt } from "../game/prompt.ts";
import type { Pending } from "../game/question.ts";
import { findParticipant, type GameSetup } from "../game/setup.ts";
import { type GameState, newGame } from "../game/state.ts";
import { situationOf } from "../game/view.ts";
import { FileError } from "./file-error.ts";

const OUT_OF_STEP = "It does not follow from the events before it. One may be missing, doubled or altered.";

/** Whether the runners whom the play calls for are there. A steal names each once, lead man first, with a base to go to. */
function hasItsRunners({ bases }: GameState, action: Action): boolean {
  if (action.type === "steal") {
    const targets = action.bases;
    const canGo = (to: number, index: number) =>
      to < (targets[index - 1] ?? 5) && runnerOn(bases, to - 1) && (!runnerOn(bases, to) || targets.includes(to + 1));
    return targets.length > 0 && targets.every(canGo);
  }
  if (action.type === "hit_and_run") return bases[0] !== null;
  return !(action.type === "bunt" && action.squeeze) || bases[2] !== null;
}

function playFault(game: GameState, play: PlayEvent): string | undefined {
  const inStep =
    play.number === game.plays + 1 &&
    play.inning === game.inning &&
    play.half === game.half &&
    game.line[battingSide(play)].length === play.inning &&
    play.outs_before === game.outs &&
    hasItsRunners(game, play.action) &&
    play.batter === batterUp(game) &&
    play.pitcher === pitcherOf(game) &&
    isDefenseComplete(game.clubs[fieldingSide(play)]);
  return inStep ? checkPlay(game, play)?.message : OUT_OF_STEP;
}

/** Everyone whom a trail or an open question names. */
function namedOnTheWay(event: GameEvent): (string | undefined)[] {
  const { trail, question }: Partial<Pending> =
    event.type === "play_pending" ? event.pending : "trail" in event ? event : {};
  const choices = question && "choices" in question ? question.choices : [];
  return [
    ...[...(trail ?? []), question].map((each) => (each && "player" in each ? each.player : undefined)),
    ...choices.map(({ odds }) => odds?.runner),
  ];
}

function unknownPlayer({ setup }: GameState, event: GameEvent): string | undefined {
  const named = ["player", "runner", "replaced"].map((key) => (event as Record<string, unknown>)[key]);
  const isStranger = (sides: readonly Side[]) => (id: unknown) =>
    typeof id === "string" && !sides.some((side) => findParticipant(setup.teams[side], id));
  const stranger =
    named.find(isStranger("side" in event ? [event.side] : SIDES)) ?? namedOnTheWay(event).find(isStranger(SIDES));
  return stranger ? `The set-up has no such player as "${stranger}".` : undefined;
}

/** He is new to the order or keeps his slot, and the man whom he replaces is the one who was there. */
function substitutionFollows({ clubs }: GameState, { side, player, order, replaced }: SubstitutionEvent): boolean {
  const club = clubs[side];
  const old = (order === null ? club.outing : club.slots[order - 1])?.player ?? null;
  return (
    replaced === (old === player ? null : old) && (order === null || [-1, order - 1].includes(slotOf(club, player)))
  );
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
      const isNext = begun === 2 * event.inning - (event.half === "top" ? 2 : 1) && (begun === 0 || game.outs === 3);
      return unless(isNext && (event.runner === null || slotOf(game.clubs[battingSide(event)], event.runner) >= 0));
    }
    case "substitution":
      return unless(substitutionFollows(game, event));
    case "play_pending": {
      const { action } = event.pending;
      return unless(action.type !== "recorded" && hasItsRunners(game, action));
    }
    case "play":
      return playFault(game, event);
    case "game_ended":
      return unless(
        same(event.score, game.score) &&
          (event.resigned || game.score[event.winner] > game.score[otherSide(event.winner)]),
      );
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
