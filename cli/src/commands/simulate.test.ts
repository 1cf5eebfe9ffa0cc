import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { filesOf, lahmanTables } from "@dugout/shared/cards/season/made-up-season.support";
import { afterAll, expect, test } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "dugout-season-"));
afterAll(() => rmSync(folder, { recursive: true }));
mkdirSync(join(folder, "download/core"), { recursive: true });
for (const { name, bytes } of filesOf(lahmanTables())) writeFileSync(join(folder, "download/core", name), bytes);

const dugout = (line) =>
  spawnSync(process.execPath, [join(import.meta.dirname, "../main.ts"), ...line.split(" ")], {
    cwd: folder,
    encoding: "utf8",
  });

test("a downloaded season becomes a league file, which plays out as JSON or as standings", () => {
  expect(dugout("cards download --year 1990 --trial-games 0 --out league.json").stdout).toMatch(
    /^1990 season: 4 teams and 106 players.*\n.*Lahman/,
  );
  const league = JSON.parse(readFileSync(join(folder, "league.json"), "utf8"));
  for (const team of league.teams) team.games = 4;
  league.teams[0].name = "Red\u001b[31m Club";
  writeFileSync(join(folder, "short.json"), JSON.stringify(league));

  const { stdout, stderr } = dugout("simulate short.json --seasons 2 --seed 9 --json");
  const report = JSON.parse(stdout);
  expect(stderr).toContain("16/16");
  expect(report.teams.map(({ code, games, w, l }) => [code, games, w + l])).toEqual(
    ["AAA", "BBB", "CCC", "DDD"].map((code) => [code, 8, 8]),
  );
  expect(Object.keys(report.batters[0])).toEqual(
    expect.arrayContaining(["id", "pa", "ab", "h", "tb", "hr", "bb", "hbp", "sf", "so"]),
  );
  expect(Object.keys(report.pitchers[0])).toEqual(expect.arrayContaining(["id", "bf", "h", "hr", "bb", "so"]));

  const pages = dugout("simulate short.json --seasons 2 --seed 9").stdout;
  expect(pages).toMatch(new RegExp(`\nBBB Club +${(report.teams[1].w / 2).toFixed(1)} `));
  expect(pages).toMatch(/AL East[^]*Home runs[^]*Sean Lahman/);
  expect(pages).not.toContain("\u001b");
});

test.each([
  ["cards download --year 1991 --out none.json", /Teams.csv has no 1991: it has only 1990/],
  ["cards download --out missing/none.json", /Cannot write missing.none.json: there is no such file or folder/],
  ["simulate download/core/Teams.csv", /not a league file: it is not JSON/],
])("%s fails, names the cause and writes nothing", (line, message) => {
  const { status, stdout, stderr } = dugout(line);
  expect([status, stdout, existsSync(join(folder, "none.json"))]).toEqual([1, "", false]);
  expect(stderr).toMatch(message);
});
