import { LEAGUE_COLUMN_NAMES } from "@dugout/shared/scoring/league-columns";
import { runInDurableObject } from "cloudflare:test";
import { env } from "cloudflare:workers";
import { describe, expect, test } from "vitest";
import { ADMIN, call, ok, ORIGIN } from "../api/call.support.ts";
import { ringAlarm } from "../room/table.support.ts";
import { admin, rows, syncedLeague, until } from "../sync/connected.support.ts";
import { rateLimited } from "../sync/stand-ins/discord.support.ts";
import { discordIdOf } from "../sync/stand-ins/sba-season.support.ts";
import { Sba } from "../sync/stand-ins/sba.support.ts";
import { FAULTS, json } from "../sync/stand-ins/stand-in.support.ts";
import { confirmedGame, leagueGame, VISITORS_WIN, walkOffIn } from "./league-game.support.ts";
import { resultChanged } from "./result-changed.ts";

const shortLeague = (sba = new Sba()) => syncedLeague(sba, { rules: { innings: 1 } });
const writes = (sba) => sba.calls.filter((each) => !each.startsWith("GET")).map((each) => each.split("?")[0]);
const held = (sba) => ({
  plays: sba.plays.length,
  decisions: sba.decisions.length,
  played: sba.games
    .filter((game) => game.away_score !== null)
    .map((game) => `${game.id} ${game.away_score}-${game.home_score}`),
});
const NOTHING = { plays: 0, decisions: 0, played: [] };
const WHOLE = { plays: 8, decisions: 2, played: ["700 2-0"] };

const inCourier = (league, work) =>
  runInDurableObject(env.COURIERS.getByName(league.id), (_, { storage }) => work(storage));
const idle = (league) => until(() => inCourier(league, (storage) => [...storage.kv.list()].length === 0));
const scores = async (league) =>
  (await league.table("schedule", "id, away_score, home_score"))
    .filter((row) => row.away_score !== null)
    .map(Object.values);

describe("a confirmed game", () => {
  test("goes to the service once, in the bot's order, and to Discord with three key plays", async () => {
    const sba = new Sba();
    sba.teams[0].lname = "@everyone <@1> *Forges*";
    const league = await shortLeague(sba);
    const discord = await league.addWebhook();
    const game = await leagueGame(league);
    await game.play(VISITORS_WIN);
    await game.send(game.away, { type: "confirm_result" });
    await ringAlarm(game.id);
    expect(await game.result()).toMatchObject({ state: "unconfirmed", post_state: "unconfirmed" });
    expect((await call(`/games/${game.id}/result`, { token: ADMIN, body: {} })).body.error.code).toBe("not_confirmed");
    expect(writes(sba)).toEqual([]);

    await game.send(game.home, { type: "confirm_result" });
    await ringAlarm(game.id);
    await Promise.all([game.reaches("submitted"), game.retry(), resultChanged(env, game.id)]);
    await game.retry();
    await idle(league);
    expect(await game.result()).toMatchObject({ state: "submitted", post_state: "posted", may_send: true });
    expect(writes(sba)).toEqual(["POST plays", "PATCH games/700", "POST decisions", "POST standings/s12/recalculate"]);

    const scorecard_url = `${ORIGIN}/games/${game.id}`;
    const line = { away_score: 2, home_score: 0, game_num: 1, away_manager_id: 90, home_manager_id: 51, scorecard_url };
    expect(sba.game(700)).toMatchObject(line);
    expect(Object.keys(sba.plays[0])).toEqual(["game_id", ...LEAGUE_COLUMN_NAMES]);
    expect(sba.plays[1]).toMatchObject({ game_id: 700, play_num: 2, inning_half: "top", away_score: 1, homerun: 1 });
    const when = { game_id: 700, season: 12, week: 1, game_num: 1, is_start: 1 };
    expect(sba.decisions).toMatchObject([
      { ...when, team_id: 1, win: 1, loss: 0 },
      { ...when, team_id: 4, win: 0, loss: 1 },
    ]);
    expect(sba.standings).toEqual([700]);

    expect(discord.messages).toHaveLength(1);
    const [final, ...rest] = discord.messages[0].content.split("\n");
    expect(final).toBe("**Final: \\@everyone \\<\\@1\\> \\*Forges\\* 2, Bar Harbor Puffins 0**");
    const keyPlay = expect.stringMatching(/^- (Top|Bottom) 1: .*Player \d+/);
    expect(rest).toEqual(["- Top 1: Player 1 hits a home run.", keyPlay, keyPlay, scorecard_url]);
    expect(discord.messages[0].pinged).toEqual([]);
  });

  test("of 25 innings stays inside D1's limit on parameters, and arrives whole", async () => {
    const league = await shortLeague();
    const game = await confirmedGame(league, { plays: walkOffIn(25) });
    await game.reaches("submitted");
    expect(held(league.service)).toEqual({ plays: 148, decisions: 2, played: ["700 0-1"] });
    expect((await ok(`/games/${game.id}/plays?limit=500`)).plays).toHaveLength(148);
  });

  test("that is not on the schedule never takes a scheduled game's place", async () => {
    const league = await shortLeague();
    const { token } = await league.signIn(discordIdOf(0));
    const terms = { league_id: league.id, away_team_id: "1", home_team_id: "4", seat: "away", resolution: "manual" };
    const { id } = await ok("/games", { token, body: { ...terms, opponent: "human", game_mode: "ranked" } });
    await ringAlarm(id);
    await rows("update games set confirmed = 1 where id = ?", id);
    await resultChanged(env, id);
    expect([(await ok(`/games/${id}/result`)).state, await league.table("results")]).toEqual(["not_needed", []]);
  });
});

