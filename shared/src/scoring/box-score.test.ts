import { describe, expect, test } from "vitest";
import { beforeLineups } from "../game/scorecard.support.ts";
import { boxNotes } from "./box-notes.ts";
import { boxScore, boxScoreOf } from "./box-score.ts";
import { enterGame } from "./recorded-game.ts";
import { SAMPLE_BOX, sampleGame } from "./sample-game.support.ts";
import { boxOf, from } from "./scorebook.support.ts";
import { scoreGame } from "./scorebook.ts";

function boxOfRecorded(game) {
  const { setup, log } = enterGame(game);
  return boxScore(setup, log);
}

function notesOf({ setup, log }, side) {
  const book = scoreGame(setup, log);
  const { footnotes, remarks, ...groups } = boxNotes(book, boxScoreOf(book), side);
  const labelled = Object.values(groups).flatMap((notes) => notes.map(({ label, text }) => `${label}: ${text}`));
  return [...footnotes.map(({ mark, text }) => `${mark}-${text}`), ...labelled, ...remarks];
}

test("a recorded game has the box score that was worked out from the rules", () => {
  expect(boxOfRecorded(sampleGame())).toMatchObject(SAMPLE_BOX);
});

test("a game that has not started has an empty one", () => {
  expect(boxOf(beforeLineups())).toMatchObject({
    final: false,
    batting: {},
    pitchers: { away: [] },
    line: { away: [] },
  });
});

test("a player may have any id", () => {
  const game = JSON.parse(
    JSON.stringify(sampleGame()).replaceAll('"a1"', '"__proto__"').replaceAll('"hp"', '"constructor"'),
  );
  const box = JSON.parse(JSON.stringify(boxOfRecorded(game)));
  expect(Object.entries(box.batting)[0]).toMatchObject(["__proto__", { sb: 1 }]);
  expect(box.pitching.constructor.w).toBe(1);
});

test("a pinch hitter for the DH is listed as both", () => {
  const { batting_order } = boxOf(from("top 3, 2 out, ---", "ab1 PH 9, K"));
  expect(batting_order.away.at(-1)).toMatchObject({ player: "ab1", positions: ["PH", "DH"] });
});

describe("the notes", () => {
  test("of the sample game", () => {
    const game = enterGame(sampleGame());
    expect(notesOf(game, "away")).toEqual([
      "a-Singled for Hoyt in the 8th.",
      "1-Ran for Kerr in the 8th.",
      ...["2B: Birch.", "RBI: Birch, Cole.", "SH: Irwin.", "SF: Cole.", "SB: Abbey.", "LOB: 2."],
      "DP: 1 (Eddy–Cole–Birch).",
      ...["WP: Judd.", "HBP: Oakes (by Judd).", "Inherited–scored: Mott 2–2."],
      "Judd pitched to 2 batters in the 6th.",
    ]);
    expect(notesOf(game, "home")).toEqual(
      expect.arrayContaining(["HR: Quill (2nd, solo, off Judd).", "RBI: Nash 2, Quill.", "GIDP: Pena.", "E: Ross."]),
    );
  });

  test("of a walk-off, and of a pinch hitter who never hit", () => {
    const { state, log } = from("bottom 9, 1 out, ---", "hb1 PH 8, hb2 PH 8, HR B-H");
    expect(notesOf({ ...state, log }, "away")).toContain("One out when the winning run scored.");
    expect(notesOf({ ...state, log }, "home").slice(0, 2)).toEqual([
      "a-Was announced for H8 in the 9th.",
      "b-Homered for HB1 in the 9th.",
    ]);
  });
});

describe("a recorded game", () => {
  const upTo = (inning, half) => {
    const game = sampleGame();
    return {
      ...game,
      events: game.events.slice(
        0,
        game.events.findIndex((event) => event.inning === inning && event.half === half),
      ),
    };
  };

  test("that stops after five innings was called, and has its decisions", () => {
    const box = boxOfRecorded(upTo(6, "top"));
    expect(box).toMatchObject({ final: true, winner: "away", win: "ap", loss: "hp", line: { away: [1, 0, 1, 0, 0] } });
  });

  test("that stops sooner is unfinished", () => {
    expect(boxOfRecorded(upTo(5, "bottom"))).toMatchObject({ final: false, win: null });
  });

  test.each([
    [
      "an illegal play",
      (game) => game.events[2].moves.push({ from: 1, to: 2, out: false }),
      /^Event 3: Nobody is on first/,
    ],
    ["a missing play", (game) => game.events.splice(2, 1), /^Event 3: It is the top of inning 1 with 0 out/],
    ["a short lineup", (game) => game.teams.home.lineup.shift(), /^The home lineup: Nobody plays C/],
    ["a short roster", (game) => game.teams.home.players.splice(4), /4 players who can play/],
    ["a man on both teams", (game) => game.teams.home.players.push({ id: "a1", name: "Twin" }), /Both teams list/],
  ])("with %s is refused", (_, spoil, message) => {
    const game = sampleGame();
    spoil(game);
    expect(() => enterGame(game)).toThrow(message);
  });
});
