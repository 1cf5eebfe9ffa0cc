import fc from "fast-check";
import { expect, test } from "vitest";
import { verifyDice } from "../dice/verify.ts";
import { damagedBytes, holds, readOrRefuse } from "../game/fuzz.support.ts";
import { SIDES } from "../game/baseball.ts";
import { explain } from "../game/explain.ts";
import { rollRecords } from "../game/log.ts";
import { playGame } from "../game/whole-game.support.ts";
import { boxNotes } from "./box-notes.ts";
import { boxScoreOf } from "./box-score.ts";
import { playsCsv } from "./csv.ts";
import { FileError, parseOrExplain } from "./file-error.ts";
import { gameLines } from "./game-lines.ts";
import { parseJson, readJsonText } from "./json-text.ts";
import { checkLog } from "./log-check.ts";
import { logFile, readLogFile } from "./log-file.ts";
import { playByPlay } from "./play-by-play.ts";
import { enterGame, recordedGameSchema } from "./recorded-game.ts";
import { retrosheetFile } from "./retrosheet.ts";
import { sampleGame } from "./sample-game.support.ts";
import { scoreGame } from "./scorebook.ts";
import { slipsIn, withSlips } from "./slips.support.ts";

/** A game that is taken in must be one that every page and export can show. */
function show(setup, log) {
  const book = scoreGame(setup, log);
  const box = boxScoreOf(book);
  const shown = [
    SIDES.map((side) => boxNotes(book, box, side)),
    gameLines(book),
    playByPlay(setup, log),
    playsCsv(setup, log),
    retrosheetFile(setup, log, "2026-04-01"),
    rollRecords(setup, log),
    log.map((event) => explain({ setup }, { rolls: [], trail: [], ...event, ...event.pending }).length),
  ];
  expect(JSON.stringify(shown)).not.toMatch(/undefined|NaN|\[object /);
  return box;
}

test("a recorded game with slips in it is scored or refused, never a crash", () => {
  const game = sampleGame();
  const outcomes = new Set();
  holds(300, slipsIn(game), (slips) => {
    const json = parseJson(readJsonText(withSlips(game, slips)));
    const entered = readOrRefuse(FileError, () => enterGame(parseOrExplain(recordedGameSchema, json)));
    outcomes.add(entered ? "scored" : "refused");
    if (!entered) return;
    const { totals, batting } = show(entered.setup, entered.log);
    expect(Object.values(batting).reduce((runs, line) => runs + line.r, 0)).toBe(totals.away.r + totals.home.r);
  });
  expect(outcomes).toEqual(new Set(["scored", "refused"]));
});

function load(bytes) {
  const file = readOrRefuse(FileError, () => readLogFile(bytes));
  if (!file) return "refused";
  // `dugout verify` asks only for the shape.
  verifyDice(file.events);
  if (!readOrRefuse(FileError, () => checkLog(file.setup, file.events))) return "refused";
  show(file.setup, file.events);
  return "loaded";
}

const exported = (seed, resolution) => {
  const rules = { innings: 3, injuries: true, dh: resolution === "auto" };
  const { setup, log } = playGame(seed, { choose: "random", resolution, rules });
  return JSON.parse(JSON.stringify(logFile(setup, log)));
};

const [auto, manual] = [exported(3, "auto"), exported(4, "manual")];
const asking = manual.events.findLastIndex((event) => event.type === "play_pending");

test.each([
  ["events of an automatic game", auto, ["events"], 100],
  ["events of a manual game", manual, ["events"], 100],
  ["open question", { ...manual, events: manual.events.slice(0, asking + 1) }, ["events", asking], 40],
  ["set-up", auto, ["setup"], 60],
])("a log with slips in the %s is loaded or refused, never a crash", (_, file, root, runs) => {
  const outcomes = new Set();
  holds(runs, slipsIn(file, root), (slips) => void outcomes.add(load(withSlips(file, slips))));
  expect(outcomes).toEqual(new Set(["loaded", "refused"]));
});

test("so is one with damaged bytes", () => {
  const bytes = withSlips(auto, []);
  expect(load(bytes)).toBe("loaded");
  holds(60, fc.oneof(damagedBytes(bytes), fc.uint8Array()), (spoilt) => void load(spoilt));
});
