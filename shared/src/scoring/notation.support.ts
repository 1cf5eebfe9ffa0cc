import { POSITIONS } from "../game/baseball.ts";
import { BATTED, endsPlateAppearance } from "../game/play.ts";

const SHORTHAND = {
  K: "strikeout Bx1",
  G: "ground_out ground SS Bx1",
  F: "air_out fly CF Bx1",
  HR: "homerun fly LF",
};

const base = (text) => ({ B: 0, H: 4 })[text] ?? Number(text);

function move(word) {
  const [, from, sign, to, cause, without] = /^(.)([-x])(.)(?::(\w+))?(?:\/(\w+))?$/.exec(word);
  const error_from = without === "out" ? without : without && base(without);
  return {
    from: base(from),
    to: base(to),
    out: sign === "x",
    ...((cause ?? without) && { cause: cause ?? "error" }),
    ...(without && { error_from }),
  };
}

/**
 * A play from a scorecard: `"single line RF 2-H 1-3/2 B-1 E9"`. A dash is safe and an x is out. `1-2:steal` has a cause,
 * `/2` and `/out` say where he would have been but for the error, and `E9` charges it. K, G and F are plain outs.
 */
export function play(text) {
  const [result, ...words] = text.replace(/^\w+/, (first) => SHORTHAND[first] ?? first).split(" ");
  const moves = words.filter((word) => /^[B1-3][-x][1-3H]/.test(word)).map(move);
  const [batted, fielder] = [BATTED, POSITIONS].map((names) => words.find((word) => names.includes(word)));
  const errors = words.filter((word) => /^E\d$/.test(word)).map((word) => POSITIONS[word[1] - 1]);
  if (endsPlateAppearance(result) && !moves.some(({ from }) => from === 0)) throw new Error(`No batter in "${text}".`);
  return { result, ...(batted && { batted }), ...(fielder && { fielder }), moves, errors };
}

/** `"hr1 P"` for a pitcher who does not bat, and `"ab1 PH 8"` with a slot. An id begins with its side's letter. */
export function change(text) {
  const [player, position, order] = text.split(" ");
  return { side: player[0] === "a" ? "away" : "home", player, position, order: order ? Number(order) : null };
}

export const isChange = (text) => /^[ah][bpr]?\d* /.test(text);

/** Entries are parted by commas or new lines. */
export const entries = (text) =>
  text
    .split(/[,\n]/)
    .map((entry) => entry.trim())
    .filter(Boolean);
