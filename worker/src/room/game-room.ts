import type { Command } from "@dugout/shared/protocol/commands";
import type { Reply } from "@dugout/shared/protocol/socket";
import { DurableObject } from "cloudflare:workers";
import { ApiError } from "../api/api-error.ts";
import { summaryOf } from "../db/game-summary.ts";
import { countInSeason } from "../db/statistics-copy.ts";
import type { Env } from "../env.ts";
import { log } from "../log.ts";
import { keptPreview, keptReview } from "../review/kept-review.ts";
import { adviceFor } from "./advice.ts";
import { answer, databaseDown, noSuchGame, privateGame, type Answer } from "./answer.ts";
import { send } from "./audience.ts";
import { Chores } from "./chores.ts";
import { playComputer } from "./computer-turns.ts";
import { gameRow } from "./copy/game-row.ts";
import { admitSocket, TICKET_PARAMETER, type Ticket } from "./entrance.ts";
import { foundGame, type Founding } from "./founding.ts";
import { eventsFor, logFor, syncJson } from "./frames.ts";
import { Gate } from "./gate.ts";
import { invitedSeat, takeSeat } from "./invitation.ts";
import { Journal } from "./journal.ts";
import { lineupSheet } from "./lineup-sheet.ts";
import { LiveGame } from "./live-game.ts";
import { packGame, readPackedGame, unpackGame } from "./packing.ts";
import { seatOf, SERVER, type Viewer } from "./viewer.ts";

/** The standard close code for "restarting: come back". */
const RECONNECT = 1012;

interface Room {
  game: LiveGame;
  gate: Gate;
  chores: Chores;
}

/** The Durable Object of one game: its doors. Callers in the Worker go through rooms.ts. */
export class GameRoom extends DurableObject<Env> {
  #room: Room | null = null;

  #furnish(game: LiveGame): Room {
    return (this.#room = { game, gate: new Gate(game), chores: new Chores(game, this.ctx.storage) });
  }

  /** Every way in starts here. Null if no game has this id. */
  #wake(): Room | null {
    if (this.#room) return this.#room;
    const journal = Journal.open(this.ctx.storage);
    return journal && this.#furnish(new LiveGame(this.ctx, journal));
  }

