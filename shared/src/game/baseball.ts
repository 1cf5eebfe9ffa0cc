/** The nouns of the game. */

export const SIDES = ["away", "home"] as const;
export type Side = (typeof SIDES)[number];
export type BySide<T> = Record<Side, T>;
export type Half = "top" | "bottom";
export type Hand = "L" | "R";

/** In the scorer's order: 1 is the pitcher, 9 the right fielder. */
export const POSITIONS = ["P", "C", "1B", "2B", "3B", "SS", "LF", "CF", "RF"] as const;
export type Position = (typeof POSITIONS)[number];
export const INFIELD = ["P", "C", "1B", "2B", "3B", "SS"] as const;
export const OUTFIELD = ["LF", "CF", "RF"] as const;

/** What a man in the lineup does: a position, or batting or running for another. */
export const ROLES = [...POSITIONS, "DH", "PH", "PR"] as const;
export type Role = (typeof ROLES)[number];

export const BASES = [1, 2, 3] as const;
export type Base = (typeof BASES)[number];

/** The participant on first, second and third. */
export type Bases = readonly [string | null, string | null, string | null];

export const BASE_STATES = ["---", "1--", "-2-", "12-", "--3", "1-3", "-23", "123"] as const;
export type BaseState = (typeof BASE_STATES)[number];

const BASE_NAMES = ["home", "first", "second", "third", "home"];

export const otherSide = (side: Side): Side => (side === "away" ? "home" : "away");
export const battingSide = ({ half }: { half: Half }): Side => (half === "top" ? "away" : "home");
export const fieldingSide = ({ half }: { half: Half }): Side => (half === "top" ? "home" : "away");

export const baseName = (base: number): string => BASE_NAMES[base] ?? `base ${base}`;
export const runnerOn = (bases: Bases, base: number): string | null => bases[base - 1] ?? null;
export const isPosition = (role: Role): role is Position => role !== "DH" && role !== "PH" && role !== "PR";
export const isOutfield = (position: Position): boolean => position === "LF" || position === "CF" || position === "RF";

/** 1 for first, 2 for second, 4 for third. */
export const baseBits = (bases: Bases): number => (bases[0] ? 1 : 0) | (bases[1] ? 2 : 0) | (bases[2] ? 4 : 0);
export const baseState = (bases: Bases): BaseState => BASE_STATES[baseBits(bases)] ?? "---";

const OCCUPIED: readonly (readonly Base[])[] = [[], [1], [2], [2, 1], [3], [3, 1], [3, 2], [3, 2, 1]];

/** The occupied bases, lead runner first. */
export const occupied = (bases: Bases): readonly Base[] => OCCUPIED[baseBits(bases)] ?? [];

/** A runner is forced when every base behind him is occupied. */
export function isForced(bases: Bases, base: number): boolean {
  const behind = (1 << base) - 1;
  return (baseBits(bases) & behind) === behind;
}

export const clamp = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value));