describe("a failure", () => {
  const STEPS = [
    /^GET games.*played=true/,
    /^GET games.*played=false/,
    /^POST plays/,
    /^PATCH games/,
    /^POST decisions/,
  ];

  test("at each step in turn, before or after the service acts, leaves neither half a game nor a doubled one", async () => {
    const league = await shortLeague();
    const sba = league.service;
    sba.fail(/./);
    const game = await confirmedGame(league);
    await game.when((row) => row.message);
    const tryWith = async (...faults) => {
      sba.heal();
      for (const [pattern, fault] of faults) sba.fail(pattern, fault);
      await rows("update results set message = null where game_id = ?", game.id);
      await game.retry();
      return game.when((row) => row.message);
    };

    for (const step of STEPS) {
      for (const fault of [FAULTS.down, FAULTS.answerLost]) {
        expect((await tryWith([step, fault])).state).toBe("sending");
        expect(held(sba), `${step} ${fault.name}`).toEqual(NOTHING);
      }
    }

    // Each step of the undo fails too, and leaves something for the next try to clear.
    for (const undo of [/^DELETE plays/, /^DELETE decisions/, /^POST games\/wipe/]) {
      await tryWith([STEPS[0], FAULTS.down]);
      await tryWith([/^POST decisions/, (answer) => (sba.fail(undo), FAULTS.answerLost(answer))]);
      expect(held(sba).played).toEqual(["700 2-0"]);
      await tryWith([STEPS[0], FAULTS.down]);
      expect(held(sba), `${undo}`).toEqual(NOTHING);
    }

    expect((await tryWith([/recalculate/, FAULTS.down])).message).toContain("recalculate with 500");
    expect([held(sba), sba.standings]).toEqual([WHOLE, []]);
    const posts = sba.count(/^POST plays/);
    sba.heal();
    await game.reaches("submitted", true);
    expect([held(sba), sba.standings, sba.count(/^POST plays/)]).toEqual([WHOLE, [700], posts]);
  });

  test("that lasts is shown with its cause to those who can retry, and the retry delivers", async () => {
    const league = await shortLeague();
    league.service.fail(/^PATCH/);
    const game = await confirmedGame(league);
    expect((await game.reaches("failed", true)).message).toBe("The service answered PATCH games/700 with 500.");
    expect(league.service.count(/^PATCH/)).toBe(5);
    expect(await ok(`/games/${game.id}/result`)).toMatchObject({ state: "failed", message: null, may_send: false });
    expect((await admin(`/results?league_id=${league.id}`)).results).toMatchObject([
      { game_id: game.id, state: "failed" },
    ]);

    league.service.heal();
    await game.retry();
    await game.reaches("submitted");
    expect([held(league.service), (await admin(`/results?league_id=${league.id}`)).results]).toEqual([WHOLE, []]);
  });

  test("of our own database just after the service took the game does not double it", async () => {
    const league = await shortLeague();
    await env.DB.exec(
      "create trigger down before update on results when new.fingerprint is not null begin select raise(abort, 'down'); end",
    );
    const game = await confirmedGame(league);
    await until(() => inCourier(league, (storage) => storage.kv.get(`submit ${game.id}`)?.failures));
    await env.DB.exec("drop trigger down");
    await game.reaches("submitted", true);
    expect(held(league.service)).toEqual(WHOLE);
  });

  test("never lets a later retry wipe a result that someone else has entered there since", async () => {
    const league = await shortLeague();
    league.service.fail(/^POST decisions/, FAULTS.blocked);
    const game = await confirmedGame(league);
    await game.reaches("failed");
    league.service.heal();
    Object.assign(league.service.game(700), { away_score: 9, home_score: 8, game_num: 1 });
    await game.retry();
    await game.reaches("asking");
    expect(held(league.service).played).toEqual(["700 9-8"]);
  });
});

