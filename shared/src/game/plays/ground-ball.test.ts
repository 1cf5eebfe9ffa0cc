import { describe, expect, test } from "vitest";
import { given } from "../scorecard.support.ts";

test.each([
  // bases, depth, ball, fielder, play
  ["---", "normal", "a", "SS", "ground_out Bx1"],
  ["1--", "normal", "a", "SS", "ground_out 1x2 Bx1"],
  ["123", "normal", "a", "SS", "ground_out 3-H 2-3 1x2 Bx1"],
  ["1-3", "normal", "b", "2B", "fielders_choice 3-H 1x2 B-1"],
  ["12-", "normal", "c", "3B", "ground_out 2-3 1-2 Bx1"],
  ["--3", "normal", "a", "SS", "ground_out 3-H Bx1"],
  ["--3", "normal", "a", "1B", "ground_out Bx1"],
  ["-2-", "normal", "b", "1B", "ground_out 2-3 Bx1"],
  ["-2-", "normal", "b", "SS", "ground_out Bx1"],
  ["--3", "infield_in", "a", "SS", "ground_out Bx1"],
  ["1-3", "infield_in", "a", "SS", "ground_out 1-2 Bx1"],
  ["1-3", "infield_in", "b", "SS", "ground_out 1-2 Bx1"],
  ["123", "infield_in", "a", "SS", "ground_out 3xH 2-3 1-2 Bx1"],
  ["123", "infield_in", "b", "SS", "fielders_choice 3xH 2-3 1-2 B-1"],
  ["123", "corners_in", "a", "P", "ground_out 3xH 2-3 1-2 Bx1"],
  ["123", "corners_in", "a", "2B", "ground_out 3-H 2-3 1x2 Bx1"],
])("bases %s, %s: ground ball %s to %s", (bases, infield_depth, ball, fielder, scored) => {
  expect(given(`top 4, 0 out, ${bases}`).defend({ infield_depth }).play(`groundball_${ball}`, fielder).scored).toBe(
    scored,
  );
});

test("with two outs the batter is out and nobody moves", () => {
  expect(given("top 4, 2 out, 123").play("groundball_c").scored).toBe("ground_out Bx1");
});

test("a run does not count when the third out is a force", () => {
  const after = given("top 4, 1 out, 1-3").play("groundball_a", "SS");
  expect(after).toBeAt("bottom 4, 0 out, ---");
  expect(after.runs).toBe(0);
});

test("the location is asked for only when it changes the play", () => {
  expect(given("top 4, 0 out, 1--").play("groundball_a")).toBeAt("top 4, 2 out, ---");
  const asked = given("top 4, 0 out, -2-").play("groundball_a");
  expect(asked.prompt).toMatchObject({ kind: "hit_location", suggested: null });
  expect(asked.choose("2B")).toBeAt("top 4, 1 out, --3");
  expect(given("top 4, 0 out, 123").defend({ infield_depth: "corners_in" }).play("groundball_a").question.kind).toBe(
    "hit_location",
  );
});

describe("result 12", () => {
  const drawnIn = (bases, options, at = "top 4") =>
    given(`${at}, 0 out, ${bases}`, options).defend({ infield_depth: "infield_in" }).play("groundball_c", "SS");
  const onSecond = (fielder) => given("top 4, 0 out, -2-", { rules: { x_checks: "assisted" } }).xCheck(fielder, "G2");

  test("he is safe on running - 4 + range", () => {
    expect(drawnIn("--3").prompt.options[0].odds).toMatchObject({ to: 4, safe_up_to: 11, safe: 0.55 });
    expect(drawnIn("--3").choose("send").dice(11).choose("throw").scored).toBe("fielders_choice 3-H B-1");
    expect(drawnIn("--3").choose("send").dice(12).choose("throw").scored).toBe("fielders_choice 3xH B-1");
  });

  test("the defence may take the out at first", () => {
    expect(drawnIn("-23").choose("send", "first").scored).toBe("ground_out 3-H 2-3 Bx1");
  });

  test("a runner on first always moves up, and one on second only if the lead runner goes", () => {
    expect(drawnIn("1-3").choose("hold").scored).toBe("ground_out 1-2 Bx1");
    expect(drawnIn("-23").choose("hold").scored).toBe("ground_out Bx1");
  });

  test("from second he moves up on a ball to the right side, holds on one to third, and otherwise may go", () => {
    expect(onSecond("2B").scored).toBe("ground_out 2-3 Bx1");
    expect(onSecond("3B").scored).toBe("ground_out Bx1");
    expect(onSecond("SS").question.kind).toBe("send_on_grounder");
  });

  test("against the winning run the defence is not asked", () => {
    expect(drawnIn("--3", {}, "bottom 9").dice(1).choose("send").state.status).toBe("completed");
  });
});

test("result 13 is outs at third and second on a ball to C or 3B, and otherwise result 2", () => {
  const before = given("top 4, 0 out, 12-", { rules: { x_checks: "assisted" } });
  expect(before.xCheck("3B", "G1").scored).toBe("fielders_choice 2x3 1x2 B-1");
  expect(before.xCheck("SS", "G1").scored).toBe("ground_out 2-3 1x2 Bx1");
});

test("under result 1 with first and third, the runner on first stays", () => {
  const before = given("top 4, 0 out, 1-3", { rules: { x_checks: "assisted" } }).defend({
    infield_depth: "infield_in",
  });
  expect(before.xCheck("SS", "G1")).toBeAt("top 4, 1 out, 1-3");
});
