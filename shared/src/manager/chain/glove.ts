import { errorResult, rangeRow, xCheckName } from "../../charts/fielding.ts";
import type { Charts } from "../../charts/schema.ts";
import type { Position } from "../../game/baseball.ts";

/** The chance of each result, such as `G2#` or `SI2_E1`, of an X-check to one fielder. */
export type Glove = ReadonlyMap<string, number>;

/** In how many of 216 rolls three dice make 3, 4, 5 and so on. */
const THREE_DICE = [1, 3, 6, 10, 15, 21, 25, 27, 27, 25, 21, 15, 10, 6, 3, 1];

/** A foul pop whose passed-ball check would succeed. What is left as `FO` is one whose check would fail. */
export const GETS_AWAY = "FO, gets away";

export function chartedGlove(charts: Charts, position: Position, range: number, error: number, pb: number): Glove {
  const errors = THREE_DICE.map((ways, index) => ({ ways, result: errorResult(charts, position, error, index + 3) }));
  const glove = new Map<string, number>();
  for (let d20 = 1; d20 <= 20; d20++) {
    const code = rangeRow(charts, position, d20)[range - 1] ?? "G1";
    for (const { ways, result } of errors) {
      const name = xCheckName(code, result);
      glove.set(name, (glove.get(name) ?? 0) + ways / 216 / 20);
    }
  }
  const foul = glove.get("FO");
  if (foul) glove.set("FO", foul * (1 - pb / 20)).set(GETS_AWAY, (foul * pb) / 20);
  return glove;
}
