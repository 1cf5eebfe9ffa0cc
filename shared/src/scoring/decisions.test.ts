import { describe, expect, test } from "vitest";
import { boxOf, from, outs, write } from "./scorebook.support.ts";

/** The home side leads 3-0 from the first. `script` is what follows; strikeouts then finish the game. */
function finished(situation, script, options = {}) {
  let game = from(situation, script, { score: [0, 3], ...options });
  while (game.state.status !== "completed") game = write(game, "K");
  return game;
}

const decided = (...args) => boxOf(finished(...args));

describe("the win", () => {
  test("goes to a starter who lasts five innings", () => {
    expect(decided("top 6, 0 out, ---", "hr1 P")).toMatchObject({ win: "hp", loss: "ap", win_judged: false });
  });

  test("passes to a reliever one out short of that", () => {
    expect(decided("top 5, 2 out, ---", "hr1 P")).toMatchObject({ win: "hr1", save: null, win_judged: true });
  });

  test("needs less of a starter in a shorter game", () => {
    expect(decided("top 3, 0 out, ---", "hr1 P", { rules: { innings: 3 } })).toMatchObject({ win: "hp", save: "hr1" });
  });

  test.each([
    ["the earlier of two who were alike", `hr1 P, ${outs(12)}, hr2 P, ${outs(12)}, hr3 P`, "hr1"],
    ["a later one who was clearly better", `hr1 P, ${outs(6)}, hr2 P, ${outs(18)}, hr3 P`, "hr2"],
    ["not one who gave up runs", `hr1 P, HR B-H, HR B-H, ${outs(12)}, hr2 P, ${outs(12)}, hr3 P`, "hr2"],
    ["not one who can have a save instead", `hr1 P, ${outs(12)}, hr2 P`, "hr1"],
  ])("after a short start goes to %s", (_, script, win) => {
    expect(decided("top 5, 0 out, ---", script).win).toBe(win);
  });

  test("goes to the pitcher of record, though he was hit for as the lead was taken", () => {
    const game = decided("bottom 6, 2 out, ---", "hb1 PH 9, HR B-H, K, hr1 P 9", {
      score: [0, 0],
      rules: { dh: false },
    });
    expect(game).toMatchObject({ win: "hp", save: "hr1" });
  });

  test("goes to a reliever who blew the lead, if he got it back", () => {
    const game = decided("top 8, 0 out, ---", `hr1 P, HR B-H, ${outs(3)}, HR B-H, ${outs(3)}, hr2 P`, {
      score: [0, 1],
    });
    expect(game).toMatchObject({ win: "hr1", save: "hr2", blown_saves: ["hr1"], holds: [] });
  });

  test("but not if he was brief and ineffective", () => {
    const script = `hr1 P, HR B-H, HR B-H, K, HR B-H, ${outs(3)}, hr2 P`;
    expect(decided("top 8, 2 out, ---", script, { score: [0, 2] })).toMatchObject({ win: "hr2", save: null });
  });
});

test("the loss goes to the pitcher who put on the run that took the lead for good", () => {
  const script = "hr1 P, walk 1-2 B-1, hr2 P, HR 2-H 1-H B-H";
  expect(decided("top 7, 0 out, 1--", script, { score: [0, 1] })).toMatchObject({ win: "ap", loss: "hr1" });
});

describe("a save", () => {
  test.each([
    ["three runs ahead, for an inning", "top 9, 0 out, ---", 3, "hr1"],
    ["three runs ahead, for less", "top 9, 1 out, ---", 3, null],
    ["the tying run on deck", "top 9, 2 out, 12-", 4, "hr1"],
    ["the tying run in the hole", "top 9, 2 out, 12-", 5, null],
    ["any lead, for three innings", "top 7, 0 out, ---", 8, "hr1"],
    ["a big lead, for less", "top 7, 1 out, ---", 8, null],
  ])("%s", (_, situation, lead, save) => {
    expect(decided(situation, "hr1 P", { score: [0, lead] }).save).toBe(save);
  });
});

describe("a hold", () => {
  test("goes to each reliever who got an out and handed on a close lead", () => {
    expect(decided("top 7, 0 out, ---", "hr1 P, K, hr2 P, walk B-1, hr3 P, K, hr4 P").holds).toEqual(["hr1", "hr3"]);
  });

  test("stands though his side goes on to lose", () => {
    const game = decided("top 9, 0 out, ---", "hr1 P, K, hr2 P, HR B-H, HR B-H", { score: [0, 1] });
    expect(game).toMatchObject({ holds: ["hr1"], blown_saves: ["hr2"], loss: "hr2" });
  });
});

test("a pitcher who goes to the field and comes back has one line", () => {
  const moved = from("top 6, 0 out, ---", "", { score: [0, 1], rules: { dh: false } }).substitute(
    "home",
    ["hr1", 6, "P"],
    ["hp", 9, "LF"],
  );
  let game = write(moved, "K").substitute("home", ["hp", 9, "P"], ["hb1", 6, "LF"]);
  while (game.state.status !== "completed") game = write(game, "K");
  expect(boxOf(game)).toMatchObject({
    win: "hp",
    save: null,
    pitchers: { home: ["hp", "hr1"] },
    pitching: { hp: { outs: 26 } },
  });
});

test("there are no decisions until the end, nor for a side that wins by resignation from behind", () => {
  const game = from("top 7, 0 out, ---", "", { score: [0, 3] });
  expect(boxOf(game)).toMatchObject({ final: false, win: null, loss: null });
  expect(boxOf(game.send("home", { type: "resign" }))).toMatchObject({
    final: true,
    winner: "away",
    win: null,
    loss: null,
  });
  const conceded = boxOf(game.send("away", { type: "resign" }));
  expect(conceded).toMatchObject({ win: "hp", loss: "ap", save: null });
  expect(conceded.line.away).toHaveLength(6);
});

describe("a correction", () => {
  const game = finished("top 5, 0 out, ---", `hr1 P, ${outs(12)}, hr2 P, ar1 P, ${outs(12)}, hr3 P`);
  const correct = (at, judgement, player) =>
    at.send("away", { type: "correct_scoring", judgement, player, reason: "Agreed" });

  test("moves the win, and is on the record", () => {
    const box = boxOf(correct(game, "win", "hr2"));
    expect(box).toMatchObject({ win: "hr2", save: "hr3", holds: [], pitching: { hr1: { w: 0 }, hr2: { w: 1 } } });
    expect(box.corrections).toEqual([{ by: "away", judgement: "win", player: "hr2", reason: "Agreed" }]);
  });

  test("never leaves one man with the win and the save", () => {
    expect(boxOf(correct(game, "win", "hr3"))).toMatchObject({ win: "hr3", save: null });
  });

  test("moves the loss, and takes a save away", () => {
    expect(boxOf(correct(correct(game, "loss", "ar1"), "save", null))).toMatchObject({ loss: "ar1", save: null });
  });

  test("cannot charge a pitcher with more earned runs than he gave up", () => {
    const command = { type: "correct_scoring", judgement: "earned_runs", player: "ar1", value: 1 };
    expect(game.refusal("home", command).message).toMatch(/from 0 to 0/);
  });

  test("falls with a takeback", () => {
    const asked = correct(game, "win", "hr2").send("away", { type: "request_takeback", play: game.state.plays });
    expect(boxOf(write(asked.send("home", { type: "answer_request", accept: true }), "K"))).toMatchObject({
      win: "hr1",
      corrections: [],
    });
  });
});
