import { type Hand, type Side, SIDES } from "../game/baseball.ts";
import { participant, sourceId } from "../game/setup.ts";
import { creditBatter } from "./batting.ts";
import { boxScoreOf } from "./box-score.ts";
import { batterMove } from "./credits.ts";
import type { FieldingLines } from "./fielding.ts";
import { BATTING, type BattingLine, Ledger, type PitchingLine, PLATOON, type PlatoonLine } from "./lines.ts";
import { matchup } from "./platoon.ts";
import { playsOf, type Scorebook } from "./scorebook.ts";

/** A batter's against each hand of pitcher, or a pitcher's against each side of the plate. */
export interface Splits {
  vs_l: PlatoonLine;
  vs_r: PlatoonLine;
}

/** All that one player did in one game: what season totals are added up from. */
export interface GameLine {
  player: string;
  /** His league's id for him. */
  player_id: string;
  name: string;
  side: Side;
  batting: (BattingLine & Splits) | null;
  pitching: (PitchingLine & Splits) | null;
  fielding: FieldingLines | null;
}

type SplitLedgers = Record<Hand, Ledger<typeof BATTING>>;

function splitsOf({ L, R }: SplitLedgers, player: string): Splits {
  const platoon = (line: BattingLine) => Object.fromEntries(PLATOON.map((name) => [name, line[name]])) as PlatoonLine;
  return { vs_l: platoon(L.of(player)), vs_r: platoon(R.of(player)) };
}

export function gameLines(book: Scorebook): GameLine[] {
  const { setup, lineups } = book;
  const batters = { L: new Ledger(BATTING), R: new Ledger(BATTING) };
  const pitchers = { L: new Ledger(BATTING), R: new Ledger(BATTING) };
  for (const scored of playsOf(book)) {
    if (!batterMove(scored.play)) continue;
    const { bats, throws } = matchup(setup, scored.play);
    if (throws) creditBatter(batters[throws].of(scored.play.batter), scored);
    if (bats) creditBatter(pitchers[bats].of(scored.play.pitcher), scored);
  }

  const box = boxScoreOf(book);
  const own = <Line>(lines: Record<string, Line>, id: string) => (Object.hasOwn(lines, id) ? lines[id] : null) ?? null;
  return SIDES.flatMap((side) =>
    [...new Set(lineups[side].stints.map((stint) => stint.player))].map((player) => {
      const man = participant(setup, player);
      const [batting, pitching] = [own(box.batting, player), own(box.pitching, player)];
      return {
        player,
        player_id: sourceId(man),
        name: man.name,
        side,
        batting: batting && { ...batting, ...splitsOf(batters, player) },
        pitching: pitching && { ...pitching, ...splitsOf(pitchers, player) },
        fielding: own(box.fielding, player),
      };
    }),
  );
}
