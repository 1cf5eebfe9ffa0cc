type Rgb = readonly number[];

const WHITE = [255, 255, 255];
const BLACK = [0, 0, 0];
const NEUTRAL = "#5a6159";
/** `--sunken` of each theme: the background on which text is hardest to read. */
const PAGE = { light: "#ece6d7", dark: "#252f2a" };
/** WCAG's least contrast for ordinary text. */
const READABLE = 4.5;

const toRgb = (hex: string): Rgb => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
const toHex = (rgb: Rgb) => `#${rgb.map((part) => Math.round(part).toString(16).padStart(2, "0")).join("")}`;

function luminance(hex: string): number {
  const [r = 0, g = 0, b = 0] = toRgb(hex).map((part) => {
    const share = part / 255;
    return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

export function contrast(one: string, other: string): number {
  const [a, b] = [luminance(one) + 0.05, luminance(other) + 0.05];
  return Math.max(a, b) / Math.min(a, b);
}

/** The colour, moved towards black or white just far enough to be read on the background. */
function readableOn(background: string, color: string, towards: Rgb): string {
  for (let share = 0; share < 1; share += 0.05) {
    const mixed = toHex(toRgb(color).map((part, index) => part + ((towards[index] ?? 0) - part) * share));
    if (contrast(mixed, background) >= READABLE) return mixed;
  }
  return toHex(towards);
}

export function teamColors(given: string | null | undefined) {
  // The colour is a league's data and ends up in a style attribute, so nothing but a colour gets through.
  const fill = given && /^#[0-9a-f]{6}$/i.test(given) ? given : NEUTRAL;
  return {
    fill,
    onFill: contrast(fill, "#ffffff") >= READABLE ? "#ffffff" : "#000000",
    onLight: readableOn(PAGE.light, fill, BLACK),
    onDark: readableOn(PAGE.dark, fill, WHITE),
  };
}

/** A `style` that sets `--team` (a fill), `--on-team` (text on that fill) and `--team-text` (text or a line on the page). */
export function teamStyle(color: string | null | undefined, name = "team"): string {
  const { fill, onFill, onLight, onDark } = teamColors(color);
  return `--${name}:${fill};--on-${name}:${onFill};--${name}-text:light-dark(${onLight},${onDark});`;
}
