import { playerSchema } from "@dugout/shared/cards/card";
import { sideTotal } from "@dugout/shared/cards/side-total";
import { runExpectancy } from "@dugout/shared/manager/run-model";
import { env } from "cloudflare:workers";
import { expect, test, vi } from "vitest";
import { ADMIN, ok } from "../../api/call.support.ts";
import { database } from "../../db/database.ts";
import { loadTeam } from "../../db/league-store.ts";
import { admin, connectedLeague, messagesOf, syncedLeague } from "../connected.support.ts";
import { Service } from "../service.ts";
import { Pd } from "../stand-ins/pd.support.ts";
import { Turn } from "../step.ts";

const playerOf = async (league, id) =>
  (await loadTeam(database(env), league.id, "1")).players.find((player) => player.id === id);

test("a sync brings in teams, cards, cardsets, ratings and positions, and a second one writes nothing", async () => {
  const league = await syncedLeague(new Pd());
  expect((await league.runs())[0].problems).toEqual([]);
  expect([Object.keys(await league.roster(1)).length, Object.keys(await league.roster(2)).length]).toEqual([12, 11]);
  expect((await ok(`/leagues/${league.id}/cardsets`)).cardsets).toEqual([
    { id: "1", name: "Live", ranked_legal: true },
    { id: "2", name: "Promos", ranked_legal: false },
  ]);
  expect((await admin(`/leagues/${league.id}/people`)).teams[1].managers[0].discord_id).toBe("258104532423147521");

  const [catcher, pitcher] = [await playerOf(league, "1"), await playerOf(league, "10")];
  expect(playerSchema.parse(catcher)).toMatchObject({
    ...{ name: "Card 1", cardset_id: "1", bats: "L", running: 13, bunting: "B", hit_and_run: "C" },
    steal: { auto: true, lead: [2, 3, 4, 10], high: 15, low: 11 },
    batting: { vs_l: { chances: { homerun: 3, walk: 10 }, pull_rate: 0.5 } },
    fielding: { C: { range: 2, error: 8, arm: -1, pb: 2, overthrow: 5 } },
  });
  expect(playerSchema.parse(pitcher)).toMatchObject({
    ...{ throws: "R", hold: -2, wild_pitch: 4, starter_rating: 6, batting_code: "1WR-C" },
    pitching: { vs_r: { chances: { xcheck_ss: 29 } } },
    fielding: { P: { range: 2, error: 8 } },
  });
  expect([catcher.pitching, pitcher.batting, pitcher.relief_rating]).toEqual([undefined, undefined, undefined]);

  const { counts } = await league.sync();
  expect(Object.values(counts).map(({ written, removed }) => written + removed)).toEqual(
    Object.keys(counts).map(() => 0),
  );
});

test("a side within three chances is scaled, and any other card is refused by name while the stored one stays", async () => {
  const league = await syncedLeague(new Pd());
  const { ratings } = league.service;
  ratings.get(1)[0].walk += 3;
  ratings.get(2)[1].walk -= 3.5;
  ratings.get(3).pop();
  ratings.get(4)[0].walk = "many";
  ratings.get(5)[0].battingcard.running = 99;
  ratings.delete(6);
  const run = await league.sync();
  expect(messagesOf(run)).toEqual([
    "Card 1's batting card adds up to 111 chances against left-handers, and was scaled to 108.",
    expect.stringContaining("Refused: Card 2's batting card adds up to 104.5 chances against right-handers"),
    "Refused: Card 3's batting card lacks one of its two sides.",
    "Refused: Card 4's batting card has a chance that is not a number from 0 up.",
    "Card 5's batting card has an unusable running: 99.",
    "Card 6 has no ratings.",
  ]);
  expect(run.counts.cards).toMatchObject({ written: 1, skipped: 4 });
  expect(sideTotal((await playerOf(league, "1")).batting.vs_l)).toBeCloseTo(108, 2);
  for (const id of ["2", "3", "4", "6"]) expect((await playerOf(league, id)).batting.vs_r.chances.walk).toBe(10);
});

test("a sold card leaves one team and stays with the other, and an empty collection is doubted", async () => {
  const league = await syncedLeague(new Pd());
  const pd = league.service;
  pd.cards = pd.cards.filter((card) => card.team === 1 && card.player !== 5);
  expect(messagesOf(await league.sync())).toEqual([
    expect.stringContaining("The roster of Folders would lose 11 of 11"),
  ]);
  expect([(await league.roster(1))[5], (await league.roster(2))[5]]).toEqual([undefined, "active"]);
});

test("no turn makes more requests than the free plan allows, even by the longer route to positions", async () => {
  const turns = vi.spyOn(Turn.prototype, "write");
  const league = await connectedLeague(Object.assign(new Pd(), { positionsRoute: "path" }));
  await league.sync();
  const requests = turns.mock.contexts.map(({ service }) => service instanceof Service && service.requests);
  expect(Math.max(...requests)).toBe(36);
  expect((await playerOf(league, "2")).fielding).toEqual({ "1B": { range: 2, error: 8 } });
});

test("a game in the league is played from D1, with only its legal cardsets", async () => {
  const league = await syncedLeague(new Pd());
  league.service.calls = [];
  const terms = { league_id: league.id, away_team_id: "1", home_team_id: "2", seat: "home", opponent: "computer" };
  const { id } = await ok("/games", { token: ADMIN, body: { ...terms, resolution: "auto", cardsets: ["1"] } });
  const { setup } = await ok(`/games/${id}/log`);
  const { players } = setup.teams.away;
  expect(runExpectancy(setup.run_model, 0)).toBeGreaterThan(0);
  expect(players.filter((each) => each.unavailable)).toMatchObject([{ name: "Card 12", unavailable: "cardset" }]);
  expect(league.service.calls).toEqual([]);
});
