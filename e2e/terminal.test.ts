import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { api, guest, newGame, playOn, url } from "./harness/api.support.ts";
import { runDugout } from "./harness/command.support.ts";

const scratch = mkdtempSync(join(tmpdir(), "dugout-terminal-"));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** Runs `dugout` as a user with a home folder of his own. */
const dugout = (user, args, input?, variables?) =>
  runDugout(args, { XDG_CONFIG_HOME: join(scratch, user), ...variables }, input);

const gameIn = (output) => /\/games\/([\w-]+)/.exec(output)[1];
const PATIENTLY = { timeout: 60_000 };

test("a manager plays the computer, leaves and comes back, and the dice then verify unless one is changed", async () => {
  const first = await dugout("solo", ["play", "--url", url], "roster\n\n99\nnonsense\n\nadvice\nquit\n").done;
  expect(first.out).toMatch(/Bench and bullpen:[\s\S]*Set your lineup|Set your lineup[\s\S]*Bench and bullpen:/);
  expect(first.err).toMatch(/^Type a number from 1 to \d+\.\n"nonsense" means nothing here\. Type help\.\n$/);
  const id = gameIn(first.out);
  const file = join(scratch, "game.json");
  const verify = async (change = () => {}) => {
    const log = await api(`/games/${id}/export?format=log`);
    change(log.events.findLast((event) => event.type === "play")?.rolls[0]);
    writeFileSync(file, JSON.stringify(log));
    return dugout("solo", ["verify", file]).done;
  };
  expect(await verify()).toMatchObject({ code: 1, err: expect.stringMatching(/not published yet/) });

  const rest = await dugout("solo", ["play", id, "--url", url], "\n".repeat(900)).done;
  const { game } = await api(`/games/${id}`);
  expect([rest.code, game.status, game.dice.nonces.home.length]).toEqual([0, "completed", 36]);
  expect(rest.err).not.toMatch(/not your turn/);
  expect(rest.out).toMatch(/card against (left|right)-handers, column \d, row \d+/);
  expect(rest.out).toMatch(
    new RegExp(`^${game.setup.teams.home.name} .* ${game.score.home} +${game.hits.home} +${game.errors.home}$`, "m"),
  );

  expect(await verify()).toMatchObject({ code: 0, out: expect.stringMatching(/All \d+ rolls follow from the seed/) });
  const changed = await verify((roll) => (roll.dice[0] = (roll.dice[0] % 6) + 1));
  expect(changed).toMatchObject({ code: 1, out: "", err: expect.stringMatching(/dice do not check out/) });
});

test("an invite link takes the seat, a lineup can be changed by name, and chat cannot steer the terminal", async () => {
  const host = await guest("Host");
  const { id, invite_code } = await newGame({ home: host, opponent: "human" });
  const chat = { type: "chat", text: "hello \u001b[2J there" };
  await api(`/games/${id}/commands`, { token: host.token, body: { id: "chat", command: chat } });
  const { game } = await api(`/games/${id}`);
  const { players, starter } = game.setup.teams.away;
  const other = players.find((player) => player.id !== starter && player.starter_rating && !player.batting);

  const visitor = dugout(
    "visitor",
    ["play", `${url}/games/${id}/join?code=${invite_code}`, "--name", "Visitor"],
    `sub - P ${other.name}\nresign\n`,
  );
  await expect.poll(async () => (await api(`/games/${id}`)).game.submitted.away, PATIENTLY).not.toBeNull();
  await playOn(id, [host], ({ status, time }) => status !== "pending" && !time);
  const { code, out } = await visitor.done;
  expect([code, out.includes("\u001b")]).toEqual([0, false]);
  expect(out).toMatch(/<Host> hello .*there/);
  expect((await api(`/games/${id}`)).game).toMatchObject({
    winner: "home",
    managers: { away: { name: "Visitor" } },
    clubs: { away: { pitchers: [other.id] } },
  });
});

test("a spectator with no sign-in watches to the end", async () => {
  const home = await guest("Watched");
  const { id } = await newGame({ home });
  const watcher = dugout("watcher", ["play", `${url}/games/${id}`]);
  await expect.poll(() => watcher.out, PATIENTLY).toMatch(/^Watching/);
  await playOn(id, [home], ({ plays }) => plays >= 6);
  await api(`/games/${id}/commands`, { token: home.token, body: { id: "resign", command: { type: "resign" } } });
  const { code, out } = await watcher.done;
  expect([code, out.includes("<- Enter")]).toEqual([0, false]);
  expect(out).toMatch(/column \d, row \d+[\s\S]*AB +R +H/);
});

test.each([
  [["play", "nothing-here", "--url", url], {}, /no game/i],
  [["play", "--url", url, "--team", "ZZZ"], {}, /no team "ZZZ"\. It has \w+, /],
  [["play", "--url", url], { DUGOUT_TOKEN: "wrong" }, /does not accept this DUGOUT_TOKEN/],
  [["play", "--url", "dugout"], {}, /must be a server's address/],
  [["verify", join(scratch, "missing.json")], {}, /no such file/],
])("a failure names its cause: %#", async (args, variables, cause) => {
  expect(await dugout("stranger", args, "", variables).done).toMatchObject({
    code: 1,
    err: expect.stringMatching(cause),
  });
});
