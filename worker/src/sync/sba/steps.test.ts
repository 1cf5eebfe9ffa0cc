import { env } from "cloudflare:workers";
import { expect, test } from "vitest";
import { ok } from "../../api/call.support.ts";
import { admin, connectedLeague, messagesOf, rows, syncedLeague } from "../connected.support.ts";
import { discordIdOf, sbaSeason } from "../stand-ins/sba-season.support.ts";
import { Sba } from "../stand-ins/sba.support.ts";

const managersOf = async (league, team) =>
  (await admin(`/leagues/${league.id}/people`)).teams.find(({ id }) => id === team).managers;

test("a sync brings in the season, its clubs, their rosters and the schedule", async () => {
  const league = await connectedLeague();
  const run = await league.sync();
  expect(run).toMatchObject({ state: "succeeded", started_by: "Admin", problems: [] });
  expect(run.counts).toMatchObject({
    teams: { read: 13, written: 4 },
    players: { written: 62 },
    schedule: { written: 8 },
  });
  expect(await admin(`/leagues/${league.id}`)).toMatchObject({ season: 12, week: 1, teams: 4 });

  const { teams } = await ok(`/leagues/${league.id}/teams`);
  expect(teams.map(({ code }) => code)).toEqual(["BH", "BHM", "MIL", "NYY"]);
  expect(teams[1]).toMatchObject({ name: "Birmingham Forges", color: "#8c2f1b", division: "SBa East", owned: true });
  expect((await league.table("players"))[0]).toMatchObject({ id: "1", positions: '["C","1B"]', injury_rating: "4p50" });
  expect((await league.table("schedule"))[0]).toMatchObject({ id: "700", week: 1, game_num: null, away_team_id: "1" });

  // BHMIL is BHM's injured list, though BH is a club too and BHMiL is its minor-league team.
  expect(await league.roster(1)).toMatchObject({ 1: "active", 2: "active", 14: "injured_list", 15: "reserve" });
  expect(await league.roster(4)).toMatchObject({ 114: "injured_list", 115: "reserve" });
  expect(await league.roster(7)).toMatchObject({ 201: "active", 214: "injured_list", 215: "reserve" });
  expect(await league.table("roster_spots")).toHaveLength(60);

  // One id was sent as a bare number and one as a string.
  const managers = await managersOf(league, "1");
  expect(managers.map((each) => each.discord_id).sort()).toEqual([discordIdOf(0), discordIdOf(0, true)]);
  expect(`${Number(discordIdOf(0))}`).not.toBe(discordIdOf(0));
});

test("1,500 players stay inside D1's limit on parameters, and a second sync writes no player row", async () => {
  const sba = new Sba({ clubs: 16, players: 1500 });
  for (const player of sba.players)
    player.image = `https://cards.test/season-12/${"long-name-".repeat(8)}${player.id}.png`;
  const league = await syncedLeague(sba);
  expect(await league.table("players", "id")).toHaveLength(1500);

  await env.DB.exec("create table written (name text)");
  const tables = ["players", "teams", "roster_spots", "team_managers", "schedule", "leagues", "users"];
  const triggers = tables.flatMap((table) => ["insert", "update", "delete"].map((verb) => [table, verb]));
  const each = (sql) => env.DB.batch(triggers.map(([table, verb]) => env.DB.prepare(sql(table, verb))));
  await each(
    (table, verb) =>
      `create trigger ${table}_${verb} after ${verb} on ${table} begin insert into written values ('${table}'); end`,
  );

  expect((await league.sync()).counts.players).toEqual({ read: 1500, written: 0, removed: 0, skipped: 0 });
  expect(await rows("select name from written")).toEqual([]);

  sba.players[1400].name = "Renamed";
  await league.sync();
  expect(await rows("select name from written")).toEqual([{ name: "players" }]);
  await each((table, verb) => `drop trigger ${table}_${verb}`);
});

test("a service that caps its pages, calls its games schedules and wants a trailing slash is read in full", async () => {
  const sba = Object.assign(new Sba(), { pageCap: 25, gamesRoute: "schedules" });
  sba.fail(/^GET current$/, () => new Response(null, { status: 307, headers: { location: "current?slash" } }));
  const league = await syncedLeague(sba);
  expect([(await league.table("players")).length, (await league.table("schedule")).length]).toEqual([62, 8]);
});

