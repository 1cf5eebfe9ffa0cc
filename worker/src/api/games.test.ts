import { GamesQuery } from "@dugout/shared/protocol/games";
import { env } from "cloudflare:workers";
import { beforeAll, describe, expect, test } from "vitest";
import { database } from "../db/database.ts";
import { listGames } from "../db/game-list.ts";
import { storeDemo } from "../db/league.support.ts";
import { teamManager } from "../people/people.support.ts";
import { allOf } from "../room/copy/rows.support.ts";
import { MATCHUP, offerGame, ringAlarm, sitDown } from "../room/table.support.ts";
import { STRANGER } from "../room/viewer.ts";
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

  test("a list reads no more of D1 for a long history than for a short one", async () => {
    const { id, host } = await offerGame();
    const queries = ["", "league_id=demo&team_id=owls", "league_id=demo&status=active,paused", "manager=me"];
    queries.push("manager=me&status=pending,active,paused", `manager=${host.user.id}`);
    const { results } = await env.DB.prepare("select name from pragma_table_info('games')").all();
    const copy = { id: "'old-' || value", status: "'completed'", created_at: "value" };
    const addHistory = (from, count) =>
      env.DB.prepare(
        `insert into games select ${results.map(({ name }) => copy[name] ?? name)}
        from (select value from json_each(?)), games where id = ?`,
      )
        .bind(JSON.stringify(Array.from({ length: count }, (_, index) => from + index)), id)
        .run();

    /** Runs each query of a request a second time, for D1's count of the rows that it read. */
    async function rowsRead(query) {
      const statements = [];
      const prepare = (text) => ({
        bind: (...values) => statements[statements.push(env.DB.prepare(text).bind(...values)) - 1],
      });
      await listGames(database({ DB: { prepare } }), GamesQuery.parse(query), viewer);
      return (await env.DB.batch(statements)).reduce((rows, { meta }) => rows + meta.rows_read, 0);
    }
    const viewer = { ...STRANGER, user_id: host.user.id, ids: [host.user.id] };
    const parsed = queries.map((query) => Object.fromEntries(new URLSearchParams(`limit=20&${query}`)));
    await addHistory(1000, 50);
    const short = await Promise.all(parsed.map(rowsRead));
    await addHistory(0, 500);
    expect(await Promise.all(parsed.map(rowsRead))).toEqual(short);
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
