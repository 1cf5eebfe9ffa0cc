import type { Position } from "../game/baseball.ts";
import type { CardSide } from "./card.ts";
import type { Chance } from "./outcome.ts";

/** Fielders for a right-handed batter's pulled, straight and opposite-field balls, each with his share of them. */
type Spread = readonly (readonly (readonly [Position, number])[])[];

// prettier-ignore
const GROUND: Spread = [
  [["3B", 0.5], ["SS", 0.5]],
  [["SS", 0.35], ["2B", 0.4], ["P", 0.25]],
  [["2B", 0.55], ["1B", 0.45]],
];
const INFIELD_AIR: Spread = GROUND.map((fielders) => fielders.filter(([position]) => position !== "P"));
const OUTFIELD: Spread = [[["LF", 1]], [["CF", 1]], [["RF", 1]]];
const MIRROR: Partial<Record<Position, Position>> = {
  "1B": "3B",
  "2B": "SS",
  SS: "2B",
  "3B": "1B",
  LF: "RF",
  RF: "LF",
};

// prettier-ignore
const FIXED: Partial<Record<Chance, Position>> = {
  double_cf: "CF", single_center: "CF", flyout_lf_b: "LF", flyout_cf_b: "CF", flyout_rf_b: "RF",
  xcheck_p: "P", xcheck_c: "C", xcheck_1b: "1B", xcheck_2b: "2B", xcheck_3b: "3B", xcheck_ss: "SS",
  xcheck_lf: "LF", xcheck_cf: "CF", xcheck_rf: "RF",
};

/** Each family of balls is shared out among its fielders separately. */
const FAMILIES: readonly (readonly [Spread, readonly Chance[]])[] = [
  [GROUND, ["groundout_a", "groundout_b", "groundout_c"]],
  [INFIELD_AIR, ["lineout", "popout", "bp_single"]],
  [OUTFIELD, ["flyout_a", "flyout_bq", "bp_homerun"]],
  [OUTFIELD, ["triple", "double_three", "double_two", "single_two", "single_one"]],
];

const DEFAULT_RATES = [0.45, 0.35, 0.2];

/** A rate that the card leaves out takes its default's share of what the others leave. */
function directionRates({ pull_rate, center_rate, slap_rate }: CardSide): number[] {
  const given = [pull_rate, center_rate, slap_rate];
  const stated = given.reduce<number>((sum, rate) => sum + (rate ?? 0), 0);
  const unstated = DEFAULT_RATES.reduce((sum, rate, index) => (given[index] === undefined ? sum + rate : sum), 0);
  const rates = DEFAULT_RATES.map((rate, index) => given[index] ?? (Math.max(0, 1 - stated) * rate) / unstated);
  return rates.some((rate) => rate > 0) ? rates : DEFAULT_RATES;
}

function fieldersShares(spread: Spread, rates: readonly number[]): Map<Position, number> {
  const shares = new Map<Position, number>();
  const all = rates.reduce((sum, rate) => sum + rate, 0);
  spread.forEach((fielders, direction) => {
    const whole = fielders.reduce((sum, [, share]) => sum + share, 0);
    for (const [position, share] of fielders) {
      shares.set(position, (shares.get(position) ?? 0) + ((rates[direction] ?? 0) / all) * (share / whole));
    }
  });
  return shares;
}

/** A cell, or one side of a split cell. */
export interface CellPart {
  chance: Chance;
  units: number;
  location?: Position;
  fatigue?: true;
}

/** Sends each ball in play to a fielder: the largest part first, to whoever is furthest short of his share. */
export function assignLocations(parts: readonly CellPart[], side: CardSide, bats: "L" | "R"): void {
  const facing = (position: Position) => (bats === "L" ? (MIRROR[position] ?? position) : position);
  for (const part of parts) {
    const location = part.chance === "double_pull" ? facing("LF") : FIXED[part.chance];
    if (location) part.location = location;
  }
  const rates = directionRates(side);
  for (const [spread, chances] of FAMILIES) {
    const family = parts.filter((part) => chances.includes(part.chance)).sort((a, b) => b.units - a.units);
    const units = family.reduce((sum, part) => sum + part.units, 0);
    const owed = [...fieldersShares(spread, rates)].map(([position, share]) => ({ position, units: share * units }));
    for (const part of family) {
      const fielder = owed.reduce((most, each) => (each.units > most.units ? each : most));
      fielder.units -= part.units;
      part.location = facing(fielder.position);
    }
  }
}
