import { STANDARD_CHARTS } from "@dugout/shared/charts/charts";
import { PRESETS } from "@dugout/shared/league/rules";
import { describe, expect, test } from "vitest";
import { guest, ok } from "../api/call.support.ts";
import { commissioner, teamManager } from "../people/people.support.ts";
import { Client, Table } from "../room/table.support.ts";
import { syncedLeague } from "../sync/connected.support.ts";
import { demoCopy, emptyLeague, failure, gameOf, leagueAt, sittingOut } from "./season.support.ts";

const firstOf = (league, teamId) => league.file.teams.find(({ id }) => id === teamId).roster[0].player;
const hurt = (player_id, changes = {}) => ({ player_id, week: 5, game: 4, games: 2, ...changes });

test("typing finds a player whatever his accents, with one's own team first", async () => {
  const league = await emptyLeague();
  const sheet = "Team,Name\nASH,Ada Peña\nASH,Bo Alpen\nBAY,Cy Penn\nBAY,Di O'Dell\nBAY,Ed 100%";
  await league.ok("/rosters?save=true", sheet, { headers: { "content-type": "text/csv" } });
  const found = async (q, who = null) =>
    (await league.ok(`/players?q=${encodeURIComponent(q)}`, undefined, { who })).players.map(({ name }) => name);
  expect(await found("PEN")).toEqual(["Ada Peña", "Cy Penn", "Bo Alpen"]);
  expect(await found("pen", await teamManager(league.id, "bay"))).toEqual(["Cy Penn", "Ada Peña", "Bo Alpen"]);
  expect([await found("pena, a"), await found("odell"), await found("%")]).toEqual([
    ["Ada Peña"],
    ["Di O'Dell"],
    ["Ed 100%"],
  ]);
});

test("anyone may roll, and the dice are read on the league's chart", async () => {
  const league = await demoCopy();
  const roll = (rating) => league.call("/injuries/roll", { player_id: firstOf(league, "owls"), rating }, { who: null });
  const { dice, result } = (await roll("4P50")).body;
  expect(result).toBe(STANDARD_CHARTS.injury["4"].p50[dice[0] + dice[1] + dice[2] - 3]);
  expect((await roll("0p72")).body.result).toBe("OK");
  expect((await roll("50")).body.error).toMatchObject({
    field: "rating",
    message: expect.stringContaining("such as 4p50"),
  });
  expect((await league.ok("/injuries")).injuries).toEqual([]);
});

test("an injury is recorded with its dates, reported, cleared, and kept in his history", async () => {
  const league = await demoCopy();
  const [id, who] = [firstOf(league, "owls"), await teamManager(league.id, "owls")];
  const { injury } = await league.ok("/injuries", hurt(id), { who });
  expect(injury).toMatchObject({
    starts: "w06g1",
    returns: "w06g3",
    games: 2,
    is_active: true,
    team_ids: ["owls"],
    unsent: false,
  });
  const report = async (team) => (await league.ok(`/injuries?active=true&team_id=${team}`)).injuries;
  expect([await report("owls"), await report("anvils")]).toEqual([[injury], []]);
  expect((await league.ok("/teams/owls")).roster[0].injury).toEqual(injury);

  await league.ok(`/injuries/${injury.id}/clear`, {}, { who });
  await league.ok("/injuries", hurt(id, { week: 7, game: 1 }), { who });
  expect((await league.ok(`/players/${id}`)).injuries).toMatchObject([
    { returns: "w07g4", is_active: true },
    { is_active: false },
  ]);
  const { next } = await league.ok("/injuries?limit=1");
  expect((await league.ok(`/injuries?cursor=${next}`)).injuries).toMatchObject([{ id: injury.id }]);
});

test("a player has one active injury, even when two are recorded at once", async () => {
  const league = await demoCopy();
  const replies = await Promise.all([1, 2].map(() => league.call("/injuries", hurt(firstOf(league, "owls")))));
  expect(replies.map(failure).sort()).toEqual([
    [200, undefined],
    [409, "already_injured"],
  ]);
});

test("only his managers and the commissioners record or clear, for game 1 to 4 and at least one game", async () => {
  const league = await demoCopy();
  const id = firstOf(league, "owls");
  for (const changes of [{ game: 5 }, { game: 0 }, { games: 0 }, { week: 0 }]) {
    expect((await league.call("/injuries", hurt(id, changes))).body.error.field).toBe(Object.keys(changes)[0]);
  }
  const { injury } = await league.ok("/injuries", hurt(id), { who: await commissioner(league.id) });
  const outsiders = [null, await guest(), await teamManager(league.id, "anvils"), await commissioner("another")];
  for (const [path, body] of [
    ["/injuries", hurt(id)],
    [`/injuries/${injury.id}/clear`, {}],
  ]) {
    const replies = await Promise.all(outsiders.map((who) => league.call(path, body, { who })));
    expect(replies.map(({ status }) => status)).toEqual([401, 403, 403, 403]);
  }
});

