import { type Role, type Side, SIDES } from "../game/baseball.ts";
import type { Scorebook } from "./scorebook.ts";

/** A man's time in one slot at one position. `side` and `number` are its key; a switch of position is a new row. */
export interface LineupRow {
  side: Side;
  number: number;
  player_id: string;
  position: Role;
  batting_order: number | null;
  is_starter: boolean;
  is_active: boolean;
  is_fatigued: boolean;
  replacing_id: string | null;
  entered_inning: number;
  after_play: number;
}

export function lineupRows({ lineups }: Scorebook): LineupRow[] {
  return SIDES.flatMap((side) => lineups[side].stints).map((stint) => ({
    side: stint.side,
    number: stint.number,
    player_id: stint.player,
    position: stint.position,
    batting_order: stint.order,
    is_starter: stint.starter,
    is_active: stint.active,
    is_fatigued: stint.tired,
    replacing_id: stint.replaced,
    entered_inning: stint.inning,
    after_play: stint.after_play,
  }));
}
