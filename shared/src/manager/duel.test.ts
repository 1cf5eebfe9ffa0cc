import { expect, test } from "vitest";
import { quickDice } from "../dice/quick.ts";
import { demoLeague } from "../league/demo.ts";
import { duel, fixtures, playOut } from "./duel.ts";

const league = demoLeague();

test("a duel favours neither side: a manager wins exactly half against himself", () => {
  expect([...duel(league, ["casual", "casual"], 12, 1)].at(-1)).toEqual({ played: 12, won: 6 });
});

test("the computer can play both sides, and the same dice give the same game whatever it played before", () => {
  const play = (game) =>
    playOut(fixtures(league)(game, game + 1, 0), { away: "expert", home: "balanced" }, quickDice(9, game));
  const first = play(0);
  expect(first.game.status).toBe("completed");
  play(1);
  expect(play(0).log).toEqual(first.log);
});
