/** The two cases in which rule 9.17 leaves the win to the scorer. */
import type { PitchingLine } from "./lines.ts";
import type { Outing } from "./outings.ts";
import type { PitchingLines } from "./pitching.ts";

function effectiveness(line: PitchingLine): number {
  return line.outs - 2 * line.r;
}

/** 9.17(b): after a short start, the most effective reliever, and the earlier of two who were much alike. */
export function mostEffective(relievers: readonly Outing[], lines: PitchingLines): string | null {
  let best: { pitcher: string; worth: number } | null = null;
  for (const { pitcher } of relievers) {
    const worth = effectiveness(lines.of(pitcher));
    if (!best || worth > best.worth) best = { pitcher, worth };
  }
  return best?.pitcher ?? null;
}

/** 9.17(c) */
export function isBriefAndIneffective(line: PitchingLine, relievers: readonly Outing[], lines: PitchingLines) {
  return line.outs < 3 && line.er >= 2 ? mostEffective(relievers, lines) : null;
}
