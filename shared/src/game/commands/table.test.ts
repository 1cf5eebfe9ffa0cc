import { describe, expect, test } from "vitest";
import { resultStands } from "../log.ts";
import { checkPrompt, prompt } from "../prompt.ts";
import { beforeLineups, given, lineupOf } from "../scorecard.support.ts";
import { waitingOn } from "../turn.ts";
import { view } from "../view.ts";

const submit = (lineup, nonce) => ({ type: "submit_lineup", lineup, nonce });
const changed = (index, change, lineup = lineupOf("home")) => lineup.with(index, { ...lineup[index], ...change });

describe("lineups", () => {
  test.each([
    [changed(0, { player: "a1" }), "not_in_roster", /no player with the id "a1"/],
    [changed(0, { player: "hb1" }), "player_unavailable", /HB1 is injured/],
    [changed(0, { player: "h2" }), "invalid_lineup", /H2 is in the lineup twice/],
    [changed(0, { position: "1B" }), "invalid_lineup", /Nobody plays C/],
    [changed(0, { position: "PH" }), "invalid_lineup", /Nobody starts as PH/],
    [changed(0, { order: 2 }), "invalid_lineup", /Nobody bats in slot 1/],
    [changed(9, { order: 9 }), "invalid_lineup", /pitcher does not bat/],
    [lineupOf("home").slice(0, 9), "invalid_lineup", /Nobody plays P/],
  ])("an illegal one is refused with what to change: %#", (lineup, code, message) => {
    expect(beforeLineups({ players: { hb1: { unavailable: "injured" } } }).refusal("home", submit(lineup))).toEqual({
      code,
      message: expect.stringMatching(message),
    });
  });

  test("a side may go without its DH, or bat its starter there, but has none where the rules have none", () => {
    expect(beforeLineups().refusal("home", submit(lineupOf("home", false)))).toBeNull();
    expect(beforeLineups().refusal("home", submit(changed(8, { player: "hp" })))).toBeNull();
    expect(beforeLineups({ rules: { dh: false } }).refusal("home", submit(lineupOf("home"))).message).toMatch(/no DH/);
  });

  test("one is hidden, with its nonce, until both are in, and the other side's prompt stands", () => {
    const waiting = beforeLineups().send("home", submit(lineupOf("home"), "secret"));
    for (const viewer of ["away", null])
      expect(JSON.stringify([view(waiting.state, viewer).submitted, view(waiting.events[0], viewer)])).not.toMatch(
        /secret|h1/,
      );
    expect(prompt(waiting.state, "away").id).toBe(prompt(beforeLineups().state, "away").id);
    expect(waiting.refusal("home", submit(lineupOf("home"))).code).toBe("not_your_turn");
    expect(view(waiting.send("away", submit(lineupOf("away"))).state, null).dice.nonces).toEqual({
      away: "",
      home: "secret",
    });
  });

  test("the proposed one is the best bats that cover the positions, in order of on-base rate", () => {
    const bat = (walk) => ({
      batting: Object.fromEntries(["vs_l", "vs_r"].map((side) => [side, { chances: { walk, strikeout: 108 - walk } }])),
    });
    const only = (position) => ({ positions: [position], fielding: { [position]: { range: 2 } } });
    const players = {
      h1: { ...bat(1), ...only("C") },
      hb1: { ...bat(60), ...only("1B") },
      hb2: { ...bat(50), ...only("1B") },
      hb3: { ...bat(40), ...only("1B") },
    };
    const { lineup } = prompt(beforeLineups({ unrated: true, everyone: bat(30), players }).state, "home").suggested;
    expect([lineup[0].player, lineup[1].player, lineup[8], lineup[9]]).toEqual([
      "hb1",
      "hb2",
      { player: "h1", order: 9, position: "C" },
      { player: "hp", order: null, position: "P" },
    ]);
    expect(lineup.map(({ player }) => player)).not.toContain("hb3");
  });
});

