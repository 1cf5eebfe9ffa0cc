/** The two cases in which rule 9.17 leaves the win to the scorer. */
import type { Outing } from "./outings.ts";

/** In outs. A run counts against whoever was on the mound for it, inherited or not. */
const COST_OF_A_RUN = 2;

/** Scorers stay with the earlier man unless a later one was better by about an inning. */
const CLEARLY_BETTER = 3;

/** They also let a man keep his save, unless he was far the best. */
const WORTH_OF_A_SAVE = 6;

const runsDuring = ({ plays }: Outing) => plays.flatMap(({ runs }) => runs);

/** 9.17(b): the most effective reliever, and the earlier of two who were much alike. `closer` would else have a save. */
export function mostEffective(relievers: readonly Outing[], closer: Outing | undefined): Outing | undefined {
  const worth = (outing: Outing) =>
    outing.outs - COST_OF_A_RUN * runsDuring(outing).length - (outing === closer ? WORTH_OF_A_SAVE : 0);
  const candidates = relievers.filter((outing) => outing.outs > 0);
  const best = Math.max(...candidates.map(worth));
  return candidates.find((outing) => best - worth(outing) < CLEARLY_BETTER);
}

/** 9.17(c) and its comment: under an inning, in which two or more earned runs scored, whoever was charged with them. */
export const isBriefAndIneffective = (outing: Outing): boolean =>
  outing.outs < 3 && runsDuring(outing).filter((run) => run.earned).length >= 2;
