import { type BySide, SIDES } from "../game/baseball.ts";
import { hitValue } from "../game/play.ts";
import { batterMove, hasCause, isWalk } from "./credits.ts";
import { Ledger, PITCHING } from "./lines.ts";
import type { Outing } from "./outings.ts";
import type { Scorebook } from "./scorebook.ts";

export type PitchingLines = Ledger<typeof PITCHING>;

/** A line for everyone who was named to pitch, as yet without the decisions. */
export function pitchingLines({ lineups }: Scorebook, outings: BySide<Outing[]>): PitchingLines {
  const lines = new Ledger(PITCHING);
  for (const side of SIDES) {
    for (const { player, position, starter } of lineups[side].stints) {
      if (position === "P") lines.of(player).gs += Number(starter);
    }
    for (const outing of outings[side]) {
      const line = lines.of(outing.pitcher);
      line.outs += outing.outs;
      line.ir += outing.inherited;
      line.irs += outing.inherited_scored;
      for (const { play, runs } of outing.plays) {
        const { result } = play;
        if (batterMove(play)) line.bf++;
        if (hitValue(result)) line.h++;
        if (isWalk(play)) line.bb++;
        if (hasCause(play, "wild_pitch")) line.wp++;
        if (result === "strikeout") line.so++;
        else if (result === "homerun") line.hr++;
        else if (result === "intentional_walk") line.ibb++;
        else if (result === "hit_by_pitch") line.hbp++;
        else if (result === "balk") line.bk++;
        for (const run of runs) {
          const charged = lines.of(run.pitcher);
          charged.r++;
          if (run.earned) charged.er++;
        }
      }
    }
  }
  return lines;
}
