import { describe, expect, test } from "vitest";
import { given } from "../game/scorecard.support.ts";
import { describeEvent } from "./describe.ts";
import { ordinal, shortName, surname } from "./names.ts";
import { playByPlay } from "./play-by-play.ts";
import { from, told, write } from "./scorebook.support.ts";

describe("a play", () => {
  test.each([
    ["0 out, ---", "single line RF B-1", "A1 singles to right."],
    ["0 out, ---", "single ground 3B B-1", "A1 reaches on an infield single to third."],
    ["0 out, -23", "double LF 3-H 2-H B-3:throw", "A3 doubles to left. A1 and A2 score; A3 takes third on the throw."],
    ["0 out, 123", "HR 3-H 2-H 1-H B-H", "A4 hits a grand slam to left. A1, A2 and A3 score."],
    ["0 out, 123", "walk 3-H 2-3 1-2 B-1", "A4 walks. A1 is forced in; A2 to third; A3 to second."],
    ["0 out, 1--", "ground_out SS 1x2 Bx1", "A2 grounds into a 6-4-3 double play."],
    [
      "0 out, 12-",
      "ground_out 3B 2x3 1x2 Bx1",
      "A3 grounds into a 5-4-3 triple play. A1 is forced out at third; A2 is forced out at second.",
    ],
    ["0 out, 1--", "air_out line 1B 1x1 Bx1", "A2 lines into an unassisted double play. A1 is doubled off first."],
    ["0 out, --3", "air_out fly CF 3xH Bx1", "A2 flies into an 8-2 double play. A1 is thrown out at the plate."],
    ["1 out, --3", "air_out fly RF 3-H Bx1", "A3 hits a sacrifice fly to right. A2 scores."],
    [
      "0 out, 1--",
      "fielders_choice ground 2B 1x2 B-1",
      "A2 grounds to second and reaches on a force play. A1 is forced out at second.",
    ],
    ["0 out, --3", "sacrifice_bunt P 3-H Bx1", "A2 lays down a squeeze bunt to the pitcher. A1 scores."],
    ["0 out, ---", "error RF B-3/out E9 E9", "A1 reaches on errors by the right fielder. A1 takes third on the error."],
    ["0 out, 1--", "stolen_base 1-3:steal/2 E2", "A1 steals second and takes third on an error by the catcher."],
    [
      "0 out, 1--",
      "stolen_base 1x3:steal/2 E2",
      "A1 steals second but is thrown out at third. There is an error by the catcher on the play.",
    ],
    ["0 out, 1--", "caught_stealing 1-2:steal/out E4", "A1 is safe at second on an error by the second baseman."],
    ["0 out, 1--", "strikeout 1x2:steal Bx1", "A2 strikes out. A1 is caught stealing second. Double play."],
    ["0 out, ---", "strikeout B-1:wild_pitch", "A1 strikes out. A1 reaches first on a wild pitch."],
    ["0 out, 1--", "pickoff 1x1", "A1 is picked off first."],
    ["0 out, 1-3", "balk 3-H 1-2", "HP balks. A1 scores; A2 to second."],
    ["0 out, 1--", "indifference 1-2", "A1 takes second on defensive indifference."],
    ["0 out, ---", "foul_error E2", "A1's foul fly is dropped for an error by the catcher."],
    ["2 out, 1--", "ground_out 2B 1-2 Bx1", "A4 grounds out to second."],
  ])("%s: %s", (situation, text, words) => {
    expect(told(given(`top 1, ${situation}`), text)).toBe(words);
  });

  test("a rare play says what the chart says", () => {
    const before = given("top 1, 0 out, 1--", { rules: { x_checks: "assisted" } });
    expect(describeEvent(before.state, before.xCheck("SS", "SI1_RP").lastPlay)).toContain(
      "A1 is hit by the batted ball and is out",
    );
  });
});

