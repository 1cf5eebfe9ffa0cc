import { type CardOutcome, type Cell, type Outcome, OUTCOME_NAMES, type Reading } from "@dugout/shared/cards/outcome";

/** How a cell is coloured. */
export type Tone = "homer" | "hit" | "walk" | "chance" | "out";

/** As a card prints it. `@` stands for the fielder, where he can change the play. */
const PRINTED: Record<CardOutcome, readonly [label: string, tone: Tone]> = {
  homerun: ["HR", "homer"],
  triple: ["TR", "hit"],
  double_3: ["DO***", "hit"],
  double_2: ["DO**", "hit"],
  double_uncapped: ["DO@", "hit"],
  single_2: ["SI**", "hit"],
  single_1: ["SI*", "hit"],
  single_uncapped: ["SI@", "hit"],
  bp_homerun: ["HR?", "homer"],
  bp_flyout: ["fly", "out"],
  bp_single: ["SI?", "hit"],
  bp_lineout: ["line", "out"],
  walk: ["BB", "walk"],
  intentional_walk: ["IBB", "walk"],
  hbp: ["HBP", "walk"],
  strikeout: ["K", "out"],
  lineout: ["line", "out"],
  popout: ["pop", "out"],
  flyout_a: ["fly@A", "out"],
  flyout_b: ["fly@B", "out"],
  flyout_bq: ["fly@B?", "out"],
  flyout_c: ["fly@C", "out"],
  groundball_a: ["gb@A", "out"],
  groundball_b: ["gb@B", "out"],
  groundball_c: ["gb@C", "out"],
  x_check: ["X@", "chance"],
};

const isPrinted = (outcome: Outcome): outcome is CardOutcome => outcome in PRINTED;

export const toneOf = ({ outcome }: { outcome: Outcome }): Tone => (isPrinted(outcome) ? PRINTED[outcome][1] : "out");

/** `gb(ss)A`. Half of a split cell has no room for the fielder, but an X-check means nothing without him. */
export function printed({ outcome, location }: Reading, brief = false): string {
  const fielder = location?.toLowerCase();
  const place = brief ? outcome === "x_check" && fielder : fielder && `(${fielder})`;
  return PRINTED[outcome][0].replace("@", place || "");
}

/** The two halves of a split cell. Where only the fielder differs, the second is his position alone. */
export function halves(first: Reading, second: Reading): [string, string] {
  const brief: [string, string] = [printed(first, true), printed(second, true)];
  const differs = brief[0] === brief[1] && first.location !== second.location && second.location;
  return differs ? [printed(first), differs.toLowerCase()] : brief;
}

/** A split cell that needs smaller type. */
export const isLong = (cell: Cell): boolean =>
  cell.split !== undefined && halves(cell, cell.split.otherwise).join(`${cell.split.up_to}`).length > 9;

function spokenReading({ outcome, location, fatigue }: Reading): string {
  return `${OUTCOME_NAMES[outcome]}${location ? ` to ${location}` : ""}${fatigue ? ", a single when he is tired" : ""}`;
}

/** The cell in full, for a tooltip or a screen reader. */
export function spoken(cell: Cell): string {
  if (!cell.split) return spokenReading(cell);
  return `${spokenReading(cell)} on 1-${cell.split.up_to}, otherwise ${spokenReading(cell.split.otherwise)}`;
}
