import type { Roll, RollKind } from "../dice/roll.ts";
import { apply } from "./apply.ts";
import { baseBits, battingSide, fieldingSide, type Half, type Side } from "./baseball.ts";
import { batterUp, pitcherOf } from "./club.ts";
import { type GameEvent, rollsOf } from "./event.ts";
import type { PublicSetup } from "./setup.ts";
import { type Game, newGame } from "./state.ts";

const ON_THE_FIELD = new Set<GameEvent["type"]>([
  "half_inning_started",
  "time_called",
  "time_requested",
  "defense_set",
  "substitution",
  "play_pending",
  "no_play",
  "play",
  "pitcher_tired",
  "injury_checked",
  "game_ended",
  "result_confirmed",
  "scoring_corrected",
]);

/** Whether a takeback can void it. */
export const isOnTheField = (event: GameEvent): boolean => ON_THE_FIELD.has(event.type);

/** The first `keep` events on the field, and all those around the game. */
export function keepOnly(events: readonly GameEvent[], keep: number): GameEvent[] {
  let seen = 0;
  return events.filter((event) => !isOnTheField(event) || seen++ < keep);
}

/** The log as if nothing had been taken back or asked to be. */
export function standingEvents(log: readonly GameEvent[]): GameEvent[] {
  let standing: GameEvent[] = [];
  for (const event of log) {
    if (event.type === "takeback") standing = keepOnly(standing, event.keep);
    else if (event.type !== "request_made" && event.type !== "request_closed") standing.push(event);
  }
  return standing;
}

/** Whether the result is beyond dispute, so that the seed can be published. The computer disputes nothing. */
export function resultStands({ status, setup, confirmed, managers }: Game): boolean {
  const agrees = (side: Side) => confirmed[side] || Boolean(managers[side]?.ai_difficulty);
  return status === "completed" && (setup.resolution === "auto" || (agrees("away") && agrees("home")));
}

export interface RollRecord extends Roll {
  /** Whose roll it was. */
  side: Side;
  player: string;
  inning: number;
  half: Half;
  outs: number;
  /** 1 for first, 2 for second, 4 for third. */
  bases: number;
  /** The play that it was rolled for. */
  play_number: number;
  void: boolean;
}

const DEFENSES_ROLLS: readonly RollKind[] = [
  "chaos",
  "x_check",
  "passed_ball",
  "plate_block",
  "pickoff",
  "balk",
  "overthrow",
  "injury",
];

function roller(game: Game, event: GameEvent, roll: Roll): { side: Side; player: string } {
  if (event.type === "injury_checked") return { side: event.side, player: event.player };
  const side = DEFENSES_ROLLS.includes(roll.kind) ? fieldingSide(game) : battingSide(game);
  const trail = event.type === "play_pending" ? event.pending.trail : "trail" in event ? event.trail : [];
  const step = roll.kind === "plate" ? undefined : trail.find((each) => "roll" in each && each.roll === roll.n);
  const named = step && "player" in step ? step.player : undefined;
  return { side, player: named ?? (side === battingSide(game) ? batterUp(game) : pitcherOf(game)) };
}

/** The rolls that an event adds to the game that it follows. */
export function newRolls(game: Game, event: GameEvent): RollRecord[] {
  const { inning, half, outs } = game;
  return rollsOf(event)
    .filter((roll) => roll.n >= game.dice.next)
    .map((roll) => ({
      ...roll,
      ...roller(game, event, roll),
      inning,
      half,
      outs,
      bases: baseBits(game.bases),
      play_number: game.plays + 1,
      void: false,
    }));
}

/** Every roll of a game, once. Those that a takeback or a correction left unused are void. */
export function rollRecords(setup: PublicSetup, log: readonly GameEvent[]): RollRecord[] {
  let game = newGame(setup);
  const records: RollRecord[] = [];
  for (const event of log) {
    records.push(...newRolls(game, event));
    game = apply(game, event);
  }
  const used = standingEvents(log).flatMap((event) => (event.type === "play_pending" ? [] : rollsOf(event)));
  const standing = new Set([...used, ...(game.pending?.rolls ?? [])].map((roll) => roll.n));
  return records.map((record) => ({ ...record, void: !standing.has(record.n) }));
}
