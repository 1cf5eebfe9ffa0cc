import type { Canvas, Point, Rgb } from "./canvas.ts";

/**
 * Block capitals, as on a hand-turned scoreboard. A glyph is strokes with `|` between them, and a stroke is points on
 * a grid 4 wide and 6 high, each written as its x and its y.
 */
// prettier-ignore
const GLYPHS: Record<string, string> = {
  A: "06 01 10 30 41 46|04 44", B: "00 06 36 45 44 33 03|00 30 41 42 33", C: "41 30 10 01 05 16 36 45",
  D: "00 06 36 45 41 30 00", E: "40 00 06 46|03 33", F: "40 00 06|03 33", G: "41 30 10 01 05 16 36 45 43 23",
  H: "00 06|40 46|03 43", I: "00 06", J: "40 45 36 16 05", K: "00 06|40 13 46|03 13", L: "00 06 46",
  M: "06 00 23 40 46", N: "06 00 46 40", O: "10 01 05 16 36 45 41 30 10", P: "06 00 30 41 42 33 03",
  Q: "10 01 05 16 36 45 41 30 10|24 46", R: "06 00 30 41 42 33 03|23 46", S: "41 30 10 01 02 13 33 44 45 36 16 05",
  T: "00 40|20 26", U: "00 05 16 36 45 40", V: "00 26 40", W: "00 06 23 46 40", X: "00 46|40 06",
  Y: "00 23 40|23 26", Z: "00 40 06 46",
  0: "10 01 05 16 36 45 41 30 10", 1: "11 20 26|16 36", 2: "01 10 30 41 42 05 06 46",
  3: "01 10 30 41 42 33 23|33 44 45 36 16 05", 4: "36 30 04 44", 5: "40 00 03 33 44 45 36 16 05",
  6: "41 30 10 01 05 16 36 45 44 33 03", 7: "00 40 16", 8: "13 02 01 10 30 41 42 33 13 04 05 16 36 45 44 33",
  9: "05 16 36 45 41 30 10 01 02 13 43",
  "+": "03 43|21 25", "-": "03 33", "%": "06 40|01|45", ".": "06", "'": "00 01",
};

const GAP = 2.2;
const SPACE = 1.6;

function strokesOf(letter: string): Point[][] {
  const strokes = GLYPHS[letter]?.split("|") ?? [];
  return strokes.map((stroke) => stroke.split(" ").map((point): Point => [Number(point[0]), Number(point[1])]));
}

/** Accents are dropped. */
const capitals = (text: string): string[] => [...text.normalize("NFD").replace(/\p{M}/gu, "").toUpperCase()];

export const canLetter = (text: string): boolean =>
  capitals(text).every((letter) => letter === " " || letter in GLYPHS);

export interface Lettering {
  /** The top of the text at its left end, or at its right end with `right`. */
  at: Point;
  height: number;
  color: Rgb;
  right?: boolean;
  /** Longer text is drawn smaller. */
  room?: number;
}

/** A letter with no glyph leaves a space. */
export function letter(canvas: Canvas, text: string, { at, height, color, right, room = Infinity }: Lettering): void {
  let width = -GAP;
  const placed = capitals(text).flatMap((each) => {
    const strokes = strokesOf(each);
    const left = width + GAP;
    width = left + (strokes.length ? Math.max(...strokes.flat().map(([x]) => x)) : SPACE);
    return strokes.map((stroke) => stroke.map(([x, y]): Point => [left + x, y]));
  });
  const unit = Math.min(height / 6, room / Math.max(1, width));
  const [left, top] = [at[0] - (right ? width * unit : 0), at[1] + height / 2 - 3 * unit];
  for (const stroke of placed) {
    const points = stroke.map(([x, y]): Point => [left + x * unit, top + y * unit]);
    canvas.stroke(points, unit * 0.95, color);
  }
}
