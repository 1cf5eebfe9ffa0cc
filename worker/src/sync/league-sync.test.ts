import { evictDurableObject } from "cloudflare:test";
import { env } from "cloudflare:workers";
import { beforeAll, describe, expect, test } from "vitest";
import { ADMIN, call, ok } from "../api/call.support.ts";
import { admin, connectedLeague, messagesOf, rows, runCron, syncedLeague } from "./connected.support.ts";
import { Pd } from "./stand-ins/pd.support.ts";
import { Sba } from "./stand-ins/sba.support.ts";
import { FAULTS, html, json } from "./stand-ins/stand-in.support.ts";

const MINUTE = 60_000;
const TABLES = ["teams", "players", "roster_spots", "schedule", "cards", "cardsets"];
const contents = async (league) =>
  (await Promise.all(TABLES.map((table) => league.table(table)))).map((table) =>
    table.map(({ league_id, ...row }) => row),
  );

test("the cron syncs a league when it is due, and resumes a run that failed", async () => {
  const [league, byHand] = [await connectedLeague(new Sba(), { sync_every_hours: 1 }), await connectedLeague()];
  league.service.fail(/^GET games/, FAULTS.blocked);
  await runCron();
  expect(await league.rested()).toMatchObject({ state: "failed", step: "schedule", started_by: null });

  league.service.heal();
  await runCron(Date.now() + 15 * MINUTE);
  expect((await league.rested()).state).toBe("succeeded");
  await runCron(Date.now() + 30 * MINUTE);
  expect([(await league.runs()).length, league.service.count(/^GET current/)]).toEqual([1, 1]);

  await runCron(Date.now() + 60 * MINUTE);
  await league.rested();
  expect([(await league.runs()).length, await byHand.runs()]).toEqual([2, []]);
  await admin(`/leagues/${league.id}/service`, undefined, "DELETE");
});

describe.each([
  {
    Service: Sba,
    steps: [
      ["season", /^GET current/, FAULTS.down],
      ["teams", /^GET teams/, FAULTS.unreachable],
      ["players", /^GET players.*offset=0/, FAULTS.cutOff],
      ["players", /^GET players.*offset=62/, FAULTS.down],
      ["schedule", /^GET games/, FAULTS.page],
      ["transactions", /^GET transactions.*cancelled/, FAULTS.unreachable],
      ["injuries", /^GET injuries/, FAULTS.cutOff],
    ],
  },
  {
    Service: Pd,
    steps: [
      ["teams", /^GET teams/, FAULTS.page],
      ["cards", /^GET cards\?team_id=2/, FAULTS.down],
      ["players", /^GET players\/6/, FAULTS.unreachable],
      ["ratings", /^GET battingcardratings\/player\/2$/, FAULTS.cutOff],
      ["ratings", /^GET pitchingcardratings\/player\/8$/, FAULTS.down],
      ["ratings", /^GET cardpositions\?player_id=9/, FAULTS.unreachable],
    ],
  },
])("the $Service.name service", ({ Service, steps }) => {
  test("fails at each step in turn, and the cron's run resumes there and ends as if it never had", async () => {
    const untroubled = await syncedLeague(new Service());
    const league = await connectedLeague(new Service(), { sync_every_hours: 1 });
    for (const [index, [step, pattern, fault]] of steps.entries()) {
      league.service.heal();
      league.service.fail(pattern, fault);
      await (index === 0 ? runCron() : league.sync());
      const run = await league.rested();
      expect(run).toMatchObject({ state: "waiting", step, retry_at: expect.any(Number) });
      expect(run.problems.at(-1)).toMatchObject({ step, level: "error" });
    }
    league.service.heal();
    await evictDurableObject(env.SYNCS.getByName(league.id));
    const run = await league.runOut();
    expect(run).toMatchObject({ state: "succeeded", counts: (await untroubled.runs())[0].counts });
    expect(await league.runs()).toHaveLength(1);
    expect(await contents(league)).toEqual(await contents(untroubled));
    await admin(`/leagues/${league.id}/service`, undefined, "DELETE");
  });
});

test("a step is tried five times before its run fails, and Retry-After lengthens the wait", async () => {
  const league = await connectedLeague();
  league.service.fail(/^GET teams/, () => html("Slow down", 429, { "retry-after": "600" }));
  const started = Date.now();
  expect((await league.sync()).retry_at).toBeGreaterThanOrEqual(started + 10 * MINUTE);
  expect(await league.runOut()).toMatchObject({
    state: "failed",
    problems: [{ message: expect.stringContaining("429") }],
  });
  expect(league.service.count(/^GET teams/)).toBe(5);
});

