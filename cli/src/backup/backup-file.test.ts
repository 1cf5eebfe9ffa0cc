import fc from "fast-check";
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { afterAll, expect, test } from "vitest";
import { FORMAT, readBackup, writeBackup } from "./backup-file.ts";

const folder = mkdtempSync(join(tmpdir(), "dugout-backup-"));
afterAll(() => rmSync(folder, { recursive: true }));
const path = join(folder, "backup.gz");

const LINES = [
  { ...FORMAT, taken_at: 1 },
  { table: "users", page: { columns: ["id", "name"], rows: [["a", `Peña\n\u2028${"⚾".repeat(40_000)}`]] } },
  { game: "g", packed: { version: 1 } },
  { end: true },
];

async function* each(lines) {
  for (const line of lines) {
    if (line instanceof Error) throw line;
    yield line;
  }
}

function read(bytes?) {
  if (bytes) writeFileSync(path, bytes);
  return Array.fromAsync(readBackup(path));
}
const zipped = (lines) => gzipSync(lines.map((line) => JSON.stringify(line)).join("\n"));

test("a backup reads as it was written, is its owner's alone, and outlives a later one that fails", async () => {
  await writeBackup(path, each(LINES));
  expect(statSync(path).mode & 0o077).toBe(0);
  await expect(writeBackup(path, each([LINES[0], new Error("No answer")]))).rejects.toThrow("No answer");
  expect([await read(), readdirSync(folder)]).toEqual([LINES, ["backup.gz"]]);
});

test("a file that has been through an editor reads the same", async () => {
  const text = `\ufeff${LINES.map((line) => JSON.stringify(line)).join("\r\n \r\n")}\n\n`;
  expect(await read(gzipSync(text))).toEqual(LINES);
});

test("a path that cannot be used is named", async () => {
  const nowhere = join(folder, "missing", "backup.gz");
  await expect(writeBackup(nowhere, each(LINES))).rejects.toThrow(`Cannot write ${nowhere} (ENOENT)`);
  await expect(Array.fromAsync(readBackup(nowhere))).rejects.toThrow(`Cannot read ${nowhere} (ENOENT)`);
});

test.each([
  ["is cut short after line 3", zipped(LINES.slice(0, 3))],
  ["is damaged at line 2", zipped(LINES.with(1, { table: "users" }))],
  ["is damaged at line 5", zipped([...LINES, LINES[2]])],
  ["is not a file that `dugout backup` wrote", zipped(LINES.slice(1))],
  ["is a backup of version 2", zipped(LINES.with(0, { ...LINES[0], version: 2 }))],
  ["is damaged, or is not a backup", Buffer.from("Name,Team")],
])("a file that %s is refused", async (why, bytes) => {
  await expect(read(bytes)).rejects.toThrow(why);
});

test("a file with a changed byte or a lost end is refused by name, unless all its lines are as they were", async () => {
  await writeBackup(path, each(LINES));
  const whole = readFileSync(path);
  const at = fc.nat(whole.length - 1);
  const damage = fc.oneof(
    at.map((length) => whole.subarray(0, length)),
    fc.tuple(at, fc.nat(255)).map(([index, byte]) => whole.with(index, byte)),
  );
  const holds = (bytes) =>
    read(bytes).then(
      (lines) => void expect(lines).toEqual(LINES),
      (error) => void expect(error.message).toContain(path),
    );
  await fc.assert(fc.asyncProperty(damage, holds), { seed: 8, numRuns: 150 });
});