test("an injured man misses exactly his scheduled games, and any exhibition until he is cleared", async () => {
  const league = await demoCopy();
  await league.schedule({ weeks: 1 });
  const series = await league.fixtures("team_id=owls");
  const [id, who, seat] = [firstOf(league, "owls"), await guest(), series[0].home_team_id === "owls" ? "home" : "away"];
  await league.ok("/injuries", hurt(id, { week: 1, game: 1 }));
  const states = [];
  for (const fixture of series) {
    states.push(
      sittingOut(await gameOf((await league.ok(`/schedule/${fixture.id}/play`, { seat }, { who })).id), seat)[id],
    );
  }
  expect(states).toEqual([undefined, "injured", "injured", undefined]);
  const body = {
    league_id: league.id,
    away_team_id: "owls",
    home_team_id: "anvils",
    seat: "home",
    opponent: "human",
    resolution: "auto",
  };
  expect(sittingOut(await gameOf((await ok("/games", { token: who.token, body })).id), "away")).toEqual({
    [id]: "injured",
  });
});

describe("with a service", () => {
  test("recording and clearing are written back, with the return date", async () => {
    const { id, service } = await syncedLeague();
    const league = leagueAt(id);
    const { injury, service_problem } = await league.ok("/injuries", hurt("2"));
    expect([service_problem, injury.unsent, service.player(2).il_return]).toEqual([null, false, "w06g3"]);
    expect(service.injuries.at(-1)).toMatchObject({
      player_id: 2,
      total_games: 2,
      start_week: 6,
      start_game: 1,
      end_week: 6,
      end_game: 3,
    });
    await league.ok(`/injuries/${injury.id}/clear`, {});
    expect([service.injuries.at(-1).is_active, Boolean(service.player(2).il_return)]).toEqual([false, false]);
  });

  test("an injury stands while the service is down, and the next sync sends it once", async () => {
    const synced = await syncedLeague();
    const league = leagueAt(synced.id);
    synced.service.fail(/POST.*injuries/, undefined, 1);
    expect(await league.ok("/injuries", hurt("2"))).toMatchObject({
      injury: { unsent: true },
      service_problem: expect.any(String),
    });
    await synced.sync();
    expect(synced.service.injuries.filter(({ player_id }) => player_id === 2)).toHaveLength(1);
    expect((await league.ok("/injuries?player_id=2")).injuries).toMatchObject([{ unsent: false, is_active: true }]);
  });
});

test("an injury that is rolled in a game is offered with its date, to be recorded or dismissed", async () => {
  const charts = { injury: { 9: { p99: Array(16).fill(3) } } };
  const league = await demoCopy({ rules: PRESETS.sba, charts });
  await league.schedule({ weeks: 1 });
  const fixture = (await league.fixtures("team_id=owls"))[1];
  const [visitor, host] = [
    await teamManager(league.id, fixture.away_team_id),
    await teamManager(league.id, fixture.home_team_id),
  ];
  const { id } = await league.ok(`/schedule/${fixture.id}/play`, {}, { who: host });
  const table = new Table({
    id,
    away: await new Client(id, visitor).connect(),
    home: await new Client(id, host).connect(),
  });
  await table.playTo(0);
  for (let batters = 0; batters < 2; batters++) {
    await table.must(table.away, { type: "record_play", result: "strikeout", moves: [{ from: 0, to: 1, out: true }] });
    await table.must(table.away, { type: "call_injury", rating: "9p99" });
  }
  await table.must(table.away, { type: "resign" });
  for (const client of table.clients) client.close();
  await league.once(id, fixture, ({ home_score }) => home_score !== null);

  const { offers } = await league.ok("/injury-offers");
  const offer = { game_id: id, team_id: fixture.away_team_id, games: 3, hurt: { week: 1, game: 2 } };
  expect(offers).toMatchObject([offer, offer]);
  const [first, second] = offers;
  const { next } = await league.ok("/injury-offers?limit=1");
  expect(await league.ok(`/injury-offers?limit=1&cursor=${next}`)).toEqual({ offers: [second], next: null });
  const { injury } = await league.ok(
    "/injuries",
    { ...first.hurt, player_id: first.player_id, games: 3, game_id: id },
    { who: visitor },
  );
  const dismiss = (who) =>
    league.call(`/injury-offers/${id}/${second.player_id}`, undefined, { method: "DELETE", who });
  expect([injury.returns, (await dismiss(host)).status, (await dismiss(visitor)).status]).toEqual(["w02g2", 403, 200]);
  expect(await league.ok("/injury-offers")).toEqual({ offers: [], next: null });
});
