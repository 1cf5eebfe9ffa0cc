import { type Position, POSITIONS } from "../game/baseball.ts";
import type { Move, Play } from "../game/play.ts";
import { isForceOut, type PlayInContext, scores } from "./credits.ts";

export interface Putout {
  move: Move;
  /** Those who handled the ball since the last out, ending with the man who made this one. Empty if not known. */
  chain: readonly Position[];
}

export const positionNumber = (position: Position): number => POSITIONS.indexOf(position) + 1;

const COVERS_FROM_THE_LEFT = new Set<Position>(["C", "3B", "SS", "LF"]);

/** Who takes a throw at a base. At second it is the middle infielder on the far side from the ball. */
function coverOf(base: number, thrower: Position): Position {
  if (base === 2) return COVERS_FROM_THE_LEFT.has(thrower) ? "2B" : "SS";
  return base === 1 ? "1B" : base === 3 ? "3B" : "C";
}

/** The batter is retired where the ball is caught, with no throw. */
const isCaught = (play: Play, move: Move): boolean =>
  move.from === 0 && move.to === 1 && (play.result === "air_out" || play.result === "strikeout");

function firstToHandle(play: Play): Position | null {
  if (play.result === "strikeout") return "C";
  if (play.fielder) return play.fielder;
  if (play.result === "pickoff") return "P";
  const batted = play.moves.some((move) => move.from === 0) && !play.result.endsWith("walk");
  return batted ? null : "C";
}

/** As recorded. Failing that a catch comes first, then forces from the lead runner back, then tags. */
function inOrderMade({ play, outs, bases }: PlayInContext): Move[] {
  const made = play.moves.filter((move) => move.out);
  if (made.length < 2) return made;
  // A run counted with the third out, so that out was no force: the trailing man went first and took the force off.
  const reversed = outs + made.length === 3 && play.moves.some(scores);
  const rank = (move: Move) => {
    if (isCaught(play, move)) return 0;
    if (!isForceOut(move, bases)) return 20 - move.from;
    return reversed ? 1 + move.from : 10 - move.from;
  };
  const unordered = made.filter((move) => !move.out_order).sort((a, b) => rank(a) - rank(b));
  const ordered = made.filter((move) => move.out_order).sort((a, b) => (a.out_order ?? 0) - (b.out_order ?? 0));
  for (const move of ordered) unordered.splice((move.out_order ?? 1) - 1, 0, move);
  return unordered;
}

/**
 * A play names only the first man to handle the ball, so the rest is taken to go by the book: each throw goes straight
 * to the man who covers the base.
 */
export function putouts(context: PlayInContext): Putout[] {
  const { play } = context;
  let holder = firstToHandle(play);
  return inOrderMade(context).map((move) => {
    if (!holder) return { move, chain: [] };
    if (isCaught(play, move)) return { move, chain: [holder] };
    const thrower = holder;
    holder = coverOf(move.to, thrower);
    return { move, chain: holder === thrower ? [holder] : [thrower, holder] };
  });
}

/** Everyone who handled the ball, in order, as in 6-4-3. */
export const relay = (made: readonly Putout[]): Position[] =>
  made.flatMap(({ chain }) => chain).filter((hand, index, all) => hand !== all[index - 1]);
