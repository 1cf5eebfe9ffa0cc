import { holds, mangled } from "@dugout/shared/game/fuzz.support";
import { prompt } from "@dugout/shared/game/prompt";
import { newGame } from "@dugout/shared/game/state";
import { demoSetup, playGame } from "@dugout/shared/game/whole-game.support";
import { FileError } from "@dugout/shared/scoring/file-error";
import fc from "fast-check";
import { expect, test } from "vitest";
import { commandFor } from "./typed.ts";

const tableOf = (game, seat = "home") => ({ game, seat, prompt: seat && prompt(game, seat) });

function beforeTheGame(dh) {
  const setup = structuredClone(demoSetup(1, { rules: { dh } }));
  Object.assign(setup.teams.home.players[0], { name: "Rafael Peña" });
  return tableOf(newGame(setup));
}

const [withDh, withoutDh] = [beforeTheGame(true), beforeTheGame(false)];
const over = playGame(1, { rules: { innings: 3 } }).state;

test("a name is found without its accents, and a change before the game edits the proposed lineup", () => {
  const player = withDh.game.setup.teams.home.players[0].id;
  const { lineup } = withDh.prompt.suggested;
  expect(commandFor(withDh, "sub 2 lf rafael pena").command.lineup).toEqual(
    lineup.map((entry) => (entry.order === 2 ? { player, order: 2, position: "LF" } : entry)),
  );
});

test("a takeback is of the last play, or of the one named", () => {
  const plays = ["takeback", "takeback 2"].map((line) => commandFor(tableOf(over), line).command.play);
  expect(plays).toEqual([over.plays, 2]);
});

test.each([
  ["sub - P Rafael Peña", /no DH, so the pitcher bats/],
  ["sub 10 C Peña", /^A change reads/],
  ["takeback last", /takeback 12/],
  ["{type: pause}", /^This is not JSON/],
])("%j is refused with its cause, and sends nothing", (line, message) => {
  expect(() => commandFor(withoutDh, line)).toThrow(message);
});

test("any line gives a message, or a command that JSON can carry", () => {
  const lines = mangled("", "2", "sub 7 PH Peña, - P Peña", "takeback 3", "say hello", "pause", '{"type":"pause"}');
  const tables = [withDh, withoutDh, tableOf(over), tableOf(over, null)];
  holds(1500, fc.nat(tables.length - 1), lines, (index, line) => {
    try {
      const typed = commandFor(tables[index], line.trim());
      expect(JSON.parse(JSON.stringify(typed))).toEqual(typed);
    } catch (error) {
      if (![Error, FileError].includes(error.constructor)) throw error;
    }
  });
});
