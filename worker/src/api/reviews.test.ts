import { ReviewReply } from "@dugout/shared/protocol/review";
import { beforeAll, expect, test } from "vitest";
import { storeDemo } from "../db/league.support.ts";
import { evict, inRoom, sitDown } from "../room/table.support.ts";
import { ok, request } from "./call.support.ts";

beforeAll(() => storeDemo());

async function failure(path, token?) {
  const reply = await request(path, { token });
  return { status: reply.status, ...(await reply.json()).error };
}

async function resignedGame(options = {}) {
  const table = await sitDown(options);
  await table.playTo(6);
  await table.must(table.away, { type: "resign" });
  return table;
}

test("a game in progress has no review, which would be advice", async () => {
  const table = await sitDown({ game_mode: "friendly" });
  await table.playTo(1);
  for (const path of ["review", "review/preview.png"]) {
    expect(await failure(`/games/${table.id}/${path}`, table.home.who.token)).toMatchObject({
      status: 409,
      code: "no_review",
    });
  }
  expect(await failure("/games/nowhere/review")).toMatchObject({ status: 404 });
});

test("a cancelled game says why it has no review", async () => {
  const table = await sitDown();
  await table.must(table.home, { type: "cancel" });
  expect((await failure(`/games/${table.id}/review`)).message).toMatch(/cancelled/);
});

test("anyone can read a finished game's review, which its room works out once", async () => {
  const { id, away, game } = await resignedGame();
  const { seat, review } = ReviewReply.parse(await ok(`/games/${id}/review`));
  expect(seat).toBeNull();
  expect(review).toMatchObject({ winner: "home", sides: { away: { manager: "Abe" }, home: { manager: "Hattie" } } });
  expect(review.curve).toHaveLength(game.plays);

  await inRoom(id, ({ storage }) =>
    storage.kv.put("review", { ...storage.kv.get("review"), value: { ...review, title: "Kept" } }),
  );
  await evict(id);
  expect(await ok(`/games/${id}/review`, { token: away.who.token })).toEqual({
    seat: "away",
    review: { ...review, title: "Kept" },
  });

  // One that was kept before the log last changed is not served.
  await inRoom(id, ({ storage }) => storage.kv.put("review", { ...storage.kv.get("review"), seq: 1 }));
  expect((await ok(`/games/${id}/review`)).review).toEqual(review);
});

test("a private game's review and picture are for its managers", async () => {
  const { id, home } = await resignedGame({ visibility: "private" });
  for (const path of ["review", "review/preview.png"]) {
    expect(await failure(`/games/${id}/${path}`)).toMatchObject({ status: 403 });
  }
  const reply = await request(`/games/${id}/review/preview.png`, { token: home.who.token });
  expect(reply.headers.get("content-type")).toBe("image/png");
  expect(reply.headers.get("cache-control")).toMatch(/^private/);
  const png = new DataView(await reply.arrayBuffer());
  expect([png.getUint32(0), png.getUint32(16), png.getUint32(20)]).toEqual([0x89504e47, 1200, 630]);
});
