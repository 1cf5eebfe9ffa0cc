/** Sheets write `Witt Jr,B`; leagues write `Bobby Witt Jr.`. */

export interface Name {
  /** Lower case, without accents, punctuation or a suffix. */
  words: string[];
  /** In `Last,First` form, how many of the words are given names. Otherwise the surname may start at any later word. */
  given: number | null;
  suffix: boolean;
}

const SUFFIXES = new Set(["jr", "sr", "ii", "iii", "iv"]);

/** Lower case without accents, for comparing and searching. */
export const folded = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

const wordsOf = (text: string) =>
  folded(text)
    .replace(/[.'’`]/g, "")
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean);

export function parseName(text: string): Name {
  const parts = text.split(",").map(wordsOf);
  const plain = parts.map((words) => words.filter((word) => !SUFFIXES.has(word))).filter((words) => words.length);
  const [first = [], ...rest] = plain;
  const suffix = parts.flat().length > plain.flat().length;
  if (!rest.length) return { words: first, given: null, suffix };
  return { words: [...rest.flat(), ...first], given: rest.flat().length, suffix };
}

/** `Witt Jr,B` as it is said: `B. Witt Jr`. */
export function firstNameFirst(text: string): string {
  const [last = "", first = "", more] = text.split(",").map((part) => part.trim());
  if (!first || more !== undefined || parseName(text).given === null) return text;
  return `${first}${first.length === 1 ? "." : ""} ${last}`.slice(0, 80);
}

/** Every way to read the surname, without its spaces. */
export function surnames({ words, given }: Name): string[] {
  const starts = given === null ? [...words.keys()].slice(words.length > 1 ? 1 : 0) : [given];
  return starts.map((start) => words.slice(start).join(""));
}

export const fullName = ({ words }: Name): string => words.join("");

/** Given a shared surname: whether one first name is the other, or its first letter or two. */
export function sameFirstName(one: Name, other: Name): boolean {
  const [short = "", long = ""] = [one.words[0] ?? "", other.words[0] ?? ""].sort((a, b) => a.length - b.length);
  const isAbbreviated = [one, other].some(
    (name) => name.words[0] === short && name.given !== null && short.length <= 2,
  );
  return short === long || ((isAbbreviated || short.length === 1) && long.startsWith(short));
}

/** Takes the `*` of a left-hander or the `+` of a switch hitter off either end of a name. */
export function splitHandMark(text: string): { name: string; hand: "L" | "S" | null } {
  const mark = /[*+]$/.exec(text)?.[0] ?? /^\*/.exec(text)?.[0];
  if (!mark) return { name: text, hand: null };
  return { name: (text.endsWith(mark) ? text.slice(0, -1) : text.slice(1)).trim(), hand: mark === "*" ? "L" : "S" };
}
