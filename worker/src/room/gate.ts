import type { Side } from "@dugout/shared/game/baseball";
import { checkPrompt } from "@dugout/shared/game/prompt";
import { refuse, type Refusal } from "@dugout/shared/game/refusal";
import { CLOSED, type ClientMessage, type Reply } from "@dugout/shared/protocol/socket";
import { log } from "../log.ts";
import type { Visitor } from "./audience.ts";
import { playComputer } from "./computer-turns.ts";
import { MOST_COMMANDS } from "./journal.ts";
import type { LiveGame } from "./live-game.ts";
import { readMessage } from "./message.ts";
import { FLOOD, Pace } from "./pace.ts";
import { earlierCommand, receiptFor } from "./receipts.ts";
import { seatOf } from "./viewer.ts";

export interface Sender extends Pick<Visitor, "viewer" | "address"> {
  /** Absent for a command over HTTP. */
  socket?: WebSocket;
  reply(reply: Reply): void;
}

const TOO_FAST = refuse("rate_limited", "That is too many messages at once. Wait a second, and send it again.");
const WATCHING = refuse("not_authorized", "You are watching this game. Only its managers can give commands.");
const NAMELESS = refuse("not_authorized", "Pick a name, or sign in, to chat.");
const REUSED = refuse("duplicate_id", "You have used that id for another command in this game. Give each its own.");
const TOO_LONG = refuse("not_allowed", `This game has reached its limit of ${MOST_COMMANDS} commands.`);
const OUR_FAULT = refuse("internal_error", "Something went wrong on our side. The game is as it was.");

/**
 * Every message passes here, in this order: size, shape, rate, who is asking, command id seen before, prompt still
 * current, the rules. Nothing is awaited, so no other command can come between the checks and the write.
 */
export class Gate {
  readonly #game: LiveGame;
  readonly #pace = new Pace();

  constructor(game: LiveGame) {
    this.#game = game;
  }

  /** Replies exactly once. */
  receive(data: string | ArrayBuffer, sender: Sender): void {
    const game = this.#game;
    const { viewer, address, socket } = sender;
    const seat = seatOf(game.state, viewer);
    const message = readMessage(data);
    const overdraft = this.#pace.overdraft(seat ? "manager" : "spectator", seat ?? viewer.user_id ?? address);
    const before = game.journal.head.seq;

    let replied = false;
    const reply = (answer: Reply) => {
      if (!replied) sender.reply(answer);
      replied = true;
    };
    const turnDown = ({ code, message: why }: Refusal) =>
      reply({ type: "refused", id: message.id, code, message: why });

    if (!("command" in message)) turnDown(message);
    else if (overdraft) turnDown(TOO_FAST);
    else {
      const acknowledge = (seq: number) => reply({ type: "ack", id: message.id, seq });
      try {
        const refusal = this.#admit(message, seat, sender, acknowledge);
        if (refusal) turnDown(refusal);
      } catch (error) {
        log.error("command_failed", error, { game_id: game.id, command: message.command.type, seq: before });
        // A fault after the write must not be reported as "nothing changed".
        if (game.journal.head.seq > before) acknowledge(before + 1);
        else turnDown(OUR_FAULT);
      }
    }

    if (game.journal.head.seq > before) playComputer(game);
    if (socket && overdraft > FLOOD) game.audience.dismiss(socket, CLOSED.flooding, "Too many messages.");
  }

  /** Null when it has acknowledged the message. */
  #admit(message: ClientMessage, seat: Side | null, sender: Sender, acknowledge: (seq: number) => void) {
    const game = this.#game;
    const { command } = message;
    const { seq } = game.journal.head;
    const settle = (refusal: Refusal | null) => refusal ?? acknowledge(seq);

    if (command.type === "set_presence") return settle(this.#setIdle(sender, command.presence === "idle"));
    const user = seat ? game.state.managers[seat]?.user_id : sender.viewer.user_id;
    if (!user) return command.type === "chat" ? NAMELESS : WATCHING;
    if (!seat && command.type !== "chat") return WATCHING;

    const receipt = receiptFor(user, message);
    const earlier = earlierCommand(game.journal, receipt) ?? game.chat.earlier(receipt);
    if (earlier) return earlier.message === receipt.message ? acknowledge(earlier.seq) : REUSED;

    if (command.type === "chat") {
      if (this.#pace.overdraft("chat", user) || (!seat && this.#pace.overdraft("stands", ""))) return TOO_FAST;
      return settle(game.chat.say(seat, { user_id: user, name: sender.viewer.name, text: command.text }, receipt, seq));
    }
    if (!seat) return WATCHING;
    if (seq >= MOST_COMMANDS && command.type !== "resign" && command.type !== "cancel") return TOO_LONG;
    return (
      checkPrompt(game.state, seat, command, message.prompt) ??
      game.act(seat, command, { sender: { side: seat, receipt, acknowledge } })
    );
  }

  #setIdle({ socket }: Sender, idle: boolean): Refusal | null {
    if (!socket) return refuse("not_allowed", "Presence belongs to a socket. Send it there.");
    const { audience, presences } = this.#game;
    if (audience.groupOf(socket) === "spectators") return null;
    audience.describe(socket, { ...audience.visitor(socket), at: Date.now(), idle });
    presences.announce();
    return null;
  }
}
