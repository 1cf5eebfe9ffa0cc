import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { given } from "../game/scorecard.support.ts";
import { playsCsv } from "./csv.ts";
import { gameLines } from "./game-lines.ts";
import { keyPlays } from "./key-plays.ts";
import { leagueDecisions, leaguePlays } from "./league-sheet.ts";
import { lineupRows } from "./lineup-rows.ts";
import { playRows } from "./play-rows.ts";
import { enterGame } from "./recorded-game.ts";
import { sampleGame } from "./sample-game.support.ts";
import { from } from "./scorebook.support.ts";
import { scoreGame } from "./scorebook.ts";
import { formatStat, lowerIsBetter, statHeading, statTitle } from "./stat-columns.ts";

const { setup, log } = enterGame(sampleGame());
const rows = playRows(scoreGame(setup, log));

describe("a play row", () => {
  test("has the run on the row of the man who scored it, and the RBI on the batter's", () => {
    expect(rows.slice(0, 4)).toMatchObject([
      {
        batter_id: "a1",
        pa: 1,
        hit: 1,
        run: 1,
        e_run: 1,
        batter_final: 1,
        is_new_inning: 1,
        is_tied: 1,
        runs_scored: 0,
      },
      {
        batter_id: "a2",
        pa: 0,
        sb: 1,
        runner_id: "a1",
        on_base_code: "001",
        on_first_final: 2,
        batter_final: null,
        re24_primary: 0,
      },
      {
        on_base_code: "010",
        bases: 2,
        on_second_id: "a1",
        on_second_final: 3,
        outs: 1,
        defender_id: "h3",
        catcher_id: "h1",
      },
      {
        sac: 1,
        ab: 0,
        rbi: 1,
        run: 0,
        runs_scored: 1,
        is_go_ahead: 1,
        away_score: 0,
        starting_outs: 1,
        on_hook_for_loss: "hp",
      },
    ]);
  });

  test("marks an unearned run, an error and a runner who was thrown out", () => {
    expect(rows.find((row) => row.error)).toMatchObject({ batter_id: "a8", run: 1, e_run: 0, defender_id: "h5" });
    expect(rows.find((row) => row.batter_id === "h3" && row.hit)).toMatchObject({
      inning_half: "bot",
      on_second_id: "h2",
      on_second_final: null,
    });
  });

  test("gives a reliever's inherited runners on his first row", () => {
    const row = rows.find((each) => each.pitcher_id === "ar1");
    expect(row).toMatchObject({
      inherited_runners: 2,
      inherited_scored: 2,
      run_differential: -1,
      on_hook_for_loss: "ap",
      triple: 1,
    });
    expect(row.wpa).toBeGreaterThan(0.25);
    expect(row.re24_primary).toBeGreaterThan(1);
  });

  test("keeps the dice, the choices, the hands and the X-check", () => {
    const players = { a2: { bats: "S", source_id: "league-7" } };
    const game = given("top 1, 0 out, 1--", { rules: { x_checks: "assisted" }, players })
      .defend({ hold_runners: [1] })
      .xCheck("SS", "G3");
    const row = playRows(scoreGame(game.state.setup, game.log)).at(-1);
    expect(row).toMatchObject({
      batter_id: "league-7",
      hand_batting: "L",
      hand_pitching: "R",
      check_pos: "SS",
      hit_type: "g3_no_error",
    });
    expect(row).toMatchObject({
      defensive_choices: { hold_runners: [1] },
      offensive_choices: { action: { type: "swing" } },
    });
    expect(row.dice.map((roll) => roll.kind)).toContain("x_check");
  });
});

test("the leagues' sheet gives the extra-inning runner a line of his own", () => {
  const { state, log } = from("top 10, 0 out, ---", "single 2-H B-1", { rules: { extra_inning_runner: true } });
  expect(leaguePlays(state.setup, log).slice(-2)).toMatchObject([
    { play_num: 55, batter_id: "a9", batting_order: 9, pa: 0, run: 1, e_run: 0, batter_final: 2 },
    { play_num: 56, batter_id: "a1", pa: 1, rbi: 1, on_second_final: 4 },
  ]);
});

