/** The two cases in which rule 9.17 leaves the win to the scorer. */
import type { Outing } from "./outings.ts";

/** In outs. A run counts against whoever was on the mound for it, inherited or not. */
const COST_OF_A_RUN = 2;

/** Scorers stay with the earlier man unless a later one was better by about an inning. */
const CLEARLY_BETTER = 3;

const runsDuring = ({ plays }: Outing) => plays.flatMap(({ runs }) => runs);
const worth = (outing: Outing): number => outing.outs - COST_OF_A_RUN * runsDuring(outing).length;

/** 9.17(b): the most effective reliever, and the earlier of two who were much alike. */
export function mostEffective(relievers: readonly Outing[]): Outing | undefined {
  const best = Math.max(...relievers.map(worth));
  return relievers.find((outing) => outing.outs > 0 && best - worth(outing) < CLEARLY_BETTER) ?? relievers[0];
}

/** 9.17(c) and its comment: under an inning, in which two or more earned runs scored, whoever was charged with them. */
export const isBriefAndIneffective = (outing: Outing): boolean =>
  outing.outs < 3 && runsDuring(outing).filter((run) => run.earned).length >= 2;
