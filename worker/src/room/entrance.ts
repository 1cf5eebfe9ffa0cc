import type { Side } from "@dugout/shared/game/baseball";
import { CLOSED } from "@dugout/shared/protocol/socket";
import { ApiError } from "../api/api-error.ts";
import { send } from "./audience.ts";
import { catchUp } from "./frames.ts";
import type { LiveGame } from "./live-game.ts";
import { seatOf, type Viewer } from "./viewer.ts";

const MOST_SPECTATORS = 5000;
export const MOST_SPECTATORS_PER_ADDRESS = 200;
export const MOST_TABS = 12;

/** What the Worker tells a room about a socket that it passes on. */
export interface Ticket {
  viewer: Viewer;
  /** A hash of the caller's address. */
  address: string;
  /** The caller is on the server's own machine. */
  local: boolean;
  since: number | null;
}

export const TICKET_PARAMETER = "ticket";

/** Managers have places of their own, which no crowd can take. One too many ends the socket that has been silent longest. */
function makeRoom({ audience }: LiveGame, seat: Side): void {
  const tabs = [...audience.in(seat)].sort((a, b) => audience.lastHeard(b) - audience.lastHeard(a));
  for (const socket of tabs.slice(MOST_TABS - 1)) {
    audience.dismiss(socket, CLOSED.too_many_tabs, "This game is open in too many other tabs.");
  }
}

function checkStands({ audience }: LiveGame, { address, local }: Ticket): void {
  const watching = audience.in("spectators").size;
  if (watching >= MOST_SPECTATORS) {
    throw new ApiError(429, "too_many_spectators", `This game has its limit of ${MOST_SPECTATORS} spectators.`);
  }
  if (local || watching < MOST_SPECTATORS_PER_ADDRESS) return;
  if (audience.fromAddress(address).length >= MOST_SPECTATORS_PER_ADDRESS) {
    const message = `One address can watch a game on ${MOST_SPECTATORS_PER_ADDRESS} sockets. Close one first.`;
    throw new ApiError(429, "too_many_spectators", message);
  }
}

/** Accepts a socket, and brings it up to date: the game, then who is here, then the chat. */
export function admitSocket(game: LiveGame, ticket: Ticket): Response {
  const { viewer, address, since } = ticket;
  const seat = seatOf(game.state, viewer);
  if (seat) makeRoom(game, seat);
  else checkStands(game, ticket);

  const frames = catchUp(game.journal, seat, since);
  const { 0: client, 1: socket } = new WebSocketPair();
  game.audience.admit(socket, { viewer, address, at: Date.now(), idle: false }, seat ?? "spectators");
  for (const frame of frames) send(socket, frame);
  game.presences.announce({ newcomer: socket });
  send(socket, game.chat.history(seat));
  return new Response(null, { status: 101, webSocket: client });
}
