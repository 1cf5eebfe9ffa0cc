import fc from "fast-check";
import { expect, test } from "vitest";
import { damaged, holds, readOrRefuse } from "../game/fuzz.support.ts";
import { leagueModel } from "../manager/league-model.ts";
import { runModelSchema } from "../manager/run-model-schema.ts";
import { playSeasons } from "../simulation/season.ts";
import { checkLeague, LeagueFileError, readLeague } from "./check-league.ts";
import { demoLeague } from "./demo.ts";

const league = demoLeague();
const teams = league.teams.slice(0, 2);
const small = { ...league, name: "Liga Peña", teams, players: league.players.slice(0, 52) };
const text = JSON.stringify(small);

test.each([
  ["another kind of JSON", (file) => delete file.format, /not a league file/],
  ["a later version", (file) => (file.version = 2), /version 2, which needs a newer Dugout/],
  ["a rating off its scale", (file) => (file.players[1].running = 40), /^players.1.running \(Finn Garrity\)/],
  ["two players with one id", (file) => file.players.push(file.players[1]), /Two players have the id "finn-garrity"/],
  ["two teams with one code", (file) => (file.teams[1].code = "IRN"), /Two teams have the code "IRN"/],
  [
    "a man listed twice",
    (file) => file.teams[0].roster.push(file.teams[0].roster[1]),
    /Anvils names "finn-garrity" twice/,
  ],
  [
    "a starter from another club",
    (file) => file.teams[1].rotation.push("finn-garrity"),
    /Keepers names "finn-garrity", who is not on its roster/,
  ],
  ["a broken chart", (file) => (file.charts = { bunt: { A: [] } }), /Chart cell bunt.A/],
])("a league file with %s is refused with the cause", (_, change, message) => {
  const file = structuredClone(league);
  change(file);
  expect(() => checkLeague(file)).toThrow(message);
});

test.each([
  ["UTF-8", Buffer.from(text)],
  ["UTF-8 with a byte-order mark", Buffer.from(`\uFEFF${text}`)],
  ["UTF-16", Buffer.from(`\uFEFF${text}`, "utf16le")],
  ["big-endian UTF-16", Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
])("a league file is read from %s", (_, bytes) => {
  expect(readLeague(bytes).league).toEqual(small);
});

test.each([
  ["in a code page", Buffer.from(text, "latin1"), /Save it again as UTF-8/],
  ["that is empty", Buffer.from(" "), /empty/],
  ["that was cut short", Buffer.from(text.slice(0, 500)), /not JSON/],
])("a league file %s is refused with the cause", (_, bytes, message) => {
  expect(() => readLeague(bytes)).toThrow(message);
});

test("any bytes are refused with a cause", () => {
  const anything = fc.oneof(
    fc.uint8Array(),
    fc.json().map((json) => Buffer.from(json)),
  );
  holds(300, anything, (bytes) => readOrRefuse(LeagueFileError, () => readLeague(bytes)) === null);
});

test("a damaged league file is refused, or gives a run model and a game", () => {
  const replay = { interleague: 0.1, tendencies: { pitchers: 4 }, style: { steal: 0, bunt: 0, walk: 0, hook: 0 } };
  const counts = { refused: 0, played: 0 };
  const file = { ...small, replay, run_model: leagueModel(small) };
  const within = (key) => damaged(file[key], 2).map((part) => ({ ...file, [key]: part }));
  holds(120, fc.oneof(damaged(file), within("players"), within("teams"), within("rules")), (json) => {
    const read = readOrRefuse(LeagueFileError, () => checkLeague(json))?.league;
    counts[read ? "played" : "refused"]++;
    if (!read) return;
    runModelSchema.parse(leagueModel(read));
    expect(playSeasons(read, 1, 1).next().value.box.winner).toMatch(/away|home/);
  });
  expect(Math.min(counts.refused, counts.played)).toBeGreaterThan(15);
});
