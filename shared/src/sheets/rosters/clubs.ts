import type { SheetTeam } from "../../protocol/sheets.ts";
import { MAX_TEAMS } from "../limits.ts";
import { folded } from "../names.ts";
import { SheetError } from "../sheet-error.ts";
import type { RosterRow } from "./read-rosters.ts";

// prettier-ignore
const COLORS = [
  "#1f4e8c", "#b3282d", "#1d6b45", "#d9711a", "#5b3a8c", "#0f7c8a", "#7a4a21", "#b8336a",
  "#2b2f36", "#c9a227", "#4a7fb5", "#6b1f2a", "#5f7f1f", "#16305c", "#a34a28", "#5c6b73",
];

/** `base`, or else the first of `base2`, `base3` and so on that is free. */
export function unused(base: string, isTaken: (candidate: string) => boolean, joint = ""): string {
  let candidate = base;
  for (let number = 2; isTaken(candidate); number++) candidate = `${base}${joint}${number}`;
  return candidate;
}

/** Lower-case letters, digits and hyphens, fit for an address. */
export const slug = (text: string): string => (folded(text).match(/[a-z\d]+/g) ?? []).join("-").slice(0, 60);

/** `St. Paul` and `st paul` are one club. */
const labelKey = (label: string) => folded(label).replace(/[\s.]/g, "");

/** The league's clubs, joined by those that a sheet names for the first time. */
export class Clubs {
  /** Those that the sheet names, as they will be saved. */
  readonly named = new Set<SheetTeam>();
  readonly #all: SheetTeam[];
  readonly #byLabel = new Map<string, SheetTeam>();

  constructor(existing: readonly SheetTeam[]) {
    this.#all = existing.map(({ id, code, name, color, division }) => ({ id, code, name, color, division }));
    for (const club of this.#all) this.#byLabel.set(labelKey(club.name), club).set(labelKey(club.code), club);
  }

  #found(label: string, code: string | undefined): SheetTeam {
    if (this.#all.length >= MAX_TEAMS) throw new SheetError(`A league can have ${MAX_TEAMS} teams at most.`);
    const looksLikeCode = /^\S{1,4}$/.test(label);
    const base =
      code ?? (looksLikeCode ? label : label.replace(/[^\p{L}\p{N}]/gu, "").slice(0, 3) || "T").toUpperCase();
    const club = {
      id: unused(slug(code ?? label) || "team", (id) => this.#all.some((other) => other.id === id), "-"),
      code: unused(base, (candidate) => this.#all.some((other) => other.code === candidate)),
      name: label,
      color: COLORS[this.#all.length % COLORS.length] ?? "#2b2f36",
      division: null,
    };
    this.#all.push(club);
    return club;
  }

  /** The club that a row means, updated with whatever the row says of it. */
  of({ label, ...details }: NonNullable<RosterRow["team"]>): SheetTeam {
    const labels = [details.code, label].flatMap((text) => (text ? labelKey(text) : []));
    const club = labels.map((text) => this.#byLabel.get(text)).find(Boolean) ?? this.#found(label, details.code);
    for (const text of labels) this.#byLabel.set(text, club);
    this.named.add(club);
    return Object.assign(club, details);
  }
}
