import { env } from "cloudflare:workers";
import { beforeAll, describe, expect, test } from "vitest";
import { ADMIN, call, guest, ok } from "../../api/call.support.ts";
import { storeDemo } from "../../db/league.support.ts";
import { teamManager } from "../../people/people.support.ts";
import { COPY_DELAY } from "../alarm.ts";
import { alarmOf, evict, inRoom, MATCHUP, offerGame, ringAlarm, sitDown } from "../table.support.ts";
import { breakTable, expectRowsToEqualLog, rowsOf } from "./rows.support.ts";

let demo;
beforeAll(async () => (demo = await storeDemo()));

async function copied(table) {
  await ringAlarm(table.id);
  await expect.poll(async () => (await rowsOf(table.id)).games[0]?.seq, { timeout: 30_000 }).toBe(table.home.seq);
  return expectRowsToEqualLog(table.id);
}

async function allOf(path, key, token) {
  const rows = [];
  for (let cursor = ""; cursor !== null;) {
    const page = await ok(`${path}&cursor=${cursor}`, { token });
    rows.push(...page[key]);
    cursor = page.next;
  }
  return rows;
}

describe("the copy to D1", () => {
  test("is due within its delay of any command, and an alarm that was lost is set again by a visit", async () => {
    const table = await sitDown();
    await table.playTo(3);
    expect(await alarmOf(table.id)).toBeLessThanOrEqual(Date.now() + COPY_DELAY);
    await inRoom(table.id, (ctx) => ctx.storage.deleteAlarm());
    await evict(table.id);
    await ok(`/games/${table.id}`);
    expect(await alarmOf(table.id)).not.toBeNull();
    const rows = await copied(table);
    expect((await allOf(`/games/${table.id}/rolls?limit=2`, "rolls")).map((roll) => roll.n)).toEqual(
      rows.rolls.map((roll) => roll.n),
    );
  });

  test("follows a takeback: its plays and substitutions go, and its rolls stay as void", async () => {
    const table = await sitDown();
    await table.playTo(2);
    const kept = table.game.plays;
    const { bench } = (await ok(`/games/${table.id}/lineups`)).home;
    const player = bench.find(
      (man) => table.game.setup.teams.home.players.find(({ id }) => id === man.player_id).batting,
    );
    await table.must(table.home, { type: "request_defensive_replacement", player: player.player_id, position: "LF" });
    const { home } = await ok(`/games/${table.id}/lineups`);
    expect(home.out).toMatchObject([{ position: "LF", is_starter: true }]);
    expect(home.in).toContainEqual(expect.objectContaining({ name: player.name, replacing_id: home.out[0].player_id }));
    expect(home.bench).toEqual(bench.filter((man) => man !== player));
    await table.playTo(kept + 6);
    const before = await copied(table);

    await table.takeBack(kept);
    const after = await copied(table);
    expect([after.plays.length, after.lineups.length]).toEqual([kept - 1, 20]);
    expect(after.rolls).toEqual(before.rolls.map((roll) => ({ ...roll, void: Number(roll.play_number >= kept) })));
    await evict(table.id);
    await table.playTo(kept + 3);
    await copied(table);
  });

  test("follows a correction, which keeps its dice, and stores an override", async () => {
    await storeDemo("confirming", { rules: { ...demo.rules, x_checks: "confirmed" } });
    const table = await sitDown({ league_id: "confirming", resolution: "manual" });
    const reading = () => table.game.pending?.question.kind === "outcome";
    const enter = (command) => table.must(table.asked, table.asked.answer(command));
    await table.playUntil(reading);
    await enter({ type: "submit_manual_outcome", outcome: "strikeout" });
    const misread = await copied(table);

    await table.must(table.home, { type: "request_correction" });
    await enter({ type: "answer_request", accept: true });
    await enter({ type: "submit_manual_outcome", outcome: "x_check", hit_location: "SS" });
    const { results, charted } = table.game.pending.question;
    const chosen = results.find((result) => result !== charted && result.startsWith("G"));
    await enter({ type: "confirm_x_check_result", accepted: false, override_outcome: chosen });
    while (table.game.pending) await table.step(({ options }) => options[0].command);
    const corrected = await copied(table);
    expect(corrected.rolls[0]).toEqual(misread.rolls[0]);
    expect(corrected.plays[0].description).not.toBe(misread.plays[0].description);
    const override = { play_number: 1, position: "SS", replaced: charted, chosen, league_id: "confirming" };
    expect(corrected.overrides).toMatchObject([{ ...override, manager: "Hattie", void: 0 }]);

    await table.takeBack(1);
    expect((await copied(table)).overrides).toMatchObject([{ ...override, void: 1 }]);
  });

  test("takes a game of 25 innings in one batch", async () => {
    const table = await sitDown({ resolution: "manual" });
    const repair = await breakTable("games");
    await table.playUntil((game) => game.status === "active");
    const out = { type: "record_play", result: "strikeout", moves: [{ from: 0, to: 1, out: true }] };
    for (let outs = 0; outs < 25 * 6 - 1; outs++) await table.must(outs % 2 ? table.home : table.away, out);
    await table.must(table.home, { type: "record_play", result: "homerun", moves: [{ from: 0, to: 4, out: false }] });
    await repair();
    const rows = await copied(table);
    expect([rows.games[0].inning, rows.games[0].winner, rows.plays.length]).toEqual([25, "home", 150]);
  });

  test("saves nothing when a later statement of its batch fails, and everything on the next try", async () => {
    const table = await sitDown();
    const repair = await breakTable("rolls");
    await table.playUntil((game) => game.status === "active");
    const before = await copied(table);
    await table.playTo(5);
    await ringAlarm(table.id);
    expect((await rowsOf(table.id)).plays).toEqual([]);
    expect((await rowsOf(table.id)).games[0]).toMatchObject({ plays: 0, away_score: before.games[0].away_score });
    await repair();
    await copied(table);
  });

  test("an admin can rebuild a game's rows, whatever became of them", async () => {
    const table = await sitDown();
    await table.playTo(12);
    await table.takeBack(10);
    await table.playUntil();
    const whole = await copied(table);
    const rebuild = (token) => call(`/admin/games/${table.id}/rebuild`, { method: "POST", token });
    const damage = [
      "update plays set description = 'rained out' where game_id = ?",
      "delete from rolls where game_id = ? and n > 20",
      "update game_rosters set name = 'Nobody' where game_id = ?",
      "delete from games where id = ?",
    ];
    await env.DB.batch(damage.map((query) => env.DB.prepare(query).bind(table.id)));
    expect((await rebuild(table.home.who.token)).status).toBe(403);
    expect((await rebuild(ADMIN)).body).toEqual({ seq: table.home.seq });
    expect(await rowsOf(table.id)).toEqual(whole);
  });

  test("writes a game afresh when D1 loses it mid-game", async () => {
    const table = await sitDown();
    await table.playTo(4);
    await copied(table);
    const losses = ["delete from games where id = ?", "delete from plays where game_id = ?"];
    await env.DB.batch(losses.map((query) => env.DB.prepare(query).bind(table.id)));
    await table.playTo(8);
    await copied(table);
  });
});

