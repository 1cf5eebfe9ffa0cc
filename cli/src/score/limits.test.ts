import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, onTestFinished, test } from "vitest";
import { readGameTexts } from "./game-texts.ts";

test("a gzip file unpacks to 500 MB at most", async () => {
  const folder = mkdtempSync(join(tmpdir(), "dugout-games-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, "games.jsonl.gz");
  writeFileSync(file, Buffer.concat(Array(501).fill(gzipSync(Buffer.alloc(2 ** 20, " ")))));
  await expect(readGameTexts(file)).rejects.toThrow("unpacks to over 500 MB");
});
