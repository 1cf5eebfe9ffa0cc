import { expect, test } from "vitest";
import { beforeLineups, lineupOf } from "../game/scorecard.support.ts";
import { FileError } from "./file-error.ts";
import { checkLog } from "./log-check.ts";
import { logFile, readLogFile } from "./log-file.ts";
import { from, write } from "./scorebook.support.ts";

const bytesOf = (value) => new TextEncoder().encode(typeof value === "string" ? value : JSON.stringify(value));

function load(bytes) {
  const { setup, events } = readLogFile(bytes);
  return checkLog(setup, events);
}

const asked = from("top 1, 0 out, ---", "single B-1, K, hr1 P, K, K").send("home", {
  type: "request_takeback",
  play: 4,
});
const game = write(asked.send("away", { type: "answer_request", accept: true }), "HR 1-H B-H, K");
const exported = () => structuredClone(logFile(game.state.setup, game.log));
const firstOf = (file, type) => file.events.find((event) => event.type === type);

test("an export has no standing orders, and no lineup or nonce before both are in", () => {
  const { state, log } = beforeLineups()
    .send("home", { type: "set_orders", notes: "squeeze early" })
    .send("home", { type: "submit_lineup", lineup: lineupOf("home"), nonce: "hidden nonce" });
  expect(logFile(state.setup, log).events).toEqual([
    { type: "lineup_submitted", side: "home", lineup: null, nonce: null },
  ]);
});

test.each([
  ["as it was written", () => bytesOf(exported())],
  ["indented, with a byte-order mark", () => bytesOf(`\uFEFF${JSON.stringify(exported(), null, 2)}`)],
  ["in UTF-16", () => Buffer.from(`\uFEFF${JSON.stringify(exported())}`, "utf16le")],
])("a log loads %s", (_, bytes) => {
  expect(load(bytes())).toMatchObject({ plays: 5, half: "bottom", score: { away: 2, home: 0 } });
});

test.each([
  ["is empty", " ", /empty/],
  ["is cut off", JSON.stringify(exported()).slice(0, 500), /not JSON, or it is cut short/],
  ["is an archive", "PK\u0003\u0004\0abcdefghijklmnop", /not a text file/],
  ["is something else", { format: "dugout-league" }, /not a game's log/],
  ["is from a later release", { ...exported(), version: 2 }, /version 2, and this Dugout reads version 1/],
])("a file that %s is refused", (_, content, message) => {
  expect(() => load(bytesOf(content))).toThrow(message);
});

test("a file in a code page is refused, not misread", () => {
  const text = JSON.stringify(exported()).replace('"A1"', '"Peña"');
  expect(() => load(Buffer.from(text, "latin1"))).toThrow(/not valid UTF-8/);
});

test.each([
  ["an unknown event", (file) => file.events.push({ type: "rain" }), /^events\.\d+\.type/],
  ["a broken chart", (file) => delete file.setup.charts.range, /^setup\.charts\.range/],
  [
    "a play missing",
    (file) => file.events.splice(file.events.indexOf(firstOf(file, "play")), 1),
    /\(play\): It does not follow/,
  ],
  ["an illegal play", (file) => (firstOf(file, "play").moves[0].from = 2), /\(play\): Nobody is on second/],
  ["a stranger", (file) => (firstOf(file, "substitution").player = "a1"), /no such player as "a1"/],
  [
    "a change for the wrong man",
    (file) => (firstOf(file, "substitution").replaced = "h1"),
    /\(substitution\): It does not follow/,
  ],
  [
    "a step with no figures",
    (file) => firstOf(file, "play").trail.unshift({ step: "check" }),
    /trail\.0\.check: It is missing/,
  ],
  [
    "a stranger in a trail",
    (file) => firstOf(file, "play").trail.push({ step: "chart", chart: "jump", keys: [], result: 1, player: "zed" }),
    /no such player as "zed"/,
  ],
  [
    "a win for the side that is behind",
    (file) => file.events.push({ type: "game_ended", winner: "home", score: { away: 2, home: 0 }, resigned: false }),
    /\(game_ended\)/,
  ],
  ["a version in quotes", (file) => (file.version = "1"), /^version: .* The file has "1"\.$/],
  [
    "a steal by nobody",
    (file) => (firstOf(file, "play").action = { type: "steal", bases: [2] }),
    /\(play\): It does not follow/,
  ],
  [
    "one man stealing twice at once",
    (file) => (file.events.find((event) => event.number === 2).action = { type: "steal", bases: [2, 2] }),
    /\(play\): It does not follow/,
  ],
  ["a short lineup", (file) => firstOf(file, "game_started").lineups.home.pop(), /Nobody plays P/],
  [
    "a doctored takeback",
    (file) => (firstOf(file, "takeback").restored.score.home = 9),
    /\(takeback\): It does not follow/,
  ],
  [
    "a wrong final score",
    (file) => file.events.push({ type: "game_ended", winner: "home", score: { away: 0, home: 1 }, resigned: true }),
    /\(game_ended\)/,
  ],
  ["a play before the start", (file) => file.events.splice(0, 3), /\(half_inning_started\): It does not follow/],
  [
    "no start to its first inning",
    (file) => file.events.splice(file.events.indexOf(firstOf(file, "half_inning_started")), 1),
    /\(play\): It does not follow/,
  ],
  ["no end to its last turn", (file) => file.events.splice(-2), /stops in the middle/],
])("a log with %s is refused, and the place is named", (_, spoil, message) => {
  const file = exported();
  spoil(file);
  expect(() => load(bytesOf(file))).toThrow(message);
  expect(() => load(bytesOf(file))).toThrow(FileError);
});
