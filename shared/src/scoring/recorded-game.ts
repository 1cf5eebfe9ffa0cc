/** A game from someone's scorebook: lineups, substitutions and plays. docs/scoring.md gives the form. */
import { z } from "zod";
import { id } from "../cards/card.ts";
import { STANDARD_CHARTS } from "../charts/charts.ts";
import { applyAll } from "../game/apply.ts";
import { battingSide, POSITIONS, type Side, SIDES } from "../game/baseball.ts";
import { decide } from "../game/decide.ts";
import type { GameEvent } from "../game/event.ts";
import { newSetup } from "../game/new-setup.ts";
import { BATTED, RESULTS } from "../game/play.ts";
import { isRefusal } from "../game/refusal.ts";
import type { GameSetup } from "../game/setup.ts";
import { type GameState, type LineupEntry, newGame } from "../game/state.ts";
import { PRESETS, type Rules, rulesSchema } from "../league/rules.ts";
import { type Command, lineupEntrySchema, moveSchema } from "../protocol/commands.ts";
import { FileError } from "./file-error.ts";

const MOST_PLAYERS = 60;
const position = z.enum(POSITIONS);

const teamSchema = z.object({
  code: z.string().min(1).max(10),
  players: z.array(z.object({ id, name: z.string().min(1).max(80) })).max(MOST_PLAYERS),
  lineup: z.array(z.object(lineupEntrySchema.shape)).max(12),
});

const eventSchema = z.discriminatedUnion("type", [
  z.object({ type: z.literal("sub"), side: z.enum(SIDES), ...lineupEntrySchema.shape }),
  z.object({
    type: z.literal("play"),
    inning: z.int(),
    half: z.enum(["top", "bottom"]),
    outs_before: z.int(),
    result: z.enum(RESULTS),
    batted: z.enum(BATTED).nullish(),
    fielder: position.nullish(),
    moves: z.array(moveSchema).max(4),
    errors: z.array(position).max(9),
  }),
]);

export const recordedGameSchema = z.object({
  id: z.string().min(1),
  dh: z.boolean(),
  innings: rulesSchema.shape.innings,
  extra_inning_runner: z.boolean(),
  teams: z.object({ away: teamSchema, home: teamSchema }),
  events: z.array(eventSchema),
});

export type RecordedGame = z.infer<typeof recordedGameSchema>;

/** The umpires have enforced the pitcher's minimum and the roster already, with exceptions that a book does not show. */
export function rulesOf({ dh, innings, extra_inning_runner }: RecordedGame): Rules {
  const unchecked = { pitcher_minimum: 0, active_roster: MOST_PLAYERS, fatigue: false };
  return { ...PRESETS.standard, ...unchecked, resolutions: ["manual"], dh, innings, extra_inning_runner };
}

export interface Entry {
  side: Side;
  command: Command;
  /** The place in `events`, from 1, where it begins; 0 for a lineup. */
  event: number;
}

/** What two managers would send to enter the game. Between two plays, a side's substitutions are one change. */
export function entriesOf({ teams, events }: RecordedGame): Entry[] {
  const entries = SIDES.map((side): Entry => ({
    side,
    event: 0,
    command: { type: "submit_lineup", lineup: teams[side].lineup },
  }));
  let open: Partial<Record<Side, LineupEntry[]>> = {};
  for (const [index, event] of events.entries()) {
    if (event.type === "play") {
      const [batted, fielder] = [event.batted ?? undefined, event.fielder ?? undefined];
      const command = { ...event, type: "record_play" as const, batted, fielder };
      entries.push({ side: battingSide(event), event: index + 1, command });
      open = {};
      continue;
    }
    const { side, player, order, position } = event;
    if (!open[side])
      entries.push({ side, event: index + 1, command: { type: "substitute", changes: (open[side] = []) } });
    open[side]?.push({ player, order, position });
  }
  return entries;
}

function setupOf(game: RecordedGame): GameSetup {
  const { away, home } = game.teams;
  const twice = away.players.find((player) => home.players.some((other) => other.id === player.id));
  if (twice) throw new FileError(`Both teams list a player with the id "${twice.id}".`);
  const team = (side: Side) => ({ ...game.teams[side], id: side, name: game.teams[side].code, color: "#000000" });
  const setup = newSetup({
    id: game.id,
    league_id: "recorded",
    resolution: "manual",
    rules: rulesOf(game),
    charts: STANDARD_CHARTS,
    teams: { away: team("away"), home: team("home") },
  });
  if (isRefusal(setup)) throw new FileError(setup.message);
  return setup;
}

function noDice(): never {
  throw new Error("A recorded play rolls no dice.");
}

/** 7.01(c): the side that leads a game stopped after five innings, or four and a half at home, has won it. */
function called({ inning, half, score, line }: GameState): GameEvent[] {
  const lead = score.home - score.away;
  // Runs in a top half that the home side had no turn to answer would leave the game suspended.
  const unanswered = (line.away.at(-1) ?? 0) - (half === "bottom" ? (line.home.at(-1) ?? 0) : 0);
  const decided =
    lead > 0 ? inning > 5 || (inning === 5 && half === "bottom") : inning > 5 && -lead > Math.max(0, unanswered);
  return decided ? [{ type: "game_ended", winner: lead > 0 ? "home" : "away", score, resigned: false }] : [];
}

export interface EnteredGame {
  setup: GameSetup;
  log: GameEvent[];
  /** Where its events stop, if that is before the last out. */
  stopped: Pick<GameState, "inning" | "half"> | null;
}

/** Puts the game through the engine, as a manual game. Throws a `FileError` at the first entry that the rules refuse. */
export function enterGame(game: RecordedGame): EnteredGame {
  const setup = setupOf(game);
  const log: GameEvent[] = [];
  let state = newGame(setup);
  for (const { side, command, event } of entriesOf(game)) {
    const events = decide(state, side, command, noDice);
    if (isRefusal(events)) throw new FileError(`${event ? `Event ${event}` : `The ${side} lineup`}: ${events.message}`);
    log.push(...events);
    state = applyAll(state, events);
  }
  if (state.status === "completed") return { setup, log, stopped: null };
  return { setup, log: [...log, ...called(state)], stopped: { inning: state.inning, half: state.half } };
}
