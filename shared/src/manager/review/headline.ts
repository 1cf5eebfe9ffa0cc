import { otherSide } from "../../game/baseball.ts";
import type { Game } from "../../game/state.ts";
import type { Review } from "../../protocol/review.ts";
import { ordinal } from "../../scoring/names.ts";

type Facts = Omit<Review, "title" | "summary">;

/** A winner who was ever this unlikely has come back. */
const COMEBACK = 0.2;

/** The game in a line, as a link's title. */
export function title(game: Game, { winner, sides, curve }: Facts): string {
  const [won, lost] = [sides[winner], sides[otherSide(winner)]];
  if (game.reason === "resigned") return `${won.name} beat ${lost.name}, who resigned in the ${ordinal(game.inning)}`;
  const score = `${won.score}–${lost.score}${game.inning > game.setup.rules.innings ? ` in ${game.inning} innings` : ""}`;
  const lowest = Math.min(...curve.map(({ home }) => (winner === "home" ? home : 1 - home)));
  if (lowest <= COMEBACK)
    return `${won.name} come back from ${Math.max(1, Math.round(100 * lowest))}% to beat ${lost.name}, ${score}`;
  if (winner === "home" && game.half === "bottom") return `${won.name} walk off ${lost.name}, ${score}`;
  return `${won.name} ${lost.score === 0 ? "shut out" : "beat"} ${lost.name}, ${score}`;
}

/** A share of the winner's fifty points below which a cause is not worth a mention. */
const SLIGHT = 0.03;

function cause({ account: { dice, managing, cards } }: Facts): string {
  const points = (share: number) => Math.abs(Math.round(100 * share));
  const rolled = `The dice ${dice < 0 ? "cost" : "gave"} the winners ${points(dice)} points of win probability`;
  const [name, share] = Math.abs(managing) >= SLIGHT ? ["managing", managing] : ["the cards", cards];
  return Math.abs(share) >= SLIGHT
    ? `${rolled}, and ${name} ${share < 0 ? "cost" : "gave"} them ${points(share)}.`
    : `${rolled}.`;
}

/** The turning point and the cause, as a link's description. */
export function summary(facts: Facts): string {
  const turn = facts.curve[(facts.turning_points[0]?.play ?? 0) - 1];
  const when = turn && `It turned in the ${turn.half} of the ${ordinal(turn.inning)}: ${turn.text} `;
  return `${when ?? ""}${cause(facts)}`;
}
