import { beforeAll, expect, test } from "vitest";
import { storeDemo } from "../db/league.support.ts";
import { commissioner } from "../people/people.support.ts";
import { offerGame, ringAlarm, sitDown } from "../room/table.support.ts";
import { call, guest, ok } from "./call.support.ts";

let demo;
beforeAll(async () => (demo = await storeDemo()));

const leave = (table) => table.clients.forEach((client) => client.close());

test("a commissioner pauses, announces, reseats, rolls back and voids, and the table and the audit log both show it", async () => {
  const { token } = await commissioner("demo");
  const table = await sitDown();
  await table.playTo(4);
  await ringAlarm(table.id);
  const tried = (action, body?) => call(`/admin/games/${table.id}/${action}`, { token, method: "POST", body });
  const act = async (action, body?) => {
    const reply = await tried(action, body);
    expect(reply.status).toBe(200);
    await table.fan.reach(reply.body.seq);
    return table.fan.game;
  };

  expect((await act("pause", { reason: "Rain" })).status).toBe("paused");
  expect((await table.home.say({ type: "resume" })).type).toBe("refused");
  expect((await tried("pause")).status).toBe(409);
  expect((await act("resume")).status).toBe("active");
  await act("announce", { text: "Play ball" });
  expect(table.fan.frames.flatMap((frame) => frame.events ?? [])).toContainEqual({
    type: "announcement",
    text: "Play ball",
  });

  const reliever = await guest("Relief");
  expect((await tried("seat", { side: "away", manager: { user_id: table.home.who.user.id } })).body.error.code).toBe(
    "already_seated",
  );
  await act("seat", { side: "away", manager: { user_id: reliever.user.id } });
  expect((await ok(`/games/${table.id}`, { token: reliever.token })).seat).toBe("away");
  expect((await table.away.say({ type: "resign" })).code).toBe("not_authorized");

  expect((await act("roll-back", { play: 3 })).plays).toBe(2);
  expect((await tried("roll-back", { play: 99 })).status).toBe(409);
  expect((await act("void", { reason: "Wrong teams" })).status).toBe("cancelled");

  const { entries } = await ok("/admin/audit", { token });
  expect(entries.toReversed()).toMatchObject([
    { action: "game_paused", details: { reason: "Rain" }, target: table.id, user_name: "Kenesaw" },
    { action: "game_resumed" },
    { action: "announcement_made" },
    { action: "seat_reassigned", details: { side: "away", manager: "Relief" } },
    { action: "game_rolled_back", details: { play: 3 } },
    { action: "game_voided" },
  ]);
  leave(table);
});

test("a commissioner's games, counts and overrides are his league's, private ones too", async () => {
  await storeDemo("own", { rules: { ...demo.rules, x_checks: "confirmed" } });
  const { token } = await commissioner("own");
  const [hidden, elsewhere] = [await offerGame({ league_id: "own", visibility: "private" }), await offerGame()];
  const table = await sitDown({ league_id: "own", resolution: "manual" });
  const enter = (command) => table.must(table.asked, table.asked.answer(command));
  const chosen = [];
  while (chosen.length < 2) {
    await table.playUntil((game) => game.pending?.question.kind === "outcome");
    await enter({ type: "submit_manual_outcome", outcome: "x_check", hit_location: "SS" });
    const { results, charted } = table.game.pending.question;
    chosen.push(results.find((result) => result !== charted && /^G\d$/.test(result)));
    await enter({ type: "confirm_x_check_result", accepted: false, override_outcome: chosen.at(-1) });
  }
  for (const { id } of [hidden, elsewhere, table]) await ringAlarm(id);

  const first = await ok("/admin/games?limit=1", { token });
  const second = await ok(`/admin/games?cursor=${first.next}`, { token });
  expect([...first.games, ...second.games].map(({ id }) => id).sort()).toEqual([table.id, hidden.id].sort());
  expect((await ok("/admin/games?status=pending", { token })).games).toMatchObject([{ id: hidden.id }]);
  expect((await ok("/admin/game-counts", { token })).counts).toEqual([
    { league_id: "own", status: "active", games: 1 },
    { league_id: "own", status: "pending", games: 1 },
  ]);

  await expect
    .poll(async () => (await ok("/admin/overrides", { token })).overrides, { timeout: 30_000 })
    .toHaveLength(2);
  const latest = await ok("/admin/overrides?limit=1", { token });
  expect(latest.overrides).toMatchObject([{ game_id: table.id, play_number: 2, chosen: chosen[1], manager: "Hattie" }]);
  expect((await ok(`/admin/overrides?cursor=${latest.next}`, { token })).overrides).toMatchObject([{ play_number: 1 }]);
  expect((await ok("/admin/overrides", { token: (await commissioner("demo")).token })).overrides).toEqual([]);
  leave(table);
});
