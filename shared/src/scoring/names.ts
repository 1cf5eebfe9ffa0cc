import type { Position, Role } from "../game/baseball.ts";
import { participant, type PublicSetup } from "../game/setup.ts";

export const FIELDER_NAMES: Record<Position, string> = {
  P: "pitcher",
  C: "catcher",
  "1B": "first baseman",
  "2B": "second baseman",
  "3B": "third baseman",
  SS: "shortstop",
  LF: "left fielder",
  CF: "center fielder",
  RF: "right fielder",
};

/** Where the ball goes: "grounds out to short", "singles to left". */
export const PLACE_NAMES: Record<Position, string> = {
  P: "the pitcher",
  C: "the catcher",
  "1B": "first",
  "2B": "second",
  "3B": "third",
  SS: "short",
  LF: "left",
  CF: "center",
  RF: "right",
};

export const ROLE_VERBS: Record<Role, string> = {
  P: "pitch",
  C: "catch",
  "1B": "play first",
  "2B": "play second",
  "3B": "play third",
  SS: "play short",
  LF: "play left",
  CF: "play center",
  RF: "play right",
  DH: "be the designated hitter",
  PH: "pinch-hit",
  PR: "pinch-run",
};

const SUFFIX = /^(jr|sr|ii|iii|iv)\.?$/i;
const PARTICLE = /^(da|de|del|della|den|der|di|du|la|las|le|lo|los|st\.?|van|von)$/i;

/** "De La Cruz" of "Ramon De La Cruz", "Ortiz Jr." of "Leo Ortiz Jr.", and "Ortiz" of a sheet's "Ortiz,L". */
export function surname(name: string): string {
  const [first = "", ...afterComma] = name.split(",").map((part) => part.trim());
  if (first && afterComma.some((part) => !SUFFIX.test(part))) return first;
  const words = name.split(/[\s,]+/).filter(Boolean);
  let start = words.length - 1;
  if (start > 0 && SUFFIX.test(words[start] ?? "")) start--;
  while (start > 1 && PARTICLE.test(words[start - 1] ?? "")) start--;
  // "Batter 4" has no surname to go by.
  return /^\p{L}/u.test(words[start] ?? "") ? words.slice(start).join(" ") : name;
}

export const fullName = (setup: PublicSetup, id: string): string => participant(setup, id).name;

const shortNames = new WeakMap<PublicSetup["teams"], Map<string, string>>();

/** His surname, or his whole name if another man in the game shares it. */
export function shortName(setup: PublicSetup, id: string): string {
  let names = shortNames.get(setup.teams);
  if (!names) {
    names = new Map();
    const everyone = [...setup.teams.away.players, ...setup.teams.home.players];
    const surnames = everyone.map((player) => surname(player.name));
    for (const [index, player] of everyone.entries()) {
      const own = surnames[index] ?? "";
      names.set(player.id, surnames.indexOf(own) === surnames.lastIndexOf(own) ? own : player.name);
    }
    shortNames.set(setup.teams, names);
  }
  return names.get(id) ?? id;
}

export function ordinal(number: number): string {
  const teen = number % 100 > 10 && number % 100 < 14;
  return `${number}${(!teen && ["th", "st", "nd", "rd"][number % 10]) || "th"}`;
}

/** "A", "A and B", "A, B and C". */
export const listed = (items: readonly string[]): string =>
  items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.at(-1)}`;

/** Ends a sentence, unless a name such as "Ortiz Jr." has done so. */
export const sentence = (text: string): string => (/[.!?]$/.test(text) ? text : `${text}.`);
