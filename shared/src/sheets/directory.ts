import type { ListedPlayer } from "../protocol/players.ts";
import { fullName, type Name, parseName, sameFirstName, surnames } from "./names.ts";

interface Entry {
  player: ListedPlayer;
  name: Name;
}

/** What a sheet's row says of who it is about. */
export interface Clues {
  id: string | null;
  name: string;
  team: string | null;
  /** The main one first. */
  positions: readonly string[];
}

const PITCHING = new Set(["P", "SP", "RP", "CP"]);
const role = (position: string) => (PITCHING.has(position) ? "P" : position);

export const isOnTeam = (player: ListedPlayer, team: string | null): boolean =>
  player.teams.some(({ code }) => code.toLowerCase() === team?.toLowerCase());

export const playsAt = (player: ListedPlayer, position = ""): boolean =>
  player.positions.some((his) => role(his) === role(position));

/** Applies each test that leaves somebody, until one is left. */
export function narrow<Item>(items: readonly Item[], tests: readonly ((item: Item) => boolean)[]): readonly Item[] {
  return tests.reduce((left, test) => (left.some(test) ? left.filter(test) : left), items);
}

/** A league's players, found by id or by name as sheets write it. */
export class Directory {
  readonly #byId = new Map<string, ListedPlayer>();
  readonly #bySurname = new Map<string, Entry[]>();

  constructor(players: readonly ListedPlayer[]) {
    for (const player of players) {
      this.#byId.set(player.id, player);
      const entry = { player, name: parseName(player.name) };
      for (const surname of surnames(entry.name)) {
        const namesakes = this.#bySurname.get(surname) ?? [];
        this.#bySurname.set(surname, namesakes);
        namesakes.push(entry);
      }
    }
  }

  #namesakes(name: Name): Entry[] {
    return [...new Set(surnames(name).flatMap((surname) => this.#bySurname.get(surname) ?? []))];
  }

  byId(id: string | null): ListedPlayer | undefined {
    return id === null ? undefined : this.#byId.get(id);
  }

  /** Those who share the surname, as suggestions for a name that was not found. */
  namesakes(name: string): ListedPlayer[] {
    return this.#namesakes(parseName(name)).map(({ player }) => player);
  }

  /** Everyone whom the row may mean. Namesakes are told apart by the whole name, a suffix, the team and the position. */
  byName(clues: Clues): ListedPlayer[] {
    const name = parseName(clues.name);
    const found = this.#namesakes(name).filter(
      (entry) => fullName(entry.name) === fullName(name) || sameFirstName(entry.name, name),
    );
    return narrow(found, [
      (entry) => fullName(entry.name) === fullName(name),
      (entry) => name.suffix && entry.name.suffix,
      ({ player }) => isOnTeam(player, clues.team),
      ({ player }) => playsAt(player, clues.positions[0]),
    ]).map(({ player }) => player);
  }
}
