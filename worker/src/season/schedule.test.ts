import { demoLeague } from "@dugout/shared/league/demo";
import { restNeeded } from "@dugout/shared/league/rest";
import { PRESETS } from "@dugout/shared/league/rules";
import { env } from "cloudflare:workers";
import { describe, expect, test } from "vitest";
import { guest, ok } from "../api/call.support.ts";
import { database } from "../db/database.ts";
import { transactions } from "../db/schema/season.ts";
import { commissioner, teamManager } from "../people/people.support.ts";
import { adminCommand } from "../room/rooms.ts";
import { Client, Table } from "../room/table.support.ts";
import { syncedLeague } from "../sync/connected.support.ts";
import { demoCopy, emptyLeague, failure, gameOf, leagueAt, sittingOut } from "./season.support.ts";

const PUT = { method: "PUT" };

/** A league with a schedule, and the first series of one club. */
async function season(changes?) {
  const league = await demoCopy(changes);
  await league.schedule({ weeks: 2 });
  const series = await league.fixtures("week=1&team_id=owls");
  const play = (who, body = {}, fixture = series[0]) => league.call(`/schedule/${fixture.id}/play`, body, { who });
  const managerOf = (side, name?) => teamManager(league.id, series[0][`${side}_team_id`], name);
  return { league, series, fixture: series[0], play, managerOf };
}

const seatsOf = async (id) => Object.values((await gameOf(id)).managers).map((manager) => manager?.name ?? null);

describe("a generated schedule", () => {
  test("is listed in order of play, a page at a time, and sets the league's week", async () => {
    const league = await demoCopy();
    expect(await league.ok("")).toMatchObject({ week: null, weeks: 0, viewer: { commissioner: true } });
    expect(await league.schedule({ weeks: 14, games_per_week: 3 })).toMatchObject({ games: 168 });
    const first = await league.ok("/schedule");
    const all = [...first.fixtures, ...(await league.fixtures(`cursor=${first.next}`))];
    expect([new Set(all.map(({ id }) => id)).size, all.at(-1)]).toMatchObject([168, { week: 14, game_num: 3 }]);
    expect(await league.ok("", undefined, { who: null })).toMatchObject({
      week: 1,
      weeks: 14,
      viewer: { commissioner: false },
    });
  });

  test("is replaced until it has begun; then a new season keeps its results and heals the injured", async () => {
    const { league, fixture } = await season();
    await league.schedule({ weeks: 1 });
    expect(await league.fixtures()).toHaveLength(16);
    await league.ok(`/schedule/${fixture.id}/score`, { away_score: 9, home_score: 0 }, PUT);
    await league.ok("/injuries", { player_id: league.file.players[0].id, week: 1, game: 1, games: 30 });
    expect(failure(await league.call("/schedule", { weeks: 3 }, PUT))).toEqual([409, "season_begun"]);

    const { season: next } = await league.schedule({ weeks: 3, new_season: true });
    const wins = async (season) =>
      (await league.ok(`/standings?season=${season}`)).divisions
        .flatMap(({ teams }) => teams)
        .filter(({ wins }) => wins);
    expect([await wins(next - 1), await wins(next)]).toMatchObject([[{ team_id: fixture.away_team_id }], []]);
    expect((await league.ok("/injuries")).injuries).toMatchObject([{ is_active: false }]);
  });

  test("needs two teams, and a commissioner of this league", async () => {
    expect(failure(await (await emptyLeague()).call("/schedule", { weeks: 1 }, PUT))).toEqual([409, "too_few_teams"]);
    const { league, fixture, managerOf } = await season();
    for (const who of [await managerOf("home"), await commissioner("another")]) {
      for (const [path, method] of [
        ["", "PUT"],
        [`/${fixture.id}/score`, "PUT"],
        [`/${fixture.id}/computer`, "POST"],
      ]) {
        expect((await league.call(`/schedule${path}`, {}, { method, who })).status).toBe(403);
      }
    }
  });
});

