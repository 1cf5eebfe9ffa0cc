import fc from "fast-check";
import { expect, test } from "vitest";
import { apply } from "../game/apply.ts";
import { damaged, holds, readOrRefuse } from "../game/fuzz.support.ts";
import { checkPlay } from "../game/legality.ts";
import { playGame } from "../game/whole-game.support.ts";
import { ChartError, overlayCharts, STANDARD_CHARTS } from "./charts.ts";

function everyPlayIsLegal(game, events) {
  for (const event of events) {
    const refusal = event.type === "play" && checkPlay(game, event);
    if (refusal) throw new Error(`${refusal.message} ${JSON.stringify(event)}`);
    game = apply(game, event);
  }
}

test("any JSON gives charts, or a refusal", () => {
  const tables = fc.dictionary(fc.constantFrom(...Object.keys(STANDARD_CHARTS), "__proto__"), fc.jsonValue());
  holds(150, fc.oneof(fc.jsonValue(), tables), (json) => void readOrRefuse(ChartError, () => overlayCharts(json)));
});

test("damaged charts are refused, or play a legal game", () => {
  const counts = { refused: 0, played: 0 };
  holds(200, damaged(STANDARD_CHARTS), fc.nat(), (upload, seed) => {
    const charts = readOrRefuse(ChartError, () => overlayCharts(upload));
    counts[charts ? "played" : "refused"]++;
    const rules = { x_checks: "assisted", innings: 3 };
    if (charts) playGame(seed, { charts, rules, resolution: "manual", choose: "random", watch: everyPlayIsLegal });
  });
  expect(Math.min(counts.refused, counts.played)).toBeGreaterThan(30);
});