test.each([
  ["ab1 PH 2", "AB1 pinch-hits for A2."],
  ["ab1 PR 1", "AB1 pinch-runs for A1."],
  ["hr1 P", "HR1 relieves HP."],
  ["hr1 P 9", "HR1 relieves HP, batting 9th, which ends the DH."],
  ["hp P 9", "HP stays on the mound, batting 9th, which ends the DH."],
  ["hb1 LF 6", "HB1 comes in to play left for H6, batting 6th."],
  ["h6 CF 6", "H6 moves over to play center."],
])("the change %s", (text, words) => {
  expect(told(from("top 1, 0 out, 1--", ""), text)).toBe(words);
});

test.each([
  [{ type: "half_inning_started", runner: "a9" }, "A9 starts the inning on second."],
  [{ type: "half_inning_started", runner: null }, null],
  [{ type: "injury_checked", player: "a1", result: 1, leaves: true }, "A1 is hurt and will miss 1 game."],
  [
    { type: "injury_checked", player: "a1", result: "REM", leaves: true },
    "A1 is hurt and is out for the rest of the game.",
  ],
  [{ type: "game_ended", winner: "home", score: { away: 2, home: 3 } }, "Final: Hosts 3, Visitors 2."],
  [
    { type: "game_ended", winner: "home", score: { away: 0, home: 0 }, resigned: true },
    "Visitors resigned in the 1st. Hosts 0, Visitors 0.",
  ],
  [
    { type: "scoring_corrected", by: "admin", judgement: "win", player: "hr1", reason: "Longer outing" },
    "An admin gave the win to HR1: Longer outing.",
  ],
  [{ type: "scoring_corrected", by: "home", judgement: "save", player: null, reason: "" }, "Hosts took the save away."],
  [
    { type: "scoring_corrected", by: "home", judgement: "earned_runs", player: "hp", value: 2, reason: "" },
    "Hosts charged HP with 2 earned runs.",
  ],
  [{ type: "game_paused", reason: "Supper" }, "The game is paused: Supper."],
  [{ type: "game_resumed" }, "Play resumes."],
  [{ type: "game_cancelled", reason: "" }, "The game is called off."],
  [{ type: "announcement", text: "Last call!" }, "Announcement: Last call!"],
  [{ type: "time_requested" }, null],
])("the event %o", (event, words) => {
  expect(describeEvent(given("top 1, 0 out, ---").state, event)).toBe(words);
});

test("the play-by-play drops what was taken back, and says so", () => {
  const asked = from("top 1, 0 out, ---", "K, HR B-H").send("home", {
    type: "request_takeback",
    play: 2,
    reason: "Wrong card",
  });
  const { state, log } = write(
    asked.send("away", { type: "answer_request", accept: true }),
    "triple B-3, single 3-H B-1",
  );
  expect(playByPlay(state.setup, log)).toMatchObject([
    {
      inning: 1,
      runs: 1,
      lines: [
        { text: "A1 strikes out.", play: { number: 1, outs: 1, score: null } },
        { text: "Play 2 is taken back, with all that followed: Wrong card." },
        { text: "A2 triples.", play: { number: 2, outs: null } },
        { play: { number: 3, score: { away: 1, home: 0 } } },
      ],
    },
  ]);
});

test.each([
  ["Leo Ortiz", "Ortiz"],
  ["Leo Ortiz Jr.", "Ortiz Jr."],
  ["Leo Ortiz, Jr.", "Ortiz Jr."],
  ["Ramon De La Cruz", "De La Cruz"],
  ["Ortiz,L", "Ortiz"],
  ["Van Meter", "Meter"],
  ["Batter 4", "Batter 4"],
  ["Moose", "Moose"],
])("the surname of %s", (name, expected) => {
  expect(surname(name)).toBe(expected);
});

test("two men who share a surname keep their whole names", () => {
  const players = { a1: { name: "Leo Ortiz" }, h1: { name: "Al Ortiz" }, a2: { name: "Cy Webb" } };
  const { setup } = given("top 1, 0 out, ---", { players }).state;
  expect(["a1", "h1", "a2"].map((id) => shortName(setup, id))).toEqual(["Leo Ortiz", "Al Ortiz", "Webb"]);
});

test("ordinals", () => {
  expect([1, 2, 3, 4, 11, 12, 13, 21, 22].map(ordinal).join(" ")).toBe("1st 2nd 3rd 4th 11th 12th 13th 21st 22nd");
});
