import { X_CHANCES } from "../cards/hitting-cards.ts";
import { STANDARD_BATTING, STANDARD_PITCHING } from "./chain/standard-card.ts";

export const card = (chances) => ({ vs_l: { chances }, vs_r: { chances } });

export const SLUGGER = card({ homerun: 16, double_two: 12, single_two: 22, walk: 14, strikeout: 24, flyout_cf_b: 20 });
export const FEEBLE = card({ single_one: 2, strikeout: 70, groundout_a: 26, popout: 10 });
export const STINGY = card({ single_one: 4, walk: 2, strikeout: 55, groundout_b: 18, ...X_CHANCES });
export const WILD = card({ homerun: 8, double_two: 10, single_two: 16, walk: 25, popout: 20, ...X_CHANCES });

const both = (suffixes, ratings) =>
  ["a", "h"].flatMap((side) => suffixes.map((suffix) => [`${side}${suffix}`, ratings]));

/** The standard cards for everyone on a scorecard's two teams, as its `players` option. */
export const ORDINARY = Object.fromEntries([
  ...both([1, 2, 3, 4, 5, 6, 7, 8, 9, "b1", "b2", "b3", "b4"], { batting: STANDARD_BATTING }),
  ...both(["p", "r1", "r2", "r3", "r4"], { pitching: STANDARD_PITCHING }),
]);
