import type { Spot } from "@dugout/shared/protocol/review";

export const percent = (share: number): string => `${Math.round(share * 100)}%`;

/** Win probability in points of a hundred, with its sign: `+12`, `−0.4`. */
export function points(share: number, decimals = Math.abs(share) < 0.095 ? 1 : 0): string {
  const figure = Math.abs(share * 100).toFixed(decimals);
  return Number(figure) === 0 ? "0" : `${share < 0 ? "−" : "+"}${figure}`;
}

// prettier-ignore
const RUNNERS = [
  "bases empty", "runner on first", "runner on second", "first and second",
  "runner on third", "first and third", "second and third", "bases loaded",
];

export const halfInning = ({ half, inning }: Spot): string => `${half === "top" ? "Top" : "Bottom"} ${inning}`;

export const situation = (spot: Spot): string =>
  `${halfInning(spot)} · ${spot.outs} out · ${RUNNERS[spot.bases]} · ${spot.score.away}–${spot.score.home}`;
