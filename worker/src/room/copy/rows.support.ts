import { rollRecords } from "@dugout/shared/game/log";
import { lineupRows } from "@dugout/shared/scoring/lineup-rows";
import { scoreGame } from "@dugout/shared/scoring/scorebook";
import { playRows } from "@dugout/shared/scoring/play-rows";
import { env } from "cloudflare:workers";
import { expect } from "vitest";
import { ok } from "../../api/call.support.ts";
import { readRecord, SERVER } from "../rooms.ts";

const ORDER = {
  game_rosters: "player_id",
  lineups: "side, number",
  rolls: "n",
  overrides: "event",
  plays: "play_number",
};

/** All that D1 holds about a game, by table. */
export async function rowsOf(id) {
  const queries = Object.entries(ORDER).map(([table, order]) => `${table} where game_id = ? order by ${order}`);
  const found = await env.DB.batch(
    ["games where id = ?", ...queries].map((query) => env.DB.prepare(`select * from ${query}`).bind(id)),
  );
  return Object.fromEntries(["games", ...Object.keys(ORDER)].map((table, index) => [table, found[index].results]));
}

const pick = (rows, ...keys) =>
  rows.map((row) => keys.map((key) => (typeof row[key] === "boolean" ? Number(row[key]) : row[key])));

/** Holds D1 against rows that are worked out afresh from the game's whole log. */
export async function expectRowsToEqualLog(id) {
  const { seq, setup, events, summary } = await readRecord(env, id, SERVER);
  const rows = await rowsOf(id);
  const { status, winner, inning, plays, away, home } = summary;
  expect(rows.games).toMatchObject([
    { seq, status, winner, inning, plays, away_score: away.score, home_score: home.score },
  ]);
  expect(rows.game_rosters).toHaveLength(setup.teams.away.players.length + setup.teams.home.players.length);

  const ofPlay = ["play_number", "batter_id", "pitcher_id", "description", "runs_scored", "run", "e_run"];
  expect(pick(rows.plays, ...ofPlay)).toEqual(pick(playRows(scoreGame(setup, events)), ...ofPlay));
  const ofStint = ["side", "number", "player_id", "position", "is_active", "is_fatigued", "replacing_id"];
  expect(pick(rows.lineups, ...ofStint)).toEqual(pick(lineupRows(scoreGame(setup, events)), ...ofStint));
  const rolled = rollRecords(setup, events).map((roll) => ({ ...roll, dice: JSON.stringify(roll.dice) }));
  const ofRoll = ["n", "kind", "dice", "side", "play_number", "inning", "outs", "void"];
  expect(pick(rows.rolls, ...ofRoll)).toEqual(pick(rolled, ...ofRoll));
  return rows;
}

/** Makes the real D1 fail every write to a table, until the function that is returned is called. */
export async function breakTable(table) {
  const names = ["insert", "update"].map((write) => [`${table}_${write}_fails`, write]);
  const fail = "begin select raise(abort, 'D1 is down'); end";
  await env.DB.batch(
    names.map(([name, write]) => env.DB.prepare(`create trigger ${name} before ${write} on ${table} ${fail}`)),
  );
  return () => env.DB.batch(names.map(([name]) => env.DB.prepare(`drop trigger if exists ${name}`)));
}

/** Every page of a list. */
export async function allOf(path, key, token) {
  const rows = [];
  for (let cursor = ""; cursor !== null;) {
    const page = await ok(`${path}&cursor=${cursor}`, { token });
    rows.push(...page[key]);
    cursor = page.next;
  }
  return rows;
}
