import { damagedBytes, holds, mangled, readOrRefuse } from "@dugout/shared/game/fuzz.support";
import { FileError } from "@dugout/shared/scoring/file-error";
import { sampleGame } from "@dugout/shared/scoring/sample-game.support";
import fc from "fast-check";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { gameTexts } from "./game-texts.ts";

const game = sampleGame();
const [line, indented] = [JSON.stringify(game), JSON.stringify(game, null, 2)];
const read = (text) => gameTexts(Buffer.from(text)).map(({ place, json }) => [place, readOrRefuse(FileError, json)]);

test.each([
  ["one indented game", indented, { "game 1": game }],
  ["a list", `[\n${line},\n${line}\n]`, { "game 1": game, "game 2": game }],
  ["lines, of which one is cut short", `${line.slice(0, 90)}\n\n${line}`, { "line 1": null, "line 3": game }],
])("a file of %s is read", (_, text, games) => {
  expect(Object.fromEntries(read(text))).toEqual(games);
});

test.each([
  ["a slip in an indented game", indented.replace('"innings": 9', '"innings": 9,'), /^This is not JSON.*line 4 /],
  ["a slip in a list", `[\n${line}\n${line}\n]`, /^This is not JSON.*line 3 /],
  ["a code fence", `~~~json\n${indented}\n~~~`, /^This is not JSON[^\n]*$/],
  ["an empty list", "[]", /^The file has no games/],
])("%s is one error, and not one for each line", (_, text, message) => {
  expect(() => read(text)).toThrow(message);
});

test("any text gives games or a message, and a damaged archive never gives other games", () => {
  holds(200, mangled(`${line}\n${line}`, indented, "[]"), (text) => void readOrRefuse(FileError, () => read(text)));
  holds(200, fc.oneof(damagedBytes(gzipSync(line)), fc.uint8Array()), (bytes) => {
    const games = readOrRefuse(FileError, () => gameTexts(bytes));
    if (games && bytes[0] === 0x1f) expect(games.map(({ json }) => json())).toEqual([game]);
  });
});

test("an archive unpacks to 500 MB at most", () => {
  const archive = Buffer.concat(Array(501).fill(gzipSync(Buffer.alloc(2 ** 20, " "))));
  expect(() => gameTexts(archive)).toThrow("unpacks to over 500 MB");
});
