import { expect, test } from "vitest";
import { given } from "../scorecard.support.ts";

test.each([
  ["a", "air_out 3-H 2-3 1-2 Bx1"],
  ["b", "air_out 3-H Bx1"],
  ["c", "air_out Bx1"],
])("fly %s with the bases loaded", (fly, scored) => {
  expect(given("top 4, 1 out, 123").play(`flyout_${fly}`, "CF").scored).toBe(scored);
});

test("nobody tags up on the third out", () => {
  expect(given("top 4, 2 out, -23").play("flyout_a").scored).toBe("air_out Bx1");
});

test("on fly B to right, a runner tags for third on running + arm + 2, is out only on 20, and otherwise stays", () => {
  const asked = given("top 4, 0 out, -2-", { players: { h8: { fielding: { RF: { arm: -3 } } } } }).play(
    "flyout_b",
    "RF",
  );
  expect(asked.prompt.options[0].odds).toMatchObject({ safe_up_to: 11, safe: 0.55, out: 0.05 });
  expect([11, 12, 19, 20].map((d20) => asked.dice(d20).choose("send").scored)).toEqual([
    "air_out 2-3 Bx1",
    "air_out Bx1",
    "air_out Bx1",
    "air_out 2x3 Bx1",
  ]);
});

test("the run counts when the man behind him is the third out on a tag", () => {
  const after = given("top 4, 1 out, -23").play("flyout_b", "RF").dice(20).choose("send");
  expect(after).toBeAt("bottom 4, 0 out, ---");
  expect(after.runs).toBe(1);
});

test("on fly B? the runner on third may try to score", () => {
  const asked = given("top 4, 0 out, --3").play("flyout_bq", "LF");
  expect(asked.prompt.options[0].odds).toMatchObject({ safe_up_to: 14, safe: 0.7 });
  expect(asked.dice(14).choose("send").scored).toBe("air_out 3-H Bx1");
  expect(asked.dice(15).choose("send").scored).toBe("air_out 3xH Bx1");
  expect(asked.choose("hold").scored).toBe("air_out Bx1");
});

test("the plain default sends a runner at 75% or better", () => {
  const suggested = (running) =>
    given("top 4, 0 out, --3", { everyone: { running } }).play("flyout_bq", "LF").prompt.suggested.choice;
  expect([12, 13].map(suggested)).toEqual(["hold", "send"]);
});

test("nobody is asked to tag up once the winning run is in", () => {
  expect(given("bottom 9, 0 out, -23").play("flyout_b").state.winner).toBe("home");
});
