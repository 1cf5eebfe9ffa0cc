import type { Spot } from "@dugout/shared/protocol/review";

/** Win probability in points of a hundred, with its sign: `+12`, `−0.4`. */
export function points(share: number, decimals = Math.abs(share) < 0.095 ? 1 : 0): string {
  const figure = Math.abs(share * 100).toFixed(decimals);
  return Number(figure) === 0 ? "0" : `${share < 0 ? "−" : "+"}${figure}`;
}

const RUNNERS = ["none on", "on 1st", "on 2nd", "1st, 2nd", "on 3rd", "1st, 3rd", "2nd, 3rd", "loaded"];

/** With word joiners, since a line may otherwise break at the dash. */
const scoreline = ({ score }: Spot): string => `${score.away}\u2060–\u2060${score.home}`;

export const situation = (spot: Spot): string =>
  `${spot.half === "top" ? "Top" : "Bottom"} ${spot.inning} · ${spot.outs} out · ${RUNNERS[spot.bases]} · ${scoreline(spot)}`;
