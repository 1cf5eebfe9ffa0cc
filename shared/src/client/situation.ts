import { baseName, occupied } from "../game/baseball.ts";
import type { Game } from "../game/state.ts";
import { ordinal } from "../scoring/names.ts";

export const inningName = ({ half, inning }: Pick<Game, "half" | "inning">): string =>
  `${half === "top" ? "Top" : "Bottom"} ${ordinal(inning)}`;

/** Where the game stands, in a word or two. */
export function stage(game: Game): string {
  if (game.status === "pending") return "Warming up";
  if (game.status === "cancelled") return "Cancelled";
  if (game.status !== "completed") return inningName(game);
  return game.inning === game.setup.rules.innings ? "Final" : `Final/${game.inning}`;
}

function runnersInWords({ bases }: Game): string {
  const taken = occupied(bases).map(baseName).toReversed();
  if (taken.length === 3) return "bases loaded";
  return taken.length ? `${taken.length > 1 ? "runners" : "runner"} on ${taken.join(" and ")}` : "bases empty";
}

export const inProgress = ({ status }: Game): boolean => status === "active" || status === "paused";

/** `Top 4th, 1 out, runner on first` */
export const situationInWords = (game: Game): string =>
  inProgress(game) ? `${inningName(game)}, ${game.outs} out, ${runnersInWords(game)}` : stage(game);

/** `Herons 3, Miners 2`, or `Herons at Miners` before the first pitch. */
export function scoreInWords({ setup: { teams }, score, line }: Game): string {
  if (!line.away.length) return `${teams.away.name} at ${teams.home.name}`;
  return `${teams.away.name} ${score.away}, ${teams.home.name} ${score.home}`;
}
