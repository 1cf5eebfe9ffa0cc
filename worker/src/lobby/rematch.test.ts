import { expect, test } from "vitest";
import { call, guest, ok } from "../api/call.support.ts";
import { storeDemo } from "../db/league.support.ts";
import { accept, challenge, close, dugouts } from "./lobby.support.ts";

await storeDemo();

const rematch = (who, id) => call(`/games/${id}/rematch`, { token: who.token, method: "POST" });

async function callOff(who, id) {
  const reply = await ok(`/games/${id}/commands`, {
    token: who.token,
    body: { id: "off", command: { type: "cancel" } },
  });
  expect(reply.type).toBe("ack");
}

async function gameBetweenTwo() {
  const [ada, bo] = [await guest("Ada"), await guest("Bo")];
  const { game_id } = (await accept(bo, await challenge(ada, { visibility: "private" }))).body;
  return { ada, bo, id: game_id };
}

test("a rematch waits for the game's end, and is only for its managers", async () => {
  const { ada, id } = await gameBetweenTwo();
  expect((await rematch(ada, id)).body.error.code).toBe("game_not_over");
  await callOff(ada, id);
  expect((await rematch(await guest(), id)).status).toBe(403);
});

test("two managers who ask at once get one rematch, on the same terms, in the other park", async () => {
  const { ada, bo, id } = await gameBetweenTwo();
  await callOff(ada, id);
  await Promise.all([rematch(ada, id), rematch(bo, id)]);
  const [hers, his] = [(await rematch(ada, id)).body, (await rematch(bo, id)).body];
  expect(hers).toMatchObject({ game_id: his.game_id, visibility: "private" });
  expect(await dugouts(hers.game_id, ada)).toEqual({ away: "Ada's anvils", home: "Bo's owls" });
});

test("a rematch that was declined can be offered again", async () => {
  const { ada, bo, id } = await gameBetweenTwo();
  await callOff(ada, id);
  await close(bo, (await rematch(ada, id)).body);
  expect((await ok(`/games/${id}/rematch`, { token: ada.token })).challenge.status).toBe("declined");
  expect((await rematch(ada, id)).body.status).toBe("waiting");
});

test("the computer accepts at once, at the same level, and a double tap makes one game", async () => {
  const ada = await guest("Ada");
  const teams = { league_id: "demo", home_team_id: "anvils", away_team_id: "owls" };
  const body = { ...teams, seat: "home", opponent: "computer", resolution: "auto", ai_difficulty: "casual" };
  const { id } = await ok("/games", { token: ada.token, body });
  await callOff(ada, id);
  const { game_id } = (await rematch(ada, id)).body;
  expect((await ok(`/games/${game_id}`)).game.managers.home).toMatchObject({ user_id: null, ai_difficulty: "casual" });
  expect((await rematch(ada, id)).body.game_id).toBe(game_id);
});
