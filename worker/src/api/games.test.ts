import { env } from "cloudflare:workers";
import { beforeAll, describe, expect, test } from "vitest";
import { storeDemo } from "../db/league.support.ts";
import { teamManager } from "../people/people.support.ts";
import { allOf } from "../room/copy/rows.support.ts";
import { MATCHUP, offerGame, ringAlarm, sitDown } from "../room/table.support.ts";
import { ADMIN, call, guest, ok } from "./call.support.ts";

let demo;
beforeAll(async () => (demo = await storeDemo()));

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
    expect((await setsOf({})).sort()).toEqual(["live", "promo"]);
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
