import type { Outcome } from "@dugout/shared/cards/outcome";
import { type Position, POSITIONS } from "@dugout/shared/game/baseball";

/** Each outcome's key on the pad, and what is typed for it. */
// prettier-ignore
export const KEYS: Record<Outcome, readonly [label: string, code: string]> = {
  single_1: ["SI*", "s"], single_2: ["SI**", "ss"], single_uncapped: ["SI", "si"],
  double_2: ["DO**", "d"], double_3: ["DO***", "dd"], double_uncapped: ["DO", "do"],
  triple: ["TR", "t"], homerun: ["HR", "hr"], walk: ["Walk", "w"], hbp: ["HBP", "hb"], strikeout: ["K", "k"], x_check: ["X", "x"],
  groundball_a: ["GB A", "ga"], groundball_b: ["GB B", "gb"], groundball_c: ["GB C", "gc"], lineout: ["Line", "l"], popout: ["Pop", "p"],
  flyout_a: ["Fly A", "fa"], flyout_b: ["Fly B", "fb"], flyout_bq: ["Fly B?", "fq"], flyout_c: ["Fly C", "fc"],
  bp_homerun: ["Park HR", "bh"], bp_single: ["Park SI", "bs"], bp_flyout: ["Park fly", "bf"], bp_lineout: ["Park line", "bl"],
  intentional_walk: ["IBB", "iw"], error: ["Error", "e"], wild_pitch: ["Wild pitch", "wp"], passed_ball: ["Passed ball", "pb"],
  balk: ["Balk", "bk"], stolen_base: ["Stolen base", "sb"], caught_stealing: ["Caught", "cs"], pick_off: ["Picked off", "po"],
};

/** The keys that are always in view, in rows of six that never change, so that a thumb can learn them. */
// prettier-ignore
export const FRONT: readonly Outcome[] = [
  "single_1", "single_2", "single_uncapped", "double_2", "double_3", "double_uncapped",
  "triple", "homerun", "bp_homerun", "bp_single", "walk", "hbp",
  "flyout_a", "flyout_b", "flyout_bq", "flyout_c", "lineout", "popout",
  "groundball_a", "groundball_b", "groundball_c", "strikeout", "x_check",
];

export interface TypedEntry {
  outcome: Outcome;
  hit_location?: Position;
}

/** A code and, if wanted, the fielder's number: `ga6` is ground ball A to the shortstop. */
export function parseEntry(typed: string, legal: readonly Outcome[]): TypedEntry | null {
  const [, code, fielder] = /^([a-z]+) ?([1-9])?$/.exec(typed.trim().toLowerCase()) ?? [];
  const outcome = legal.find((each) => KEYS[each][1] === code);
  if (!outcome) return null;
  return fielder ? { outcome, hit_location: POSITIONS[Number(fielder) - 1] } : { outcome };
}
