import { expect, test } from "vitest";
import { quickDice } from "../dice/quick.ts";
import { demoLeague } from "../league/demo.ts";
import { card } from "./cards.support.ts";
import { duel, fixtures } from "./duel.ts";
import { playOut } from "./play-out.ts";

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

test("a game in which nobody is ever out is given up, with the cause", () => {
  const walks = card({ walk: 108 });
  const players = league.players.map((player) => ({ ...player, batting: walks, pitching: walks }));
  const setup = fixtures({ ...league, players })(0, 1, 0);
  expect(() => playOut(setup, { away: "plain", home: "plain" }, quickDice(1))).toThrow(/both hits and outs/);
});