  #enter(viewer: Viewer): Room {
    const room = this.#wake();
    if (!room) throw noSuchGame();
    if (!room.game.admits(viewer)) throw privateGame();
    return room;
  }

  /** A visit restarts the work of a room whose alarm was lost. */
  async #visit(viewer: Viewer): Promise<Room> {
    const { game, chores } = this.#enter(viewer);
    if (!chores.settled) await game.alarm.revive();
    return this.#enter(viewer);
  }

  /** For a change that the caller will look for in a list at once. If D1 is down, the alarm takes over. */
  async #publish({ game, chores }: Room): Promise<void> {
    playComputer(game);
    await chores.copier.copy(this.env.DB).catch((error) => log.error("copy_failed", error, { game_id: game.id }));
  }

  found(founding: string): Promise<Answer> {
    return answer(async () => {
      if (this.#wake()) throw new ApiError(409, "game_exists", "A game with that id is on this server already.");
      const room = this.#furnish(foundGame(this.ctx, JSON.parse(founding) as Founding));
      await this.#publish(room);
      return null;
    });
  }

  invitation(code: string): Promise<Answer> {
    return answer(() => {
      const { game } = this.#enter(SERVER);
      return { seat: invitedSeat(game, code), game: summaryOf(gameRow(game.journal)) };
    });
  }

  join(viewer: Viewer, code: string): Promise<Answer> {
    return answer(async () => {
      const room = this.#enter(SERVER);
      const seat = takeSeat(room.game, viewer, code);
      await this.#publish(room);
      return { id: room.game.id, seat };
    });
  }

  read(viewer: Viewer): Promise<Answer> {
    return answer(async () => {
      const { game } = await this.#visit(viewer);
      return syncJson(game.journal, seatOf(game.state, viewer));
    });
  }

  readLog(viewer: Viewer): Promise<Answer> {
    return answer(() => {
      const { game } = this.#enter(viewer);
      return logFor(game.journal, seatOf(game.state, viewer));
    });
  }

  readRecord(viewer: Viewer): Promise<Answer> {
    return answer(() => {
      const { journal, state } = this.#enter(viewer).game;
      const events = eventsFor(journal.history().events, seatOf(state, viewer));
      return { seq: journal.head.seq, setup: state.setup, events, summary: summaryOf(gameRow(journal)) };
    });
  }

  readLineups(viewer: Viewer): Promise<Answer> {
    return answer(() => lineupSheet(this.#enter(viewer).game.journal));
  }

  advice(viewer: Viewer): Promise<Answer> {
    return answer(() => adviceFor(this.#enter(viewer).game.state, viewer));
  }

  review(viewer: Viewer): Promise<Answer> {
    return answer(async () => {
      const { journal, state } = this.#enter(viewer).game;
      return { seat: seatOf(state, viewer), review: await keptReview(this.ctx.storage, journal) };
    });
  }

  reviewPreview(viewer: Viewer): Promise<Answer> {
    return answer(async () => ({ png: await keptPreview(this.ctx.storage, this.#enter(viewer).game.journal) }));
  }

  command(viewer: Viewer, address: string, message: string): Promise<Answer> {
    return answer(
      () => new Promise<Reply>((reply) => this.#enter(viewer).gate.receive(message, { viewer, address, reply })),
    );
  }

  adminCommand(command: Command): Promise<Answer> {
    return answer(async () => {
      const room = this.#enter(SERVER);
      const refusal = room.game.act("admin", command);
      if (refusal) throw new ApiError(409, refusal.code, refusal.message);
      const { seq } = room.game.journal.head;
      await this.#publish(room);
      return { seq };
    });
  }

  rebuild(): Promise<Answer> {
    return answer(async () => {
      const { game, chores } = this.#enter(SERVER);
      await chores.copier.rebuild(this.env.DB).catch(databaseDown(game.id));
      return { seq: game.journal.head.seq };
    });
  }

  pack(season: number | null): Promise<Answer> {
    return answer(() => {
      this.#enter(SERVER);
      return packGame(this.ctx.storage, season);
    });
  }

  /** A room that has a game keeps it: its log is at least as new as a backup's. */
  restore(id: string, json: string, takenAt: number): Promise<Answer> {
    return answer(async () => {
      const packed = readPackedGame(json);
      const own = this.#wake();
      const { game, chores } =
        own ?? this.#furnish(new LiveGame(this.ctx, unpackGame(this.ctx.storage, id, packed, takenAt)));
      game.alarm.ringSoon();
      await chores.copier.copyAnew(this.env.DB).catch(databaseDown(id));
      if (packed.season !== null) await countInSeason(this.env.DB, id, packed.season);
      return { seq: game.journal.head.seq, kept: own !== null };
    });
  }

  hangUp(userIds: readonly string[]): void {
    const game = this.#wake()?.game;
    if (!game) return;
    for (const socket of userIds.flatMap((id) => game.audience.ofUser(id))) {
      game.audience.dismiss(socket, RECONNECT, "Your sign-in has changed.");
    }
    game.presences.announce();
  }

  /** A socket cannot be returned from a method, so upgrades alone come as requests. */
  override async fetch(request: Request): Promise<Response> {
    try {
      const ticket = JSON.parse(new URL(request.url).searchParams.get(TICKET_PARAMETER) ?? "") as Ticket;
      const { game } = await this.#visit(ticket.viewer);
      this.ctx.setWebSocketAutoResponse(new WebSocketRequestResponsePair("ping", "pong"));
      return admitSocket(game, ticket);
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      return Response.json(error.body, { status: error.status });
    }
  }

  override webSocketMessage(socket: WebSocket, data: string | ArrayBuffer): void {
    const room = this.#wake();
    // What a socket sends after it was dismissed is not read.
    if (!room?.game.audience.groupOf(socket)) return;
    const { viewer, address } = room.game.audience.visitor(socket);
    room.gate.receive(data, { viewer, address, socket, reply: (reply) => send(socket, JSON.stringify(reply)) });
  }

  override webSocketClose(socket: WebSocket): void {
    const room = this.#wake();
    if (!room) return;
    const { audience, presences, alarm, state } = room.game;
    // The close frame is answered with 1000: the platform throws on an echo of 1005 or 1006.
    audience.dismiss(socket, 1000, "");
    const seat = seatOf(state, audience.visitor(socket).viewer);
    if (seat) presences.left(seat);
    presences.announce();
    if (seat && presences.of(seat) === "away" && room.chores.notices.untold(seat) !== null) alarm.ringSoon();
  }

  override webSocketError(socket: WebSocket): void {
    this.webSocketClose(socket);
  }

  override async alarm(): Promise<void> {
    await this.#wake()?.chores.run(this.env);
  }
}
