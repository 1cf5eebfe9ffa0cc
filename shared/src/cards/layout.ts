import { byContent } from "../game/by-content.ts";
import type { CardSide, Ratings } from "./card.ts";
import { type DraftCell, markFatigue } from "./fatigue-marks.ts";
import { assignLocations, type CellPart } from "./hit-locations.ts";
import { battingCard, pitchingCard } from "./hitting-cards.ts";
import { type CardOutcome, type Cell, type Chance, CHANCES, type Layout, type Reading } from "./outcome.ts";
import { FACES, pack, ROW_WEIGHTS, SIDE_UNITS } from "./packing.ts";

type Hand = "L" | "R";

// prettier-ignore
export const OUTCOME_OF: Record<Chance, CardOutcome> = {
  homerun: "homerun", bp_homerun: "bp_homerun", triple: "triple",
  double_three: "double_3", double_two: "double_2", double_pull: "double_uncapped", double_cf: "double_uncapped",
  single_two: "single_2", single_one: "single_1", single_center: "single_uncapped", bp_single: "bp_single",
  walk: "walk", hbp: "hbp", strikeout: "strikeout", lineout: "lineout", popout: "popout",
  flyout_a: "flyout_a", flyout_bq: "flyout_bq", flyout_lf_b: "flyout_b", flyout_cf_b: "flyout_b", flyout_rf_b: "flyout_b",
  groundout_a: "groundball_a", groundout_b: "groundball_b", groundout_c: "groundball_c",
  xcheck_p: "x_check", xcheck_c: "x_check", xcheck_1b: "x_check", xcheck_2b: "x_check", xcheck_3b: "x_check",
  xcheck_ss: "x_check", xcheck_lf: "x_check", xcheck_cf: "x_check", xcheck_rf: "x_check",
};

const rank = (part: CellPart | undefined) => (part ? CHANCES.indexOf(part.chance) : 0);

function draftCells({ chances }: CardSide): DraftCell[] {
  const rated = CHANCES.filter((chance) => (chances[chance] ?? 0) > 0);
  const total = rated.reduce((sum, chance) => sum + (chances[chance] ?? 0), 0);
  const totals = rated.length ? rated.map((chance) => ((chances[chance] ?? 0) / total) * SIDE_UNITS) : [SIDE_UNITS];
  return pack(totals).map(({ weight, first, faces, second }) => {
    const parts = [
      { chance: rated[first] ?? "popout", units: faces * weight },
      { chance: rated[second] ?? "popout", units: (FACES - faces) * weight },
    ];
    // The batter's better result takes the low numbers of a split.
    return { weight, parts: parts.filter((part) => part.units > 0).sort((a, b) => rank(a) - rank(b)) };
  });
}

function reading({ chance, location, fatigue }: CellPart): Reading {
  return { outcome: OUTCOME_OF[chance], ...(location && { location }), ...(fatigue && { fatigue }) };
}

function finishCell({ weight, parts: [first, second] }: DraftCell): Cell {
  if (!first) throw new RangeError("A card's cell is empty.");
  return second
    ? { ...reading(first), split: { up_to: first.units / weight, otherwise: reading(second) } }
    : reading(first);
}

/** Lays one side out into cells. Hits gather in the first column, so that a card can be sized up at a glance. */
export function layOut(side: CardSide, bats: Hand, kind: "batting" | "pitching"): Layout {
  const cells = draftCells(side).sort((a, b) => rank(a.parts[0]) - rank(b.parts[0]));
  assignLocations(
    cells.flatMap((cell) => cell.parts),
    side,
    bats,
  );
  if (kind === "pitching") markFatigue(cells.toReversed());
  const take = (weight: number) =>
    cells.splice(
      cells.findIndex((cell) => cell.weight === weight),
      1,
    );
  return [1, 2, 3].map(() => ROW_WEIGHTS.flatMap(take).map(finishCell));
}

/** Of each kind, for each side of the plate: about 10 MB in all. */
const MOST_REMEMBERED = 1000;

function cachedLayouts(kind: "batting" | "pitching") {
  const from = (bats: Hand) => byContent(MOST_REMEMBERED, (side: CardSide) => layOut(side, bats, kind));
  const layouts = { L: from("L"), R: from("R") };
  return (side: CardSide, bats: Hand): Layout => layouts[bats](side);
}

const [batting, pitching] = [cachedLayouts("batting"), cachedLayouts("pitching")];

/** The side of a batter's card that is read against a pitcher of this hand. */
export function battingLayout(player: Ratings, pitcherHand: Hand): Layout {
  const card = battingCard(player);
  const bats = player.bats ?? player.batting_code?.[2];
  const fromTheLeft = bats === "S" ? pitcherHand === "R" : bats === "L";
  return batting(pitcherHand === "L" ? card.vs_l : card.vs_r, fromTheLeft ? "L" : "R");
}

/** The side of a pitcher's card that is read against a batter on this side of the plate. */
export function pitchingLayout(player: Ratings, batterHand: Hand): Layout {
  const card = pitchingCard(player);
  return pitching(batterHand === "L" ? card.vs_l : card.vs_r, batterHand);
}