describe("turns", () => {
  const defenseAsked = given("top 4, 0 out, 1--");
  const roll = { type: "roll_dice" };

  test("neither side can act for the other, or out of turn", () => {
    expect(defenseAsked.refusal("away", roll).code).toBe("not_your_turn");
    expect(defenseAsked.refusal("home", roll).message).toMatch(/side at bat/);
    expect(defenseAsked.ready.refusal("away", { type: "intentional_walk" }).message).toMatch(/side in the field/);
    expect(defenseAsked.refusal("admin", roll).code).toBe("not_authorized");
    expect(beforeLineups().refusal("away", roll).code).toBe("game_not_active");
  });

  test("an answer names the current prompt, and other commands need none", () => {
    const { state, prompt: asked } = defenseAsked.ready;
    const code = (side, command, id) => checkPrompt(state, side, command, id)?.code;
    expect([
      code("away", roll, asked.id),
      code("away", roll, "away-1"),
      code("away", roll),
      code("home", roll, asked.id),
      code("home", { type: "resign" }),
    ]).toEqual([undefined, "stale_prompt", "stale_prompt", "not_your_turn", undefined]);
  });

  test("an automatic game takes no entries", () => {
    expect(
      given("top 1, 0 out, ---", { resolution: "auto" }).refusal("away", {
        type: "record_play",
        result: "homerun",
        moves: [],
      }).code,
    ).toBe("not_allowed");
  });

  test("standing orders and notes are the side's own", () => {
    const after = defenseAsked.send("home", { type: "set_orders", delegate: ["everything"], notes: "Walk him" });
    expect(view(after.state, "home").orders.home).toMatchObject({
      delegate: ["lineup", "batting", "running", "positioning", "bullpen"],
      notes: "Walk him",
    });
    expect([view(after.state, "away").orders.home, view(after.events[0], "away"), view(after.events[0], null)]).toEqual(
      [null, null, null],
    );
  });
});

describe("stopping a game", () => {
  const playing = given("top 4, 0 out, ---").roll();

  test("a pause holds the play in progress", () => {
    const paused = playing.send("home", { type: "pause", reason: "Dinner" });
    expect([paused.state.reason, waitingOn(paused.state), paused.refusal("away", { type: "call_time" }).code]).toEqual([
      "Dinner",
      [],
      "game_not_active",
    ]);
    expect(paused.send("away", { type: "resume" }).question).toEqual(playing.question);
  });

  test("a manager can lift an idle pause, but not an admin's", () => {
    expect(playing.send("admin", { type: "pause", idle: true }).refusal("home", { type: "resume" })).toBeNull();
    expect(playing.send("admin", { type: "pause" }).refusal("home", { type: "resume" }).code).toBe("not_authorized");
  });

  test("resigning loses, whatever the score", () => {
    expect(given("top 4, 0 out, ---", { score: [3, 0] }).send("away", { type: "resign" }).state).toMatchObject({
      status: "completed",
      winner: "home",
    });
  });

  test("a manager can cancel only before the first pitch, and an admin at any time", () => {
    expect(given("top 1, 0 out, ---").send("home", { type: "cancel" }).state.status).toBe("cancelled");
    expect(given("top 1, 0 out, ---").roll().refusal("home", { type: "cancel" }).code).toBe("not_allowed");
    expect(playing.send("admin", { type: "cancel", reason: "Wrong teams" }).state).toMatchObject({
      status: "cancelled",
      reason: "Wrong teams",
    });
  });

  test("an announcement leaves the prompt as it is", () => {
    expect(playing.send("admin", { type: "announce", text: "Rain" }).prompt).toEqual(playing.prompt);
  });
});

describe("after the game", () => {
  const over = given("top 9, 2 out, ---", { score: [0, 2] })
    .send("home", { type: "request_pitching_change", player: "hr1" })
    .play("strikeout");
  const confirm = { type: "confirm_result" };

  test("a manual result stands when both have confirmed it", () => {
    const once = over.send("home", confirm);
    expect([over, once, once.send("away", confirm)].map(({ state }) => resultStands(state))).toEqual([
      false,
      false,
      true,
    ]);
    expect(once.refusal("home", confirm).code).toBe("not_allowed");
  });

  test.each([
    [{ judgement: "win", player: "hr1" }, undefined],
    [{ judgement: "save", player: null }, undefined],
    [{ judgement: "earned_runs", player: "ap", value: 1 }, undefined],
    [{ judgement: "earned_runs", player: "ap", value: 3 }, "invalid_correction"],
    [{ judgement: "win", player: "ap" }, "invalid_correction"],
    [{ judgement: "win", player: "hr2" }, "invalid_correction"],
    [{ judgement: "save", player: "hp" }, "invalid_correction"],
    [{ judgement: "loss", player: null }, "invalid_correction"],
  ])("correcting the scorer with %j", (correction, code) => {
    expect(over.refusal("away", { type: "correct_scoring", ...correction })?.code).toBe(code);
  });
});