describe("a game number that was already played", () => {
  test("is replaced only once a manager agrees, and then counts once in the standings", async () => {
    const league = await shortLeague();
    const sba = league.service;
    const game = await leagueGame(league);
    Object.assign(sba.game(702), { away_score: 1, home_score: 7, game_num: 1 });
    sba.plays.push({ game_id: 702 });
    await league.sync();
    await game.play(VISITORS_WIN);
    await game.confirm();
    expect((await game.reaches("asking")).message).toBe("The service already has game 1 of week 1 as played, 1-7.");
    await game.retry();
    await game.reaches("asking");
    expect(writes(sba)).toEqual([]);

    await game.retry({ replace: true });
    await game.reaches("submitted");
    expect(held(sba)).toEqual({ ...WHOLE, played: ["702 2-0"] });
    await league.sync();
    expect(await scores(league)).toEqual([["702", 2, 0]]);
  });

  test("is not this one when the bot has used its row for another game of the series", async () => {
    const league = await shortLeague();
    const game = await leagueGame(league);
    Object.assign(league.service.game(700), { away_score: 4, home_score: 3, game_num: 2 });
    await league.sync();
    await game.play(VISITORS_WIN);
    await game.confirm();
    await game.reaches("submitted");
    expect(held(league.service).played).toEqual(["700 4-3", "701 2-0"]);
    expect(await scores(league)).toEqual([
      ["700", 4, 3],
      ["701", 2, 0],
    ]);
  });
});

test("a submitted game that is reopened, finished again, corrected and voided is followed each time", async () => {
  const league = await shortLeague();
  const [sba, discord] = [league.service, await league.addWebhook()];
  const game = await confirmedGame(league);
  const act = (action, body) => admin(`/games/${game.id}/${action}`, body).then(() => ringAlarm(game.id));
  await game.when((row) => row.state === "submitted" && row.posted);

  await act("roll-back", { play: 1 });
  expect((await game.when((row) => row.state === "withdrawn" && !row.posted)).message).toContain("was reopened");
  expect([held(sba), sba.standings, await scores(league)]).toEqual([NOTHING, [], []]);

  await game.play(walkOffIn(1));
  await game.confirm();
  await game.when((row) => row.state === "submitted" && row.posted);
  expect(held(sba)).toEqual({ plays: 4, decisions: 2, played: ["700 0-1"] });

  const [before] = await league.table("results");
  await act("scoring", { judgement: "earned_runs", player: `${sba.decisions[0].pitcher_id}`, value: 0 });
  await game.when((row) => row.state === "submitted" && row.fingerprint !== before.fingerprint);
  expect([sba.plays.length, sba.plays[3].run, sba.plays[3].e_run]).toEqual([4, 1, 0]);

  await act("void", {});
  await game.when((row) => row.state === "withdrawn" && !row.posted);
  expect(held(sba)).toEqual(NOTHING);
  expect(discord.messages.map(({ content }) => content.split("\n")[0])).toEqual([
    "**Final: Birmingham Forges 2, Bar Harbor Puffins 0**",
    "**Withdrawn: Birmingham Forges 2, Bar Harbor Puffins 0.** The game was reopened.",
    "**Final: Bar Harbor Puffins 1, Birmingham Forges 0**",
    "**Withdrawn: Bar Harbor Puffins 1, Birmingham Forges 0.** The game was voided.",
  ]);
});

describe("when Discord", () => {
  test("answers 429 with a page of HTML, play and the submission go on, and the post waits as long as it was told", async () => {
    const league = await shortLeague();
    const discord = await league.addWebhook();
    discord.fail(/webhooks/, rateLimited(900), 1);
    const started = Date.now();
    const game = await confirmedGame(league);
    const result = await game.when((row) => row.state === "submitted" && row.post_message);
    expect(result).toMatchObject({ post_state: "sending", post_message: "Discord is busy or down just now." });
    const errand = await until(() =>
      inCourier(league, (storage) => (({ failures, due }) => failures && due)(storage.kv.get(`announce ${game.id}`))),
    );
    expect(errand).toBeGreaterThanOrEqual(started + 899_000);

    const next = await confirmedGame(league, { fixture: 701 });
    await next.when((row) => row.state === "submitted" && row.post_message);
    expect(discord.calls).toHaveLength(1);

    await rows("update league_webhooks set wait_until = 1 where league_id = ?", league.id);
    for (const each of [game, next]) await each.when((row) => row.post_state === "posted", true);
    expect(discord.messages).toHaveLength(2);
  });

  test("says that the webhook is gone, nothing more is sent until a new one is set", async () => {
    const league = await shortLeague();
    const old = await league.addWebhook();
    old.fail(/webhooks/, () => json({ message: "Unknown Webhook" }, 404));
    const game = await confirmedGame(league);
    expect((await game.when((row) => row.post_state === "failed")).post_message).toContain("no longer exists");
    await game.retry();
    await game.when((row) => row.post_state === "failed");
    expect([old.calls.length, (await admin(`/leagues/${league.id}`)).webhook]).toEqual([1, "gone"]);

    const discord = await league.addWebhook();
    await game.retry();
    await game.when((row) => row.post_state === "posted");
    expect(discord.calls).toEqual([expect.stringMatching(/\?wait=true$/)]);
  });
});
