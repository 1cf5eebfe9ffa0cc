import { SIDES } from "@dugout/shared/game/baseball";
import type { Review } from "@dugout/shared/protocol/review";
import { Canvas, type Point, rgb } from "./canvas.ts";
import { canLetter, letter } from "./lettering.ts";

/** The size that chat apps show uncropped. */
const [WIDTH, HEIGHT] = [1200, 630];
const MARGIN = 64;
const CHART = { left: MARGIN, right: WIDTH - MARGIN, top: 256, bottom: 526 };

const [BOARD, CHALK, MUTED, BULB] = [rgb("#173628"), rgb("#f7f2e2"), rgb("#b1c4b5"), rgb("#ffcf5c")];

function drawScore(canvas: Canvas, { sides, winner }: Review): void {
  SIDES.forEach((side, row) => {
    const { name, code, color, score } = sides[side];
    const top = 52 + row * 92;
    const ink = side === winner ? CHALK : MUTED;
    canvas.fill([MARGIN, top - 6], [MARGIN + 34, top + 58], MUTED);
    canvas.fill([MARGIN + 2, top - 4], [MARGIN + 32, top + 56], rgb(color));
    const label = [name, code].find(canLetter) ?? side;
    letter(canvas, label, { at: [MARGIN + 66, top + 4], height: 44, color: ink, room: 820 });
    letter(canvas, `${score}`, {
      at: [WIDTH - MARGIN, top - 4],
      height: 60,
      color: side === winner ? BULB : ink,
      right: true,
    });
  });
}

/** The winner's chance rises towards the top. */
function drawChart(canvas: Canvas, { curve, winner, turning_points }: Review): void {
  const { left, right, top, bottom } = CHART;
  const middle = (top + bottom) / 2;
  const chances = [0.5, ...curve.map(({ home }) => (winner === "home" ? home : 1 - home))];
  const step = (right - left) / Math.max(1, curve.length);
  const points = chances.map((chance, index): Point => [left + index * step, bottom - chance * (bottom - top)]);

  canvas.fill([left, top], [right, bottom], rgb("#000000"), 0.22);
  curve.forEach(({ inning }, index) => {
    const x = left + index * step;
    if (index > 0 && inning !== curve[index - 1]?.inning) canvas.fill([x - 1, top], [x + 1, bottom], CHALK, 0.1);
  });
  for (let x = left; x < right; x++) {
    const position = (x - left) / step;
    const [from = middle, to = from] = points.slice(Math.floor(position), Math.floor(position) + 2).map(([, y]) => y);
    const y = from + (to - from) * (position % 1);
    canvas.fill([x, Math.min(y, middle)], [x + 1, Math.max(y, middle)], y < middle ? BULB : MUTED, 0.3);
  }
  canvas.fill([left, middle - 1], [right, middle + 1], CHALK, 0.4);
  canvas.stroke(points, 5, CHALK);

  const turn = points[curve.findIndex(({ play }) => play === turning_points[0]?.play) + 1];
  if (turn && turning_points.length > 0) canvas.stroke([turn], 22, BULB);
}

const signed = (share: number): string => `${Math.round(share * 100) < 0 ? "" : "+"}${Math.round(share * 100)}`;

/** The picture that goes with a link to the review: the score, the chart and the winner's account. */
export function drawPreview(review: Review): Promise<Uint8Array> {
  const canvas = new Canvas(WIDTH, HEIGHT);
  canvas.fill([0, 0], [WIDTH, HEIGHT], BOARD);
  drawScore(canvas, review);
  drawChart(canvas, review);
  const { dice, managing, cards } = review.account;
  const account = `Dice ${signed(dice)}   Managing ${signed(managing)}   Cards ${signed(cards)}`;
  letter(canvas, account, { at: [MARGIN, 564], height: 24, color: CHALK, room: 860 });
  letter(canvas, "Dugout", { at: [WIDTH - MARGIN, 564], height: 24, color: BULB, right: true });
  return canvas.png();
}