describe("the game routes", () => {
  test("a new game names what is wrong with it", async () => {
    const { token } = await guest();
    const body = { ...MATCHUP, seat: "home", opponent: "human", resolution: "auto" };
    expect((await call("/games", { body })).status).toBe(401);
    for (const [field, value, status] of [
      ["league_id", "bush", 404],
      ["away_team_id", "spiders", 404],
      ["seat", "dugout", 400],
      ["clock_minutes", 0, 400],
    ]) {
      const refused = await call("/games", { token, body: { ...body, [field]: value } });
      expect(refused).toMatchObject({ status, body: { error: { field } } });
    }
  });

  test("an invite code seats one other person, once, and only its maker is shown it", async () => {
    const { id, host, invite_code } = await offerGame({ visibility: "private" });
    const join = async (who, code = invite_code) => {
      const { body } = await call(`/games/${id}/join`, { token: who.token, body: { invite_code: code } });
      return body.seat ?? body.error.code;
    };
    expect((await ok(`/games/${id}`, { token: host.token })).invite_code).toBe(invite_code);
    expect((await ok(`/games/${id}`, { token: ADMIN })).invite_code).toBeUndefined();
    expect(await ok(`/games/${id}/invite?code=${invite_code}`)).toMatchObject({ seat: "away", game: { id } });
    const rivals = [await guest(), await guest()];
    expect([await join(rivals[0], "guess"), await join(host)]).toEqual(["invalid_invite", "already_seated"]);
    expect((await Promise.all(rivals.map((who) => join(who)))).sort()).toEqual(["away", "seat_taken"]);
    expect((await ok(`/games/${id}`, { token: host.token })).invite_code).toBeUndefined();
  });

  test("a game lists its cardsets, and a ranked one takes only those that are legal", async () => {
    const players = demo.players.map((player, index) => ({ ...player, cardset_id: index % 13 ? "live" : "promo" }));
    await storeDemo("sets", { players, rules: { ...demo.rules, cardsets: true } });
    const promo = "insert into cardsets (league_id, id, name, ranked_legal) values ('sets', 'promo', 'Promos', 0)";
    await env.DB.prepare(promo).run();
    const setsOf = async (options) => {
      const { id } = await offerGame({ league_id: "sets", ...options });
      return (await ok(`/games/${id}`)).game.setup.cardsets;
    };
    expect(await setsOf({})).toEqual(["live", "promo"]);
    expect(await setsOf({ game_mode: "ranked" })).toEqual(["live"]);
    await expect(setsOf({ game_mode: "ranked", cardsets: ["promo"] })).rejects.toThrow("Promos is not legal");
    await expect(setsOf({ cardsets: ["bootleg"] })).rejects.toThrow("no cardset");
  });

  test("an owned team is for its managers", async () => {
    await storeDemo("owned");
    const [owner, other] = [await teamManager("owned", "owls"), await guest()];
    const { id, invite_code } = await offerGame({ league_id: "owned" });
    await expect(offerGame({ league_id: "owned", seat: "away" })).rejects.toThrow("403");
    expect((await call(`/games/${id}/join`, { token: other.token, body: { invite_code } })).status).toBe(403);
    expect((await call(`/games/${id}/join`, { token: owner.token, body: { invite_code } })).status).toBe(200);
  });

  test("lists filter and page, and a manager's own starts with the games that wait for him", async () => {
    await storeDemo("listed");
    const { token, user } = await guest();
    const ids = [];
    for (const [away_team_id, opponent] of [
      ["owls", "computer"],
      ["otters", "human"],
      ["owls", "human"],
    ]) {
      const body = { ...MATCHUP, league_id: "listed", away_team_id, seat: "home", opponent, resolution: "auto" };
      ids.push((await ok("/games", { token, body })).id);
    }
    const send = (id, command, prompt) => ok(`/games/${id}/commands`, { token, body: { id: "1", prompt, command } });
    const { prompt } = await ok(`/games/${ids[1]}`, { token });
    await send(ids[1], prompt.suggested, prompt.id);
    await send(ids[2], { type: "cancel" });
    await Promise.all(ids.map(ringAlarm));

    const list = async (query) => (await allOf(`/games?limit=1&${query}`, "games", token)).map((game) => game.id);
    expect(await list("league_id=listed")).toEqual([ids[2], ids[1], ids[0]]);
    expect(await list(`manager=${user.id}&status=pending,active`)).toEqual([ids[1], ids[0]]);
    expect(await list("league_id=listed&team_id=owls")).toEqual([ids[2], ids[0]]);
    expect(await list("manager=me")).toEqual([ids[0], ids[2], ids[1]]);
    expect((await call("/games?status=rained_out")).body.error.message).toContain("pending");
    expect((await call("/games?manager=me")).status).toBe(401);
  });

  test("advice is for a manager with a prompt, and never in a ranked game", async () => {
    const [friendly, ranked] = [await sitDown(), await sitDown({ game_mode: "ranked" })];
    const ask = (table, client) => call(`/games/${table.id}/advice`, { token: client.who?.token });
    const { prompt, command } = (await ask(friendly, friendly.home)).body;
    await friendly.must(friendly.home, { id: "1", prompt, command });
    const refused = [ask(friendly, friendly.home), ask(friendly, friendly.fan), ask(ranked, ranked.home)];
    const codes = (await Promise.all(refused)).map(({ body }) => body.error.code);
    expect(codes).toEqual(["not_your_turn", "not_authorized", "not_allowed"]);
  });
});
