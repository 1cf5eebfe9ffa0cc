// Holds the exports and a live server against official box scores. Usage: node scripts/check-real-games.js GAMES.jsonl.gz
import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { gunzipSync } from "node:zlib";
import { serverAt } from "../cli/src/server-api.ts";
import { ADMIN, startServer } from "../e2e/harness/server.support.ts";
import { boxScore } from "../shared/src/scoring/box-score.ts";
import { positionNumber, putouts } from "../shared/src/scoring/putouts.ts";
import { enterGame, entriesOf, recordedGameSchema, rulesOf } from "../shared/src/scoring/recorded-game.ts";
import { readablePart, readEventFile, readPlay } from "../shared/src/scoring/retrosheet-reader.support.ts";
import { retrosheetFile } from "../shared/src/scoring/retrosheet.ts";
import { leagueOf } from "../shared/src/scoring/sample-game.support.ts";
import { playsOf, scoreGame } from "../shared/src/scoring/scorebook.ts";

assert(process.argv[2], "Give the file of games.");
const games = `${gunzipSync(readFileSync(process.argv[2]))}`
  .trim()
  .split("\n")
  .map((line) => {
    const {
      expected: { notation, ...official },
      ...rest
    } = JSON.parse(line);
    const game = recordedGameSchema.parse(rest);
    return { game, date: rest.date, notation, official, ...enterGame(game) };
  });

/** Our event file must read back to our box score. The reader is tried in turn on Retrosheet's own notation. */
function checkEventFiles() {
  for (const { setup, log, date, notation, official } of games) {
    const file = retrosheetFile(setup, log, date);
    assert.partialDeepStrictEqual(
      readEventFile(file),
      readablePart(boxScore(setup, log)),
      `${setup.id}: our event file`,
    );
    const theirs = [...notation];
    const real = readEventFile(file.replace(/^(play,.*,,)(?!NP).*/gm, (_, head) => head + theirs.shift()));
    const pitching = Object.fromEntries(
      Object.entries(official.pitching).map(([id, { er, ...counts }]) => [id, counts]),
    );
    const { line, totals, batting } = official;
    assert.partialDeepStrictEqual(real, { line, totals, batting, pitching }, `${setup.id}: the reader`);
  }
  console.log(`${games.length} event files read back to their box scores`);
}

function measurePutouts() {
  const plays = games.flatMap(({ setup, log, notation }) =>
    playsOf(scoreGame(setup, log)).map((scored, index) => ({ made: putouts(scored), real: readPlay(notation[index]) })),
  );
  const withOuts = plays.filter(({ made }) => made.length > 0);
  const same = (ours, real) => ours.map(positionNumber).sort().join() === real.toSorted().join();
  const right = withOuts.filter(
    ({ made, real }) =>
      same(
        made.flatMap(({ chain }) => chain.slice(-1)),
        real.putouts,
      ) &&
      same(
        made.flatMap(({ chain }) => chain.slice(0, -1)),
        real.assists,
      ),
  );
  console.log(`putouts and assists are the real ones on ${right.length} of ${withOuts.length} plays with an out`);
}

const api = (url, path, { token, body, method } = {}) => serverAt(url, token).call(path, body, method);

async function connect(url, id, { token }) {
  const socket = new WebSocket(`${url.replace("http", "ws")}/api/v1/games/${id}/socket`, {
    headers: { authorization: `Bearer ${token}` },
  });
  const waiting = new Map();
  socket.addEventListener("message", ({ data }) => {
    const frame = JSON.parse(data);
    waiting.get(frame.id)?.(frame);
  });
  await once(socket, "message");
  const send = (message) =>
    new Promise((answered) => {
      waiting.set(message.id, answered);
      socket.send(JSON.stringify(message));
    });
  return { send, close: () => socket.close() };
}

async function enterOverSocket(url, game) {
  const league = game.id.toLowerCase();
  await api(url, `/admin/leagues/${league}/file`, { method: "PUT", token: ADMIN, body: leagueOf(game, rulesOf(game)) });
  const [home, away] = await Promise.all(["Home", "Away"].map((name) => api(url, "/auth/guest", { body: { name } })));
  const body = {
    league_id: league,
    away_team_id: "away",
    home_team_id: "home",
    seat: "home",
    opponent: "human",
    resolution: "manual",
  };
  const { id, invite_code } = await api(url, "/games", { token: home.token, body });
  await api(url, `/games/${id}/join`, { token: away.token, body: { invite_code } });
  const managers = { away: await connect(url, id, away), home: await connect(url, id, home) };
  for (const [index, { side, command }] of entriesOf(game).entries()) {
    const { prompt } = command.type === "submit_lineup" ? await api(url, `/games/${id}`, { away, home }[side]) : {};
    const reply = await managers[side].send({ id: `${index}`, prompt: prompt?.id, command });
    assert.equal(reply.type, "ack", `${game.id}: ${reply.message}`);
  }
  for (const manager of Object.values(managers)) manager.close();
  return { id, league };
}

async function checkLiveGame(url, { game, official }) {
  const { id, league } = await enterOverSocket(url, game);
  assert.partialDeepStrictEqual(await api(url, `/games/${id}/box-score`), official, `${game.id}: the route`);

  const totals = async (kind) => {
    const { players } = await api(url, `/leagues/${league}/stats/${kind}`);
    return Object.fromEntries(players.map(({ player_id, stats }) => [player_id, stats]));
  };
  for (let tries = 0; tries < 60 && Object.keys(await totals("batting")).length === 0; tries++) await sleep(250);
  const stored = { batting: await totals("batting"), pitching: await totals("pitching") };
  assert.partialDeepStrictEqual(
    stored,
    { batting: official.batting, pitching: official.pitching },
    `${game.id}: D1's totals`,
  );
  assert.deepEqual([stored.pitching[official.win].w, stored.pitching[official.loss].l], [1, 1]);

  const { plays } = await api(url, `/games/${id}/plays?limit=500`);
  const columns = {
    pa: "pa",
    ab: "ab",
    h: "hit",
    "2b": "double",
    hr: "homerun",
    rbi: "rbi",
    bb: "bb",
    so: "so",
    gidp: "gidp",
  };
  for (const [player, line] of Object.entries(official.batting)) {
    const own = plays.filter((row) => row.batter_id === player);
    for (const [name, column] of Object.entries(columns)) {
      assert.equal(
        own.reduce((sum, row) => sum + row[column], 0),
        line[name],
        `${game.id}: ${player}'s ${name} in D1's plays`,
      );
    }
  }
  console.log(`${game.id}, entered over the socket, has its official box score in the route and in D1`);
}

checkEventFiles();
measurePutouts();

// The first game without a DH, and the first with an extra-inning runner.
const live = [
  ({ game }) => !game.dh,
  ({ game, official }) => game.extra_inning_runner && official.line.away.length > 9,
];
const server = await startServer();
try {
  for (const wanted of live) await checkLiveGame(server.url, games.find(wanted));
} finally {
  await server.stop();
}