test("there is a decision row for each pitcher", () => {
  expect(leagueDecisions(setup, log)).toMatchObject([
    { pitcher_id: "ap", team_id: "away", is_start: 1, loss: 1, rest_ip: 5, rest_required: 4 },
    { pitcher_id: "ar1", b_save: 1, irunners: 2, irunners_scored: 2 },
    { pitcher_id: "hp", win: 1 },
    { pitcher_id: "hr1", hold: 1 },
    { pitcher_id: "hr2", is_save: 1, rest_required: 0 },
  ]);
});

test("the key plays are the three biggest swings, in order", () => {
  const plays = keyPlays(setup, log);
  const biggest = rows.map((row) => Math.abs(row.wpa)).sort((a, b) => b - a);
  expect(plays.map((play) => Math.abs(play.wpa)).sort((a, b) => b - a)).toEqual(biggest.slice(0, 3));
  expect(plays.at(-1)).toMatchObject({ inning: 6, description: "Ed Nash triples to right. Uhl and Vance score." });
});

test("a lineup row says whom a man replaced, and when", () => {
  expect(
    lineupRows(scoreGame(setup, log)).filter((row) => row.side === "away" && row.batting_order === 8),
  ).toMatchObject([
    { player_id: "a8", is_starter: true, is_active: false },
    { player_id: "ab1", position: "PH", replacing_id: "a8", entered_inning: 8, after_play: 53 },
    { player_id: "ab2", position: "PR", replacing_id: "ab1", is_active: false },
    { player_id: "ab2", position: "RF", replacing_id: null, is_active: true },
  ]);
});

test("platoon splits follow the pitcher's hand, and a switch hitter bats opposite it", () => {
  const players = { a1: { bats: "S" }, a2: { bats: "L" }, hr1: { throws: "L" } };
  const { state, log } = from("top 1, 0 out, ---", "single B-1, hr1 P, HR 1-H B-H", { players });
  const lines = Object.fromEntries(gameLines(scoreGame(state.setup, log)).map((line) => [line.player, line]));
  expect(lines.a1.batting).toMatchObject({ vs_r: { h: 1 }, vs_l: { pa: 0 } });
  expect(lines.a2.batting.vs_l.hr).toBe(1);
  expect([lines.hp.pitching.vs_l.h, lines.hr1.pitching.vs_l.hr, lines.hp.batting]).toEqual([1, 1, null]);
});

describe("the CSV", () => {
  test("has the leagues' columns in their order, and a line for each play", () => {
    const [header, ...lines] = playsCsv(setup, log).trimEnd().split("\r\n");
    expect(header).toMatch(
      /^\uFEFFplay_num,batter_id,batter_pos,pitcher_id,on_base_code,.*,hand_pitching,re24_primary,re24_running$/,
    );
    expect([header.split(",").length, lines.length]).toEqual([62, rows.length]);
  });

  test.each(["=1+1", "+x", "-x", "@x", "\t=x", " =x", "=x\n,y"])(
    "keeps the id %j from being run, and numbers as numbers",
    (id) => {
      const game = from("top 1, 0 out, ---", "K", { players: { a1: { source_id: id } } });
      const [row] = Papa.parse(playsCsv(game.state.setup, game.log), { header: true }).data;
      expect(row.batter_id).toBe(`'${id}`);
      expect(row.wpa).toMatch(/^-0\.\d+$/);
    },
  );
});

test("statistics read as a newspaper prints them", () => {
  const printed = [
    ["avg", 0.3124],
    ["ops", 1.05],
    ["era", 2.449],
    ["outs", 17],
    ["hr", 4],
    ["era", null],
  ];
  expect(printed.map(([stat, value]) => formatStat(stat, value))).toEqual([".312", "1.050", "2.45", "5.2", "4", "–"]);
  expect([statHeading("outs"), statHeading("rbi"), statTitle("sv")]).toEqual(["IP", "RBI", "Saves"]);
  expect([lowerIsBetter("pitching", "avg"), lowerIsBetter("batting", "avg")]).toEqual([true, false]);
});
