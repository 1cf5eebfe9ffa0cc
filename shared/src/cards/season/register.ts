import { SheetError } from "../../sheets/sheet-error.ts";
import type { SeasonRow } from "./season-table.ts";
import { type Counts, fieldOuts, type SeasonPlayer } from "./season.ts";

/** The players of a season, as its tables bring them up. */
export class Register {
  readonly players = new Map<string, SeasonPlayer>();
  readonly #clubs: ReadonlyMap<string, string>;
  readonly #teamsFile: string;

  constructor(clubs: readonly { id: string }[], teamsFile: string) {
    if (clubs.length < 2) throw new SheetError(`${teamsFile} has fewer than two teams that played a game.`);
    this.#clubs = new Map(clubs.map(({ id }) => [id.toUpperCase(), id]));
    this.#teamsFile = teamsFile;
  }

  player(id: string): SeasonPlayer {
    let player = this.players.get(id);
    if (!player) {
      player = { id, name: id, bats: "R", throws: "R", batting: [], pitching: [], fielding: [] };
      this.players.set(id, player);
    }
    return player;
  }

  /** The row's team, which must be one of the season's. */
  club(row: SeasonRow, column: string): string {
    const id = this.#clubs.get(row.id(column).toUpperCase()) ?? this.#clubs.get(row.code(column));
    if (!id) throw row.problem(`${this.#teamsFile} has no team "${row.text(column)}" in this season.`);
    return id;
  }
}

/** Refuses a line whose parts exceed its whole, which is what shifted or mislabelled columns look like. */
export function checked(row: SeasonRow, counts: Counts): Counts {
  if (counts.single < 0) throw row.problem("it has more extra-base hits than hits.");
  if (counts.walk < 0) throw row.problem("it has more intentional walks than walks.");
  // Old records have a few lines that are off by one or two.
  if (fieldOuts(counts) < -2)
    throw row.problem("its hits, walks and strikeouts add up to more than its plate appearances.");
  return { ...counts, pa: counts.pa - Math.min(0, fieldOuts(counts)) };
}

const MOST_GAMES = 250;

export function clubGames(row: SeasonRow, games: number): number {
  if (games < 1 || games > MOST_GAMES) throw row.problem(`a team plays from 1 to ${MOST_GAMES} games, not ${games}.`);
  return games;
}

export function clubCode(row: SeasonRow, column: string): string {
  const code = row.id(column);
  if (code.length > 10) throw row.problem(`${column} is over 10 characters long.`);
  return code;
}
