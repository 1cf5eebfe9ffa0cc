// `npm run freeze` plays three small games, and keeps what this version stored and promised in a folder of its own.
import { zipSync } from "fflate";
import { existsSync, globSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { version } from "../../package.json";
import { demoLeague } from "../../shared/src/league/demo.ts";
import { api, guest, playOn, send } from "../harness/api.support.ts";
import { runDugout } from "../harness/command.support.ts";
import { ADMIN, startServer } from "../harness/server.support.ts";
import { commandsSchema, socketSchemas } from "./surface.support.ts";

const FOLDER = join(import.meta.dirname, version);
const OUT = { type: "record_play", result: "strikeout", moves: [{ from: 0, to: 1, out: true }] };
const HOME_RUN = { type: "record_play", result: "homerun", moves: [{ from: 0, to: 4, out: false }] };

function twoClubs() {
  const demo = demoLeague();
  const teams = demo.teams.slice(0, 2);
  const ids = teams.flatMap(({ roster }) => roster.map(({ player }) => player));
  const players = demo.players.filter(({ id }) => ids.includes(id));
  return { ...demo, name: "Sandlot", rules: { ...demo.rules, innings: 3 }, teams, players };
}

/** No game is left with a timeout running, so they are the same whenever they are opened. */
async function playGames(server, league) {
  const admin = (path, body, method?) => api(path, { server, token: ADMIN, body, method });
  const managers = [await guest("Away", server), await guest("Home", server)];
  const [away, home] = managers;
  const [away_team_id, home_team_id] = league.teams.map(({ id }) => id);

  async function start(league_id, terms) {
    const body = { league_id, away_team_id, home_team_id, seat: "home", opponent: "human", ...terms };
    const { id, invite_code } = await api("/games", { server, token: home.token, body });
    await api(`/games/${id}/join`, { server, token: away.token, body: { invite_code } });
    return id;
  }
  async function say(id, { token }, command) {
    const { prompt } = await api(`/games/${id}`, { server, token });
    const body = { id: crypto.randomUUID(), prompt: prompt?.id, command };
    expect(await api(`/games/${id}/commands`, { server, token, body })).toMatchObject({ type: "ack" });
  }

  await admin("/admin/leagues/sandlot/file", league, "PUT");
  await admin("/leagues/sandlot/schedule", { weeks: 1 }, "PUT");

  const finished = await start("sandlot", { resolution: "auto" });
  await playOn(finished, managers, (game) => game.plays >= 6 && !game.pending, server);
  await say(finished, home, { type: "chat", text: "May I have that one back?" });
  await say(finished, home, { type: "request_takeback", play: 5 });
  await say(finished, away, { type: "answer_request", accept: true });
  await playOn(finished, managers, undefined, server);

  const manual = await start("sandlot", { resolution: "manual" });
  await playOn(manual, managers, (game) => game.status === "active", server);
  for (const play of [HOME_RUN, ...Array(18).fill(OUT)]) await say(manual, home, play);
  for (const manager of managers) await say(manual, manager, { type: "confirm_result" });

  const unfinished = await start("demo", { resolution: "auto", visibility: "private" });
  await say(unfinished, home, { type: "set_orders", notes: "Save the closer" });
  const midPlay = await playOn(unfinished, managers, (game) => game.plays >= 24 && game.pending, server);
  expect(midPlay.status, "No play of this game stopped for a decision.").toBe("active");
  await admin(`/admin/games/${unfinished}/pause`, { reason: "Rain" });
  return { finished, manual, unfinished };
}

/** A play's wording may be improved, so it is not held. */
async function readReplies(server, games) {
  const ofGame = ["", "/summary", "/log", "/lineups", "/box-score", "/plays", "/rolls?limit=500"];
  const ofLeague = ["/teams", "/schedule", "/standings", "/stats/batting", "/stats/pitching"];
  const paths = [
    ...Object.values(games).flatMap((id) => ofGame.map((part) => `/games/${id}${part}`)),
    ...ofLeague.map((part) => `/leagues/sandlot${part}`),
    ...["/games", "/admin/users", "/admin/leagues/sandlot/file"],
  ];
  const replies = {};
  for (const path of paths) replies[path] = await api(path, { server, token: ADMIN });
  return JSON.stringify(replies, (key, value) => (key === "description" ? undefined : value));
}

test(`freeze ${version}`, async () => {
  expect(existsSync(FOLDER), `${version} is frozen already. Raise the version in package.json.`).toBe(false);
  const { url: server, folder, restart, stop } = await startServer();
  onTestFinished(stop);
  const league = twoClubs();
  const games = await playGames(server, league);

  const bytes = (text) => new TextEncoder().encode(text);
  const stored = { "games.json": bytes(JSON.stringify(games)), "league.json": bytes(JSON.stringify(league)) };
  for (const [name, id] of Object.entries(games)) {
    await api(`/admin/games/${id}/rebuild`, { server, token: ADMIN, body: {} });
    stored[`${name}.json`] = await (await send(`/games/${id}/export?format=log`, { server, token: ADMIN })).bytes();
  }
  stored["replies.json"] = bytes(await readReplies(server, games));
  const backup = await runDugout(["backup", join(folder, "backup.gz"), "--url", server], { ADMIN_TOKEN: ADMIN }).done;
  expect(backup).toMatchObject({ code: 0 });
  stored["backup.gz"] = readFileSync(join(folder, "backup.gz"));
  await restart(() => {
    for (const name of globSync("v3/**/*.{sqlite,sqlite-wal}", { cwd: folder }))
      stored[name] = readFileSync(join(folder, name));
  });

  const surface = {
    openapi: await api("/openapi.json", { server }),
    socket: socketSchemas(),
    commands: await commandsSchema(),
  };
  mkdirSync(FOLDER);
  writeFileSync(join(FOLDER, "stored.zip"), zipSync(stored, { level: 9 }));
  for (const [name, schema] of Object.entries(surface)) {
    writeFileSync(join(FOLDER, `${name}.json`), `${JSON.stringify(schema)}\n`);
  }
});
