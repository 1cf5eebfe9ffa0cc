import type { StealRating } from "./card.ts";

export const CANNOT_STEAL: StealRating = { auto: false, lead: [], picked_off: [], high: 0, low: 0 };

const TOTALS = [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];
const FORM = /^(\*?)([\d,-]*)\/([\d,-]*)\((?:(\d+)-(\d+)|-+)\)$/;

/** In how many of 36 rolls two dice make one of these totals. */
export const waysToRoll = (totals: readonly number[]): number =>
  totals.reduce((ways, total) => ways + 6 - Math.abs(total - 7), 0);

function parseTotals(text: string): number[] | null {
  if (/^-*$/.test(text)) return [];
  const totals = new Set<number>();
  for (const part of text.split(",")) {
    const match = /^(\d+)(?:-(\d+))?$/.exec(part);
    const [from, to] = [Number(match?.[1]), Number(match?.[2] ?? match?.[1])];
    if (!(from >= 2 && to <= 12 && from <= to)) return null;
    for (let total = from; total <= to; total++) totals.add(total);
  }
  return TOTALS.filter((total) => totals.has(total));
}

/** Reads `*2-6/11 (17-13)`. Null when the text has another form. */
export function parseSteal(text: string): StealRating | null {
  const match = FORM.exec(text.replace(/\s/g, ""));
  if (!match) return null;
  const [lead, pickedOff] = [parseTotals(match[2] ?? ""), parseTotals(match[3] ?? "")];
  const [high, low] = [Number(match[4] ?? 0), Number(match[5] ?? 0)];
  if (!lead || !pickedOff || high > 20 || low > 20) return null;
  return { auto: match[1] === "*", lead, picked_off: pickedOff, high, low };
}

function formatTotals(totals: readonly number[]): string {
  const starts = totals.filter((total) => !totals.includes(total - 1));
  const runs = starts.map((start) => {
    let end = start;
    while (totals.includes(end + 1)) end++;
    return end === start ? `${start}` : `${start}${end === start + 1 ? "," : "-"}${end}`;
  });
  return runs.join(",") || "-";
}

export function formatSteal({ auto, lead, picked_off, high, low }: StealRating): string {
  const numbers = high === 0 && low === 0 ? "---" : `${high}-${low}`;
  return `${auto ? "*" : ""}${formatTotals(lead)}/${formatTotals(picked_off)} (${numbers})`;
}

/** The 2d6 totals, from 2 upwards where that fits, that come up in this share of 36 rolls. */
export function leadTotals(share: number): number[] {
  let left = Math.round(Math.min(1, Math.max(0, share)) * 36);
  return TOTALS.filter((total) => {
    const fits = waysToRoll([total]) <= left;
    if (fits) left -= waysToRoll([total]);
    return fits;
  });
}