describe("a scheduled game", () => {
  test("seats both clubs' managers, lets a partner take over, and is nobody else's", async () => {
    const { play, managerOf } = await season();
    const [abe, ada, hal] = [
      await managerOf("away", "Abe"),
      await managerOf("away", "Ada"),
      await managerOf("home", "Hal"),
    ];
    expect([
      (await play(null)).status,
      (await play(await guest())).status,
      (await play(hal, { seat: "away" })).status,
    ]).toEqual([401, 403, 403]);
    expect((await play(hal, { opponent: "computer" })).status).toBe(403);

    const { id, seat } = (await play(hal)).body;
    expect([seat, await seatsOf(id), (await play(abe)).body]).toEqual(["home", ["Abe", "Hal"], { id, seat: "away" }]);
    expect([(await play(ada)).body, await seatsOf(id)]).toEqual([{ id, seat: "away" }, ["Ada", "Hal"]]);
  });

  test("between clubs with no owner goes to whoever comes first", async () => {
    const { play, series } = await season();
    const [one, two, three] = [await guest("One"), await guest("Two"), await guest("Three")];
    expect((await play(one)).body.error.field).toBe("seat");
    const { id } = (await play(one, { seat: "home" })).body;
    expect([(await play(two)).body, failure(await play(three))]).toEqual([{ id, seat: "away" }, [409, "seat_taken"]]);
    expect(await seatsOf((await play(three, { seat: "away", opponent: "computer" }, series[1])).body.id)).toEqual([
      "Three",
      "Computer",
    ]);
  });

  test("that both managers start at once is one game", async () => {
    const { league, play, managerOf } = await season();
    const managers = [await managerOf("away"), await managerOf("home")];
    await Promise.all(managers.map((who) => play(who)));
    const { games } = await ok(`/games?league_id=${league.id}&status=pending`);
    expect([(await play(managers[0])).body.id, (await play(managers[1])).body.id]).toEqual(
      games.flatMap(({ id }) => [id, id]),
    );
  });

  test("takes only the legal cardsets", async () => {
    const banned = demoLeague().teams.find(({ id }) => id === "owls").roster[0].player;
    const players = demoLeague().players.map((player) => ({
      ...player,
      cardset_id: player.id === banned ? "promo" : "base",
    }));
    const { play, fixture } = await season({ rules: PRESETS.pd, players });
    const seat = fixture.home_team_id === "owls" ? "home" : "away";
    const { id } = (await play(await guest(), { seat, cardsets: ["base"] })).body;
    expect(sittingOut(await gameOf(id), seat)).toEqual({ [banned]: "cardset" });
  });

  test("from a service gets the first number that its series has not used", async () => {
    const league = leagueAt((await syncedLeague()).id);
    const [fixture] = await league.fixtures("played=false");
    const who = await teamManager(league.id, fixture.home_team_id);
    const series = () => league.fixtures(`week=${fixture.week}&team_id=${fixture.home_team_id}`);
    const used = (await series()).filter(({ game_num }) => game_num !== null).length;
    const { id } = await league.ok(`/schedule/${fixture.id}/play`, {}, { who });
    expect([fixture.game_num, (await series()).find(({ game }) => game?.id === id).game_num]).toEqual([null, used + 1]);
  });
});

