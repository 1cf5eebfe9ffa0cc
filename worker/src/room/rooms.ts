import type { Side } from "@dugout/shared/game/baseball";
import type { GameEvent } from "@dugout/shared/game/event";
import type { GameSetup } from "@dugout/shared/game/setup";
import type { RestoredGame } from "@dugout/shared/protocol/backup";
import type { Command } from "@dugout/shared/protocol/commands";
import type { GameLog, GameSummary, JoinedGame, Visibility } from "@dugout/shared/protocol/games";
import type { Sync } from "@dugout/shared/protocol/socket";
import { ApiError } from "../api/api-error.ts";
import type { Env } from "../env.ts";
import { log } from "../log.ts";
import { jsonIn, noSuchGame, type Answer } from "./answer.ts";
import type { Founding } from "./founding.ts";
import type { GameRoom } from "./game-room.ts";
import type { Viewer } from "./viewer.ts";

export { SERVER, type Viewer } from "./viewer.ts";

// How the Worker reaches a game. Each of these throws an ApiError: 404 for an unknown game, 403 for a private one.

type Rooms = Pick<Env, "ROOMS">;
type Stub = DurableObjectStub<GameRoom>;

const GAME_ID = /^[\w-]{1,64}$/;

/** A room that is restarting or overloaded throws. Every command has an id, so trying again is always safe. */
export async function reachRoom<T>(env: Rooms, id: string, call: (room: Stub) => Promise<T>): Promise<T> {
  if (!GAME_ID.test(id)) throw noSuchGame();
  try {
    return await call(env.ROOMS.getByName(id));
  } catch (error) {
    log.error("room_failed", error, { game_id: id });
    throw new ApiError(503, "room_unavailable", "The game could not be reached just now. Please try again.");
  }
}

/** The JSON text of a room's answer. */
export async function askRoom(env: Rooms, id: string, call: (room: Stub) => Promise<Answer>): Promise<string> {
  return jsonIn(await reachRoom(env, id, call));
}

const ask = async <T>(...question: Parameters<typeof askRoom>) => JSON.parse(await askRoom(...question)) as T;

export const foundRoom = (env: Rooms, founding: Founding) =>
  ask<null>(env, founding.setup.id, (room) => room.found(JSON.stringify(founding)));

export const readGame = (env: Rooms, id: string, viewer: Viewer) => ask<Sync>(env, id, (room) => room.read(viewer));

export const readLog = (env: Rooms, id: string, viewer: Viewer) =>
  ask<GameLog>(env, id, (room) => room.readLog(viewer));

/** The log as the viewer may see it, with the charts that the game is played by. */
export interface GameRecord extends GameLog {
  setup: GameSetup;
  summary: GameSummary;
}

export const readRecord = (env: Rooms, id: string, viewer: Viewer) =>
  ask<GameRecord>(env, id, (room) => room.readRecord(viewer));

export const readInvitation = (env: Rooms, id: string, code: string) =>
  ask<{ seat: Side; game: GameSummary }>(env, id, (room) => room.invitation(code));

/** It does not check that he may manage the team. */
export const joinGame = (env: Rooms, id: string, viewer: Viewer, code: string) =>
  ask<JoinedGame>(env, id, (room) => room.join(viewer, code));

/** A refusal is a 409 with the refusal's code. D1 has the change when this returns, unless it is down. */
export const adminCommand = (env: Rooms, id: string, command: Command) =>
  ask<{ seq: number }>(env, id, (room) => room.adminCommand(command));

export const rebuildRows = (env: Rooms, id: string) => ask<{ seq: number }>(env, id, (room) => room.rebuild());

/** `packed` is a PackedGame as JSON, from a backup that began at `takenAt`. */
export const restoreGame = (env: Rooms, id: string, packed: string, takenAt: number) =>
  ask<RestoredGame>(env, id, (room) => room.restore(id, packed, takenAt));

/** Closes a user's sockets. A device that is still signed in reconnects; one whose sign-in was revoked cannot. */
export const hangUp = (env: Rooms, id: string, userIds: readonly string[]): Promise<void> =>
  reachRoom(env, id, (room) => room.hangUp(userIds));

export interface ImportedGame {
  setup: GameSetup;
  events: readonly GameEvent[];
  visibility?: Visibility;
}

/** Opens an exported log as the game `setup.id`. The caller has checked the events. */
export async function importGame(env: Rooms, { setup, events, visibility = "public" }: ImportedGame): Promise<void> {
  if (!GAME_ID.test(setup.id)) {
    throw new ApiError(400, "invalid_request", "A game's id is up to 64 letters, digits, - and _.", "setup.id");
  }
  const terms = { visibility, clock_minutes: null, scheduled_game_id: null, invite: null };
  await foundRoom(env, { setup, events, charter: { version: 1, ...terms, imported: true, created_at: Date.now() } });
}
