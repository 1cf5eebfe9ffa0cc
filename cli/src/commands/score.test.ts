import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { SAMPLE_BOX, sampleGame } from "@dugout/shared/scoring/sample-game.support";
import { expect, test } from "vitest";

function score(input, file = "-") {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [join(import.meta.dirname, "../main.ts"), "score", file],
    { input },
  );
  const boxes = `${stdout}`
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));
  return { status, boxes, problems: `${stderr}`.trim().split("\n") };
}

const line = (changes = {}) => JSON.stringify({ ...sampleGame(), ...changes });

test("prints a box score a line, from a gzipped file that was saved on Windows", () => {
  const { status, boxes } = score(gzipSync(`\uFEFF${line()}\r\n\r\n${line({ id: "second" })}\r\n`));
  expect(status).toBe(0);
  expect(boxes).toMatchObject([{ id: "sample", ...SAMPLE_BOX }, { id: "second" }]);
});

test("names each game that it cannot score, scores the rest, and fails", () => {
  const { events } = sampleGame();
  const games = [
    line({ dh: "yes" }),
    "{",
    line({ events: events.slice(1) }),
    line({ id: "rain\u001b[2J", events: events.slice(0, 5) }),
  ];
  expect(score(games.join("\n"))).toMatchObject({
    status: 1,
    boxes: [{ final: false }],
    problems: [
      expect.stringMatching(/^line 1: dh: .* The file has "yes"\.$/),
      expect.stringMatching(/^line 2: This is not JSON, or it is cut short/),
      "line 3: Event 1: Nobody is on first. Remove that move.",
      "line 4 (rain [2J): it stops in the bottom of the 1st; scored as unfinished, with no decisions.",
      "dugout score: 3 of 4 games could not be scored.",
    ],
  });
});

test("says when there is no such file", () => {
  expect(score("", "missing.jsonl")).toMatchObject({
    status: 1,
    problems: ["dugout score: Cannot read missing.jsonl: there is no such file or folder."],
  });
});
