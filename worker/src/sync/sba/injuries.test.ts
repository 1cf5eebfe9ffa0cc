import { env } from "cloudflare:workers";
import { expect, test } from "vitest";
import { messagesOf, rows, syncedLeague } from "../connected.support.ts";
import { sendInjuries } from "../syncs.ts";
import { Sba } from "../stand-ins/sba.support.ts";
import { FAULTS } from "../stand-ins/stand-in.support.ts";

const DATES = { total_games: 2, start_week: 5, start_game: 2, end_week: 5, end_game: 4 };
const injury = (id, player_id, more = {}) => ({ id, season: 12, player_id, ...DATES, is_active: true, ...more });
const active = async (league) => (await league.table("injuries")).filter((row) => row.is_active);

const record = (league) =>
  rows(
    `insert into injuries (league_id, id, player_id, season, ${Object.keys(DATES)}, is_active, unsent)
     values (?, 'ours', '1', 12, ${Object.values(DATES)}, 1, 1)`,
    league.id,
  );

test("a player keeps one active injury, the latest, and a return date alone counts as one", async () => {
  const sba = new Sba();
  sba.injuries = [injury(1, 1), injury(2, 1, { start_week: 7, end_week: 8 }), injury(3, 2, { end_game: null })];
  sba.player(1).il_return = "w08g4";
  sba.player(3).il_return = "w02g3";
  const league = await syncedLeague(sba);
  expect(await active(league)).toMatchObject([
    { player_id: "1", service_id: "2" },
    { player_id: "3", service_id: null, start_week: 1, total_games: 6, end_week: 2, end_game: 3 },
  ]);
  expect((await league.sync()).counts.injuries).toEqual({ read: 3, written: 0, removed: 0, skipped: 1 });

  sba.injuries[1].is_active = false;
  sba.player(3).il_return = null;
  await league.sync();
  expect(await active(league)).toMatchObject([{ player_id: "1", service_id: "1" }]);

  sba.injuries = [];
  expect(messagesOf(await league.sync())).toEqual([expect.stringContaining("The list of injuries would lose 1 of 2")]);
  expect(await active(league)).toHaveLength(1);
});

test("an injury is filed once though its answer is lost, and clearing it clears the return date", async () => {
  const league = await syncedLeague();
  const sba = league.service;
  await record(league);
  sba.fail(/^POST injuries/, FAULTS.answerLost, 1);
  expect((await sendInjuries(env, league.id)).problem).toContain("did not answer POST injuries");

  await Promise.all([league.sync(), sendInjuries(env, league.id)]);
  expect(sba.injuries).toEqual([injury(900, 1)]);
  expect(sba.player(1).il_return).toBe("w05g4");
  expect(await league.table("injuries")).toMatchObject([{ id: "ours", service_id: "900", unsent: 0, is_active: 1 }]);

  await rows("update injuries set is_active = 0, unsent = 1 where league_id = ?", league.id);
  expect(await sendInjuries(env, league.id)).toEqual({ problem: null });
  expect([sba.injuries[0].is_active, sba.player(1).il_return]).toEqual([false, null]);
});

test("a sync leaves alone an injury that the service has not taken yet", async () => {
  const league = await syncedLeague();
  await record(league);
  league.service.injuries = [injury(5, 1, { start_week: 4 })];
  league.service.fail(/^POST injuries/);
  expect(messagesOf(await league.sync())).toEqual([expect.stringContaining("An injury is still to be sent")]);
  expect(await active(league)).toMatchObject([{ id: "ours", unsent: 1 }]);
});
