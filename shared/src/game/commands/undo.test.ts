import { describe, expect, test } from "vitest";
import { rollRecords, standingEvents } from "../log.ts";
import { given } from "../scorecard.support.ts";
import { situationOf } from "../view.ts";

const ACCEPT = { type: "answer_request", accept: true };
const WITHDRAW = { type: "withdraw_request" };
const rolls = (at) => rollRecords(at.state.setup, at.log).map((roll) => `${roll.kind}${roll.void ? " void" : ""}`);
const againstComputer = (game_mode) =>
  given("top 1, 0 out, ---", { game_mode })
    .send("admin", {
      type: "seat_manager",
      side: "home",
      manager: { user_id: null, name: "Computer", ai_difficulty: "casual" },
    })
    .play("strikeout");

describe("a takeback", () => {
  const before = given("top 4, 1 out, 1--");
  const later = before.send("away", { type: "request_pinch_hitter", player: "ab1" }).play("homerun").play("strikeout");
  const asked = later.send("home", { type: "request_takeback", play: before.state.plays + 1 });

  test("goes back to any earlier play, substitutions included, and erases nothing", () => {
    const after = asked.send("away", ACCEPT);
    expect(situationOf(after.state)).toEqual(situationOf(before.state));
    expect(after.log.slice(0, later.log.length)).toEqual(later.log);
    expect(standingEvents(after.log)).toEqual(before.log);
  });

  test("gets fresh dice, and its old rolls stay on record as void", () => {
    const after = asked.send("away", ACCEPT).roll();
    expect(rolls(after)).toEqual(["chaos void", "plate void", "plate void", "chaos", "plate"]);
    expect(after.state.pending.rolls[0].n).toBe(later.state.dice.next);
  });

  test("needs the other manager's consent, and play waits for it", () => {
    expect(asked.refusal("home", ACCEPT).code).toBe("not_your_turn");
    expect(asked.refusal("away", { type: "roll_dice" }).code).toBe("request_pending");
    expect(asked.refusal("away", { type: "request_takeback", play: 1 }).code).toBe("request_pending");
    expect(situationOf(asked.send("away", asked.prompt.suggested).state)).toEqual(situationOf(later.state));
  });

  test("accepted and withdrawn at the same moment, has one outcome", () => {
    expect(asked.send("away", ACCEPT).refusal("home", WITHDRAW).code).toBe("no_request");
    const withdrawn = asked.send("home", WITHDRAW);
    expect([withdrawn.refusal("away", ACCEPT).code, withdrawn.state.plays]).toEqual(["no_request", later.state.plays]);
  });

  test("undoes the play that was named, though another was made before the request arrived", () => {
    const after = later
      .play("walk")
      .send("home", { type: "request_takeback", play: later.state.plays })
      .send("away", ACCEPT);
    expect([after.state.plays, after.at]).toEqual([later.state.plays - 1, "top 4, 1 out, ---"]);
  });

  test("of a play that has not happened is refused", () => {
    for (const play of [before.state.plays + 1, 99])
      expect(before.refusal("home", { type: "request_takeback", play }).code).toBe("nothing_to_undo");
  });

  test("reopens a finished game, but not a resigned one", () => {
    const won = given("bottom 9, 0 out, ---").play("homerun").send("home", { type: "confirm_result" });
    const request = { type: "request_takeback", play: won.state.plays };
    expect(won.send("away", request).send("home", ACCEPT).state).toMatchObject({
      status: "active",
      winner: null,
      confirmed: { home: false },
    });
    expect(later.send("home", { type: "resign" }).refusal("home", { type: "request_takeback", play: 1 }).code).toBe(
      "not_allowed",
    );
  });

  test("against the computer is free in a practice game, and refused in a ranked one", () => {
    expect(againstComputer("practice").send("away", { type: "request_takeback", play: 1 })).toBeAt("top 1, 0 out, ---");
    expect(againstComputer("ranked").refusal("away", { type: "request_takeback", play: 1 }).code).toBe("not_allowed");
  });

  test("by an admin needs nobody's consent, and can undo a resignation", () => {
    const resigned = later.send("home", { type: "resign" });
    expect(resigned.send("admin", { type: "roll_back", play: later.state.plays + 1 }).state).toMatchObject({
      status: "active",
      reason: null,
    });
    expect(later.refusal("home", { type: "roll_back", play: 1 }).code).toBe("not_authorized");
  });
});

describe("a correction", () => {
  const correct = (at) => at.send("home", { type: "request_correction" }).send("away", ACCEPT);

  test("goes back to reading the card, with the same dice and the same men", () => {
    const rolled = given("top 4, 0 out, ---")
      .send("away", { type: "request_pinch_hitter", player: "ab1" })
      .dice(2, 5, 6, 19)
      .roll();
    const again = correct(rolled.enter("homerun"));
    expect(situationOf(again.state)).toEqual(situationOf(rolled.state));
    expect(rolls(again.enter("walk"))).toEqual(["plate"]);
  });

  test("keeps the dice that followed the entry, and voids them only if they go unused", () => {
    const checked = given("top 4, 0 out, ---").dice(1, 3, 3, 4).play("x_check", "SS");
    const moved = correct(checked).dice(20).enter("x_check", "3B");
    expect([moved.lastPlay.rolls, moved.lastPlay.check_pos]).toEqual([checked.lastPlay.rolls, "3B"]);
    expect(rolls(correct(checked).enter("walk"))).toEqual(["plate", "x_check void"]);
  });

  test("works in the middle of the play", () => {
    const again = correct(given("top 4, 0 out, 1--").play("single_uncapped", "CF").choose("send"));
    expect(again.enter("single_1").scored).toBe("single 1-2 B-1");
  });

  test("disputes a recorded play", () => {
    const before = given("top 4, 0 out, 1--");
    expect(situationOf(correct(before.record("triple", "1-H B-3")).state)).toEqual(situationOf(before.state));
  });

  test("is only for the last entry, and only where there was one", () => {
    expect(given("top 4, 2 out, ---").refusal("home", { type: "request_correction", play: 2 }).message).toMatch(
      /Only the last entry/,
    );
    expect(
      given("top 4, 0 out, 1--").call({ bunt_attempt: true }).refusal("home", { type: "request_correction" }).message,
    ).toMatch(/takeback instead/);
  });
});