test("a trade moves a player, a release drops him, and his hand from a ratings sheet stays", async () => {
  const league = await syncedLeague();
  await rows(`insert into cards values (?, '1', '{"bats":"L"}')`, league.id);
  Object.assign(league.service.player(1), { team: 4, hand: "R", name: "Traded Man" });
  league.service.player(2).team = 99;
  league.service.player(3).team = 2;
  expect((await league.sync()).counts.roster_spots).toMatchObject({ written: 2, removed: 2 });
  const [from, to] = [await league.roster(1), await league.roster(4)];
  expect([from[1], from[2], from[3], to[1]]).toEqual([undefined, undefined, "injured_list", "active"]);
  expect(await league.table("cards", "ratings")).toEqual([{ ratings: '{"bats":"L"}' }]);
});

test("managers follow the service, unless it names none or they were assigned by hand", async () => {
  const league = await syncedLeague();
  await admin(`/leagues/${league.id}/teams/7/managers`, { people: [{ discord_id: "777" }] }, "PUT");
  const team = (id) => league.service.teams.find((each) => each.id === id);
  Object.assign(team(1), { gmid: "111", gmid2: null });
  team(4).gmid = null;
  await league.sync();
  const ids = async (id) => (await managersOf(league, id)).map((each) => each.discord_id);
  expect([await ids("1"), await ids("4"), await ids("7")]).toEqual([["111"], [discordIdOf(1)], ["777"]]);
});

test("a transaction is keyed by its move and player, and only its two flags change later", async () => {
  const sba = new Sba();
  const moveid = "Season-012-Week-10-19-13:04:41";
  sba.transactions = [
    { id: 1, week: 10, moveid, player: 1, oldteam: 1, newteam: 4, frozen: true },
    { id: 2, week: 10, moveid, player: 101, oldteam: 4, newteam: 3 },
    { id: 3, week: 10, moveid: 42, player: 2, oldteam: 1, newteam: 99 },
    { id: 4, week: 10, moveid: null, player: 3 },
    { id: 6, week: 10, moveid, player: null },
  ];
  const league = await connectedLeague(sba);
  expect((await league.sync()).counts.transactions).toMatchObject({ written: 3, skipped: 2 });
  Object.assign(sba.transactions[0], { frozen: false, cancelled: true, week: 11, newteam: 7 });
  expect((await league.sync()).counts.transactions.written).toBe(1);
  expect(await league.table("transactions", "player_id, *")).toMatchObject([
    { move_id: moveid, player_id: "1", week: 10, to_team_id: "4", cancelled: 1, frozen: 0 },
    { move_id: moveid, player_name: "Player 101", to_team_id: "1", to_name: "Little Forges" },
    { move_id: "42", to_team_id: null, to_name: "Free Agents" },
  ]);
});

test("the schedule follows the service, but a game played here keeps its score until it is submitted", async () => {
  const sba = new Sba();
  Object.assign(sba.game(701), { game_num: 2, away_score: 0, home_score: 3 });
  const league = await syncedLeague(sba);
  await rows(
    "update schedule set game_id = 'g', game_num = 1, away_score = 5, home_score = 4 where league_id = ? and id = '700'",
    league.id,
  );
  const scores = async () => (await league.table("schedule", "id, away_score, home_score")).map(Object.values);
  expect((await scores())[1]).toEqual(["701", 0, 3]);

  Object.assign(sba.game(701), { game_num: null, away_score: null, home_score: null });
  sba.games = sba.games.filter(({ id }) => id !== 702);
  await league.sync();
  expect((await scores()).slice(0, 3)).toEqual([
    ["700", 5, 4],
    ["701", null, null],
    ["703", null, null],
  ]);
});

test("a new season replaces the clubs and players, once it has players", async () => {
  const league = await syncedLeague();
  const next = sbaSeason({ season: 13 });
  Object.assign(league.service, next, { players: next.players.map((player) => ({ ...player, team: null })) });
  expect(messagesOf(await league.sync()).at(-1)).toContain("the last season was kept");
  expect(await league.table("roster_spots")).toHaveLength(60);

  league.service.players = next.players;
  expect(await league.sync({ restart: true })).toMatchObject({ state: "succeeded", problems: [] });
  expect((await league.table("teams", "id")).map(({ id }) => id)).toEqual(["10001", "10004", "10007", "10010"]);
  expect([(await league.table("players")).length, (await league.table("roster_spots")).length]).toEqual([62, 60]);
  expect((await admin(`/leagues/${league.id}`)).season).toBe(13);
});
