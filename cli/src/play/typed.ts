import { ROLES, type Side } from "@dugout/shared/game/baseball";
import type { Game, LineupEntry } from "@dugout/shared/game/state";
import type { ClientMessage, Sync } from "@dugout/shared/protocol/socket";
import { parseJson } from "@dugout/shared/scoring/json-text";
import { folded } from "@dugout/shared/sheets/names";

/** Turns what a manager types into a command. The room, not the terminal, says whether it is legal. */

type Command = ClientMessage["command"];

export const HELP = [
  "Enter                  the suggested answer",
  "2                      that option",
  "sub SLOT POSITION NAME change your lineup; several, with commas between, are one change",
  "                       such as: sub 7 PH Okafor   or, for a pitcher who does not bat: sub - P Lind",
  "roster, box, advice    your men, the box score, the computer's advice",
  "time                   call time, when in the field",
  "takeback [PLAY], correct, withdraw, pause, resume, resign, cancel, confirm",
  "say TEXT               chat",
  '{"type": ...}          any command, as JSON',
  "quit                   leave; the game keeps",
];

const WORDS = new Map<string, Command>([
  ["time", { type: "call_time" }],
  ["correct", { type: "request_correction" }],
  ["withdraw", { type: "withdraw_request" }],
  ["pause", { type: "pause" }],
  ["resume", { type: "resume" }],
  ["resign", { type: "resign" }],
  ["cancel", { type: "cancel" }],
  ["confirm", { type: "confirm_result" }],
]);

function change(game: Game, side: Side, text: string): LineupEntry {
  const [slot = "", role = "", ...words] = text.trim().split(/\s+/);
  const [position, name] = [ROLES.find((each) => each === role.toUpperCase()), words.join(" ")];
  if (!/^[1-9-]$/.test(slot) || !position || !name) {
    throw new Error("A change reads: sub 7 PH Okafor. Use - as the slot of a pitcher who does not bat.");
  }
  const { players } = game.setup.teams[side];
  const exact = players.filter((player) => player.id === name || folded(player.name) === folded(name));
  const [player, ...others] =
    exact.length > 0 ? exact : players.filter((each) => folded(each.name).includes(folded(name)));
  if (!player) throw new Error(`Nobody on your roster is called "${name}". Type roster to see them.`);
  if (others.length > 0)
    throw new Error(
      `"${name}" could be ${[player, ...others].map((each) => `${each.name} (${each.id})`).join(" or ")}.`,
    );
  return { player: player.id, order: slot === "-" ? null : Number(slot), position };
}

/** Before the game, a change edits the proposed lineup and sends it. */
function substitution({ game, seat, prompt }: Sync, text: string): Command {
  if (!seat) throw new Error("You are watching this game.");
  const changes = text.split(",").map((each) => change(game, seat, each));
  if (prompt?.suggested?.type !== "submit_lineup") return { type: "substitute", changes };
  const { lineup } = prompt.suggested;
  if (changes.some(({ order }) => !lineup.some((entry) => entry.order === order))) {
    throw new Error("This game has no DH, so the pitcher bats. Give his slot in place of the -.");
  }
  return {
    type: "submit_lineup",
    lineup: lineup.map((entry) => changes.findLast(({ order }) => order === entry.order) ?? entry),
  };
}

function takeback({ game }: Sync, play: string): Command {
  if (!/^\d{0,6}$/.test(play))
    throw new Error("Type takeback for the last play, or with a play's number: takeback 12.");
  return { type: "request_takeback", play: play ? Number(play) : game.plays };
}

function answer({ prompt }: Sync, line: string): Command {
  if (!prompt) throw new Error("It is not your turn.");
  const command = line === "" ? prompt.suggested : prompt.options[Number(line) - 1]?.command;
  if (!command) throw new Error(`Type a number from 1 to ${prompt.options.length}.`);
  return command;
}

/** Throws when the line means nothing. `answers` is whether the command goes with the open prompt. */
export function commandFor(table: Sync, line: string): { command: Command; answers: boolean } {
  if (/^\d*$/.test(line)) return { command: answer(table, line), answers: true };
  if (line.startsWith("{")) return { command: parseJson(line) as Command, answers: true };
  const [word = ""] = line.split(/\s/, 1);
  const rest = line.slice(word.length).trim();
  if (word === "sub") return { command: substitution(table, rest), answers: true };
  if (word === "say") return { command: { type: "chat", text: rest }, answers: false };
  if (word === "takeback") return { command: takeback(table, rest), answers: false };
  const command = WORDS.get(line);
  if (!command) throw new Error(`"${line}" means nothing here. Type help.`);
  return { command, answers: false };
}