test("a block by Cloudflare is told apart from a bad token, and no message holds the token", async () => {
  const league = await connectedLeague();
  const reasonFor = async (fault) => {
    league.service.heal();
    league.service.fail(/./, fault);
    const run = await league.sync({ restart: true });
    expect(run.state).toBe("failed");
    return messagesOf(run)[0];
  };
  expect(await reasonFor(FAULTS.blocked)).toMatch(/^Cloudflare blocked GET current.*token is not at fault/);
  expect(await reasonFor(() => json({ detail: "Forbidden" }, 403))).toContain("it refuses the token");
  expect(await reasonFor(() => json({ got: league.service.token }, 422))).toContain('422: {"got":"[token]"}');

  const elsewhere = await connectedLeague();
  const { url } = (await admin(`/leagues/${elsewhere.id}`)).service;
  expect(await reasonFor(() => Response.redirect(`${url}/api/v3/current`, 307))).toContain("a redirect");
  expect(elsewhere.service.calls).toEqual([]);
});

describe("a bad reply never wipes a roster", () => {
  let league;
  beforeAll(async () => void (league = await syncedLeague()));

  const players = (change) => [/^GET players/, (reply) => ({ ...reply, ...change(reply.players) })];
  const teams = (change) => [/^GET teams/, (reply) => change(reply.teams.map(({ gmid, ...team }) => team))];
  test.each([
    ["no players", ...players(() => ({ count: 0, players: [] })), "lists no players"],
    ["null for the list", ...players(() => ({ players: null })), "no list of players"],
    [
      "fewer players than counted",
      ...players((all) => ({ players: all.slice(0, 20), count: 500 })),
      "counted 500 players",
    ],
    [
      "a quarter missing, and counted so",
      ...players((all) => ({ count: null, players: all.filter(({ id }) => id % 4) })),
      "would lose",
    ],
    [
      "players without teams",
      ...players((all) => ({ players: all.map((each) => ({ ...each, team: null })) })),
      "would lose 15 of 15",
    ],
    [
      "a player without an id",
      ...players((all) => ({ players: all.map((each) => (each.id === 5 ? "?" : each)) })),
      "has no id",
    ],
    ["no teams", ...teams(() => ({ count: 0, teams: [] })), "lists no clubs"],
    ["a club missing", ...teams((all) => ({ teams: all.slice(3) })), "The list of clubs would lose 1 of 4"],
    [
      "an injured list missing",
      ...teams((all) => ({ teams: all.filter(({ id }) => id !== 2 && id !== 5) })),
      "would lose 2 of 60",
    ],
    ["no games", /^GET games/, () => ({ count: 0, games: [] }), "The schedule would lose 8 of 8"],
    ["no season", /^GET current/, () => ({ season: null }), "which season"],
  ])("%s", async (_, pattern, change, message) => {
    const before = await contents(league);
    league.service.heal();
    league.service.distort(pattern, change);
    expect(messagesOf(await league.sync({ restart: true })).join("\n")).toContain(message);
    expect(await contents(league)).toEqual(before);
  });

  test("until a commissioner accepts the losses", async () => {
    league.service.heal();
    for (const player of league.service.players) if (player.team === 1) player.team = 99;
    await league.sync({ restart: true });
    expect(Object.keys(await league.roster(1))).toHaveLength(15);
    await league.sync({ accept_losses: true });
    expect(Object.keys(await league.roster(1))).toEqual(["14", "15"]);
  });
});

test("when a later statement of a write fails, nothing is half saved", async () => {
  const league = await syncedLeague();
  const before = await contents(league);
  Object.assign(league.service.current, { week: 2 });
  league.service.teams[0].lname = "Renamed";
  league.service.player(1).team = 4;
  await env.DB.exec("create trigger full_disk before insert on roster_spots begin select raise(abort, 'full'); end");
  expect(await league.sync()).toMatchObject({ state: "waiting", step: "rosters" });
  expect([await contents(league), (await admin(`/leagues/${league.id}`)).week]).toEqual([before, 1]);

  await env.DB.exec("drop trigger full_disk");
  expect((await league.runOut()).state).toBe("succeeded");
  expect([(await league.roster(4))[1], (await admin(`/leagues/${league.id}`)).week]).toEqual(["active", 2]);
});

test("while the service is down a game starts, with only the active and the fit able to play", async () => {
  const sba = new Sba();
  sba.player(2).il_return = "w03g1";
  const league = await syncedLeague(sba);
  await rows("delete from team_managers where league_id = ?", league.id);
  sba.fail(/./, FAULTS.unreachable);
  const terms = { league_id: league.id, away_team_id: "1", home_team_id: "4", seat: "away", opponent: "human" };
  const { id } = await ok("/games", { token: ADMIN, body: { ...terms, resolution: "manual" } });
  const { players } = (await ok(`/games/${id}/log`)).setup.teams.away;
  expect(
    players
      .filter((each) => !each.unavailable)
      .map((each) => +each.id)
      .sort((a, b) => a - b),
  ).toEqual([1, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13]);
});

test("removing the service stops its run, and there is then nothing to sync", async () => {
  const league = await connectedLeague();
  league.service.fail(/./);
  await league.sync();
  await admin(`/leagues/${league.id}/service`, undefined, "DELETE");
  expect((await league.runs())[0].state).toBe("stopped");
  const refusal = await call(`/admin/leagues/${league.id}/sync`, { token: ADMIN, method: "POST" });
  expect([refusal.status, refusal.body.error.code]).toEqual([409, "no_service"]);
});
