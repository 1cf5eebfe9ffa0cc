import { env } from "cloudflare:workers";
import { beforeAll, expect, test } from "vitest";
import { call, guest, ok } from "../api/call.support.ts";
import { storeDemo } from "../db/league.support.ts";
import { DAY } from "../durations.ts";
import { teamManager } from "../people/people.support.ts";
import { expireChallenges } from "./challenges.ts";
import { accept, challenge, close, dugouts, lobbyOf } from "./lobby.support.ts";
import { MOST_WAITING } from "./offer.ts";

beforeAll(() => storeDemo());

const listed = async (who, { id }) => (await lobbyOf(who)).challenges.find((each) => each.id === id);
const failure = ({ status, body }) => [status, body.error?.code];

test("an open challenge is listed for all, and taking it starts a game on its terms", async () => {
  const [ada, bo] = [await guest("Ada"), await guest("Bo")];
  const posted = await challenge(ada, { title: "Lunch?", clock_minutes: 1440, game_mode: "ranked" });
  expect(await listed(null, posted)).toMatchObject({ title: "Lunch?", challenger: { name: "Ada" }, role: null });

  const { game_id } = (await accept(bo, posted)).body;
  expect(await dugouts(game_id)).toEqual({ away: "Bo's owls", home: "Ada's anvils" });
  const lobby = await lobbyOf(ada);
  expect(lobby.my_games).toMatchObject([{ id: game_id, clock_minutes: 1440, game_mode: "ranked" }]);
  expect(lobby.challenges).toEqual([]);
  expect((await accept(bo, posted)).body.game_id).toBe(game_id);
});

test("of three managers who accept at once, one gets the game", async () => {
  const ada = await guest("Ada");
  const posted = await challenge(ada);
  const takers = [await guest(), await guest(), await guest()];
  const replies = await Promise.all(takers.map((taker) => accept(taker, posted)));
  expect(replies.map((reply) => reply.status).sort()).toEqual([200, 409, 409]);
  expect((await lobbyOf(ada)).my_games).toHaveLength(1);
});

test("a challenge to one manager is hidden from the rest, and he can decline it", async () => {
  const [ada, bo, cy] = [await guest("Ada"), await guest("Bo"), await guest("Cy")];
  const posted = await challenge(ada, { opponent_id: bo.user.id });
  expect(await listed(bo, posted)).toMatchObject({ kind: "direct", role: "opponent" });
  expect(await listed(cy, posted)).toBeUndefined();
  expect(failure(await accept(cy, posted))).toEqual([403, "not_authorized"]);

  await close(bo, posted);
  expect(await listed(ada, posted)).toMatchObject({ status: "declined", reason: "Bo declined it." });
  expect(failure(await accept(bo, posted))).toEqual([409, "challenge_closed"]);
});

test("only its challenger withdraws an open challenge, and he cannot accept it", async () => {
  const [ada, bo] = [await guest("Ada"), await guest("Bo")];
  const posted = await challenge(ada);
  expect(failure(await close(bo, posted))).toEqual([403, "not_authorized"]);
  expect(failure(await accept(ada, posted))).toEqual([403, "not_authorized"]);
  expect((await close(ada, posted)).body.status).toBe("withdrawn");
  expect((await accept(bo, posted)).body.error.message).toBe("Ada withdrew it.");
});

test("a private game's id is not given to those who only saw its challenge", async () => {
  const posted = await challenge(await guest(), { visibility: "private" });
  expect((await accept(await guest(), posted)).body.game_id).toBeTruthy();
  expect(await ok(`/challenges/${posted.id}`)).toMatchObject({ status: "accepted", game_id: null });
});

test("a challenge that nobody takes expires with its reason, before the cron and after it, and is kept", async () => {
  const ada = await guest("Ada");
  const posted = await challenge(ada);
  expect(posted.expires_at - posted.created_at).toBe(DAY);
  await env.DB.prepare("update challenges set expires_at = ? where id = ?")
    .bind(Date.now() - 1, posted.id)
    .run();

  const expired = { status: "expired", reason: "Nobody took it within a day." };
  expect(await listed(ada, posted)).toMatchObject(expired);
  expect(await listed(null, posted)).toBeUndefined();
  expect((await accept(await guest(), posted)).body.error.message).toBe(expired.reason);
  await expireChallenges(env, Date.now());
  expect(await env.DB.prepare("select status, reason from challenges where id = ?").bind(posted.id).first()).toEqual(
    expired,
  );
});

test("an owned team is only for its managers, even one that changes hands while the challenge waits", async () => {
  await storeDemo("owned");
  const [ada, bo] = [await guest("Ada"), await guest("Bo")];
  const posted = await challenge(ada, { league_id: "owned" });
  const owner = await teamManager("owned", "owls");
  expect(failure(await accept(bo, posted, "owls"))).toEqual([403, "not_authorized"]);
  expect((await ok("/leagues/owned/open-teams", { token: owner.token })).team_ids[0]).toBe("owls");
  expect((await ok("/leagues/owned/open-teams")).team_ids).not.toContain("owls");

  await teamManager("owned", "anvils");
  expect((await accept(owner, posted)).body.error.message).toBe("Ada is not a manager of Ironvale Anvils.");
  expect(await ok(`/challenges/${posted.id}`)).toMatchObject({ status: "waiting", opponent: null });
});

test.each([
  [{ title: "x".repeat(81) }, "title"],
  [{ title: "two\nlines" }, "title"],
  [{ team_id: "mudville" }, "team_id"],
  [{ league_id: "bush" }, "league_id"],
  [{ opponent_id: "nobody" }, "opponent_id"],
  [{ clock_minutes: 0 }, "clock_minutes"],
])("a challenge with %j is refused, naming the field", async (terms, field) => {
  const body = { league_id: "demo", team_id: "anvils", seat: "home", ...terms };
  expect((await call("/challenges", { token: (await guest()).token, body })).body.error.field).toBe(field);
});

test("a challenge is refused when its league does not play that way", async () => {
  const { rules } = await storeDemo("paper");
  await storeDemo("paper", { rules: { ...rules, resolutions: ["manual"] } });
  const ada = await guest();
  await expect(challenge(ada, { league_id: "paper", resolution: "auto" })).rejects.toThrow("only manual games");
  expect((await challenge(ada, { league_id: "paper" })).resolution).toBe("manual");
});

test("one manager cannot fill the lobby", async () => {
  const ada = await guest();
  for (let count = 0; count < MOST_WAITING; count++) await challenge(ada);
  await expect(challenge(ada)).rejects.toThrow("Withdraw one first");
});

test("managers are found by the start of the name, in any case, and % is only a character", async () => {
  const [asker] = [await guest("Zed Asker"), await guest("Zelda"), await guest("Z%da")];
  const find = async (name) =>
    (await ok(`/managers?q=${name}`, { token: asker.token })).managers.map((each) => each.name);
  expect(await find("ZE")).toEqual(["Zelda"]);
  expect(await find("z%25")).toEqual(["Z%da"]);
  expect((await call("/managers?q=ze")).status).toBe(401);
});
