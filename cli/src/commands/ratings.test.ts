import { csvOf, hitter } from "@dugout/shared/sheets/sheets.support";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "dugout-ratings-"));
afterAll(() => rmSync(folder, { recursive: true }));

function ratings(text, ...flags) {
  writeFileSync(join(folder, "bats.csv"), text);
  const main = join(import.meta.dirname, "../main.ts");
  return spawnSync(process.execPath, [main, "ratings", "bats.csv", ...flags], { cwd: folder, encoding: "utf8" });
}

test("prints the players and the problems as JSON", () => {
  const { status, stdout } = ratings(csvOf([hitter(), hitter({ Name: "Voss,A+", B: "Z", SPD: "" })]), "--json");
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    players: [
      { name: "Peña,R", hand: "L" },
      { name: "Voss,A", hand: "S", ratings: { running: 10 } },
    ],
    problems: [{ row: 3, column: "B", message: '"Z" is not a grade from A to D.' }],
  });
});

test("a file that is no ratings sheet fails, with its cause on standard error", () => {
  const { status, stdout, stderr } = ratings("apples,pears\n1,2", "--json");
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toContain("bats.csv: No header row was found");
});
