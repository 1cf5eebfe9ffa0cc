import { env } from "cloudflare:workers";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { ADMIN, call, ok } from "../../api/call.support.ts";
import { storeDemo } from "../../db/league.support.ts";
import { DAY } from "../../durations.ts";
import { COPY_DELAY } from "../alarm.ts";
import { alarmOf, evict, inRoom, ringAlarm, sitDown } from "../table.support.ts";
import { allOf, breakTable, expectRowsToEqualLog, rowsOf } from "./rows.support.ts";

let demo;
beforeAll(async () => {
  demo = await storeDemo();
  // With the room's clock far ahead of the real one, D1 changes only when a test rings the alarm.
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + DAY });
});
afterAll(() => vi.useRealTimers());

async function copied(table) {
  await ringAlarm(table.id);
  return expectRowsToEqualLog(table.id);
}

describe("the copy to D1", () => {
  test("is due within its delay of any command, and an alarm that was lost is set again by a visit", async () => {
    const table = await sitDown();
    await table.playTo(3);
    expect(await alarmOf(table.id)).toBe(Date.now() + COPY_DELAY);
    await inRoom(table.id, (ctx) => ctx.storage.deleteAlarm());
    await evict(table.id);
    await ok(`/games/${table.id}`);
    expect(await alarmOf(table.id)).not.toBeNull();
    const rows = await copied(table);
    expect((await allOf(`/games/${table.id}/rolls?limit=2`, "rolls")).map((roll) => roll.n)).toEqual(
      rows.rolls.map((roll) => roll.n),
    );
  });

  test("gives a run to a man whose own row went in an earlier copy", async () => {
    const table = await sitDown({ resolution: "manual" });
    await table.playUntil((game) => game.status === "active");
    const safe = (from, to) => ({ from, to, out: false });
    await table.must(table.away, { type: "record_play", result: "triple", moves: [safe(0, 3)] });
    expect((await copied(table)).plays).toMatchObject([{ run: 0, e_run: 0 }]);
    await table.must(table.away, { type: "record_play", result: "single", moves: [safe(3, 4), safe(0, 1)] });
    expect((await copied(table)).plays).toMatchObject([{ run: 1, e_run: 1 }, { run: 0 }]);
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

  test.each([
    ["loses it", "delete from games where id = ?"],
    ["is put back to an earlier moment", "update games set seq = 3 where id = ?"],
  ])("writes a game afresh when D1 %s mid-game", async (_, loss) => {
    const table = await sitDown();
    await table.playTo(4);
    await copied(table);
    const losses = [loss, "delete from plays where game_id = ?"];
    await env.DB.batch(losses.map((query) => env.DB.prepare(query).bind(table.id)));
    await table.playTo(8);
    await copied(table);
  });
});
