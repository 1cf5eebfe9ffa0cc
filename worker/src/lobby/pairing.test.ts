import { env } from "cloudflare:workers";
import { beforeEach, expect, test } from "vitest";
import { call, guest, ok } from "../api/call.support.ts";
import { storeDemo } from "../db/league.support.ts";
import { dugouts, lobbyOf } from "./lobby.support.ts";

await storeDemo();
beforeEach(() => env.DB.prepare("delete from challenges").run());

const seek = (who, team_id = "anvils") => ok("/pairings", { token: who.token, body: { league_id: "demo", team_id } });
const keep = (who, { id }) => ok(`/pairings/${id}`, { token: who.token, method: "PUT" });
const expireAt = (time) => env.DB.prepare("update challenges set expires_at = ?").bind(time).run();

test("quick pairing is first come, first served, and the second to want a team gets another", async () => {
  const [ada, bo, cy] = [await guest("Ada"), await guest("Bo"), await guest("Cy")];
  const first = await seek(ada);
  expect(first).toMatchObject({ status: "waiting", game_id: null });
  const { game_id } = await seek(bo);
  expect((await keep(ada, first)).game_id).toBe(game_id);
  expect(await dugouts(game_id)).toEqual({ home: "Ada's anvils", away: expect.stringMatching(/^Bo's (?!anvils)/) });
  expect((await seek(cy)).status).toBe("waiting");
});

test("six who arrive together get three games, one each", async () => {
  const managers = await Promise.all([1, 2, 3, 4, 5, 6].map(() => guest()));
  await Promise.all(managers.map((manager) => seek(manager)));
  const games = await Promise.all(
    managers.map(async (manager) => (await lobbyOf(manager)).my_games.map((game) => game.id)),
  );
  expect(games.map((his) => his.length)).toEqual([1, 1, 1, 1, 1, 1]);
  expect(new Set(games.flat()).size).toBe(3);
});

test("nobody is paired with himself, and a second tab takes over his place", async () => {
  const ada = await guest();
  const first = await seek(ada);
  expect((await seek(ada)).status).toBe("waiting");
  expect((await keep(ada, first)).status).toBe("withdrawn");
});

test("a place is kept by asking, and one who stopped asking is not paired", async () => {
  const [ada, bo] = [await guest(), await guest()];
  const place = await seek(ada);
  const soon = Date.now() + 12_000;
  await expireAt(soon);
  expect((await call(`/pairings/${place.id}`, { token: bo.token, method: "PUT" })).status).toBe(403);
  expect((await keep(ada, place)).expires_at).toBeGreaterThan(soon);

  await expireAt(Date.now() - 1);
  expect((await seek(bo)).status).toBe("waiting");
  expect((await keep(ada, place)).status).toBe("expired");
});
