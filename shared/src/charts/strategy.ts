import type { Charts } from "./schema.ts";

const SINGLES = ["single_1", "single_2", "single_uncapped"] as const;
const DOUBLES = ["double_2", "double_3", "double_uncapped"] as const;

/** Extended strategy, a house rule. Every setting has a gain and a price, so each is best somewhere and none everywhere. */
export const STRATEGY: Charts["strategy"] = {
  shift_pull: [
    { from: [...SINGLES], to: "groundball_b", up_to: 2 },
    { from: ["groundball_c"], to: "single_1", up_to: 7 },
  ],
  shift_opposite: [
    { from: ["single_1"], to: "groundball_b", up_to: 4 },
    { from: ["groundball_a"], to: "single_2", up_to: 3 },
  ],
  extreme_shift: [
    { from: [...SINGLES], to: "groundball_b", up_to: 4 },
    { from: ["groundball_c"], to: "single_2", up_to: 11 },
    { from: ["groundball_b"], to: "single_1", up_to: 2 },
  ],
  outfield_in: [
    { from: ["single_2", "single_uncapped"], to: "lineout", up_to: 4 },
    { from: ["flyout_bq"], to: "flyout_c", up_to: 20 },
    { from: ["flyout_a", "flyout_b"], to: "double_3", up_to: 3 },
  ],
  outfield_back: [
    { from: [...DOUBLES, "triple"], to: "flyout_b", up_to: 4 },
    { from: ["lineout", "popout"], to: "single_2", up_to: 3 },
  ],
  contact: [
    { from: ["strikeout"], to: "groundball_c", up_to: 8 },
    { from: ["homerun"], to: "double_2", up_to: 6 },
  ],
  power: [
    { from: ["flyout_a", "flyout_b"], to: "homerun", up_to: 2 },
    { from: [...SINGLES], to: "strikeout", up_to: 4 },
  ],
  patient: [
    { from: ["groundball_a", "groundball_b", "popout"], to: "walk", up_to: 2 },
    { from: [...DOUBLES, "triple", "homerun"], to: "strikeout", up_to: 4 },
  ],
};