describe("an overdue game", () => {
  test("is played by the computer, reaches the standings, rests its pitchers, and leaves them when voided", async () => {
    const { league, series, fixture, play } = await season();
    const played = await league.playOut(fixture);
    const { id } = played.game;
    const { score, winner } = await gameOf(id);
    expect([played.away_score, played.home_score]).toEqual([score.away, score.home]);
    expect((await league.standings()).filter(({ wins }) => wins)).toMatchObject([
      { team_id: fixture[`${winner}_team_id`], runs_scored: score[winner] },
    ]);
    expect(failure(await play(await guest(), { seat: "home" }))).toEqual([409, "already_played"]);

    const { events } = await ok(`/games/${id}/log`);
    const thrown = Map.groupBy(
      events.filter(({ type, half }) => type === "play" && half === "top"),
      (event) => event.pitcher,
    );
    const outsOf = (plays) => plays.flatMap(({ moves }) => moves).filter(({ out }) => out).length;
    const tired = [...thrown]
      .filter(([, plays]) => restNeeded(outsOf(plays)) > 0)
      .map(([pitcher]) => pitcher)
      .sort();
    const resting = async () =>
      (await league.ok(`/teams/${fixture.home_team_id}`)).roster
        .filter((line) => line.rests_until)
        .map(({ player }) => player.id)
        .sort();
    expect(await resting()).toEqual(tired);
    const second = await gameOf((await play(await guest(), { seat: "home" }, series[1])).body.id);
    expect(sittingOut(second, "home")).toEqual(Object.fromEntries(tired.map((pitcher) => [pitcher, "resting"])));
    expect(second.setup.teams.home.starter).not.toBe([...thrown.keys()][0]);

    await adminCommand(env, id, { type: "cancel", reason: "A test" });
    expect((await league.once(id, fixture, ({ home_score }) => home_score === null)).game).toBeNull();
    expect([(await league.standings()).some(({ wins }) => wins), await resting()]).toEqual([false, []]);
  });

  test("that the managers left paused is finished from where it stands", async () => {
    const { league, fixture, play, managerOf } = await season({ rules: { ...PRESETS.standard, innings: 1 } });
    const [visitor, host] = [await managerOf("away"), await managerOf("home")];
    const { id } = (await play(host)).body;
    const table = new Table({
      id,
      away: await new Client(id, visitor).connect(),
      home: await new Client(id, host).connect(),
    });
    await table.playTo(1);
    for (const client of table.clients) client.close();
    await adminCommand(env, id, { type: "pause", reason: "Idle" });
    const entered = await league.call(`/schedule/${fixture.id}/score`, { away_score: 1, home_score: 0 }, PUT);
    expect([failure(entered), (await league.playOut(fixture)).game.id]).toEqual([[409, "already_started"], id]);
  });

  test("that was set up as a manual game and never begun is replaced", async () => {
    const { league, fixture, play } = await season({ rules: { ...PRESETS.sba, innings: 1 } });
    const { id } = (await play(await guest(), { seat: "home" })).body;
    const { game } = await league.playOut(fixture);
    expect([game.resolution, (await gameOf(id)).status]).toEqual(["auto", "cancelled"]);
  });
});

describe("transactions", () => {
  test("a commissioner trades, and a manager moves a man only between his own lists", async () => {
    const { league } = await season();
    const player_id = league.file.teams.find(({ id }) => id === "owls").roster[0].player;
    const [who, from_team_id] = [await teamManager(league.id, "owls"), "owls"];
    const move = (changes, more?) => league.call("/transactions", { player_id, from_team_id, ...changes }, more);
    expect((await move({ to_team_id: "anvils" }, { who })).status).toBe(403);
    expect((await move({ to_team_id: "owls", status: "reserve" }, { who })).status).toBe(200);
    expect((await move({ to_team_id: "anvils" })).status).toBe(200);
    expect(failure(await move({ to_team_id: null }))).toEqual([409, "moved_already"]);
    expect((await league.ok(`/players/${player_id}`)).teams).toMatchObject([{ id: "anvils", status: "active" }]);

    const { transactions, next } = await league.ok("/transactions?team_id=owls&limit=1");
    expect(transactions).toMatchObject([
      { player_id, from: { name: expect.stringMatching(/Owls reserves$/) }, to: { team_id: "anvils" } },
    ]);
    expect((await league.ok(`/transactions?cursor=${next}`)).transactions).toMatchObject([{ to: { team_id: "owls" } }]);
  });

  test("a service's frozen moves stay secret", async () => {
    const league = await emptyLeague();
    const move = { league_id: league.id, season: 12, week: 3, player_id: "1" };
    await database(env)
      .insert(transactions)
      .values([
        { ...move, move_id: "open" },
        { ...move, move_id: "secret", frozen: true },
      ]);
    expect((await league.ok("/transactions")).transactions).toMatchObject([{ move_id: "open" }]);
  });
});
