import { clubAfter, startingClub } from "../game/apply-field.ts";
import { type Position, POSITIONS, type Role, type Side } from "../game/baseball.ts";
import { fielderAt } from "../game/club.ts";
import type { Club, LineupEntry } from "../game/state.ts";

/** Who plays where. */
export type Alignment = Readonly<Partial<Record<Position, string>>>;

/** A man's time in one slot at one position. */
export interface Stint extends LineupEntry {
  side: Side;
  /** From 1, in the order in which his side's stints began. */
  number: number;
  /** The same as `position`, but for a man who became the DH by hitting or running for him. */
  entered_as: Role;
  starter: boolean;
  active: boolean;
  tired: boolean;
  replaced: string | null;
  inning: number;
  /** The number of the last play before it began. */
  after_play: number;
}

type Arrival = Pick<Stint, "entered_as" | "starter" | "replaced" | "inning" | "after_play">;

/** One side's card as the scorer keeps it: nothing is rubbed out, and each change is a new line. */
export class LineupCard {
  readonly stints: Stint[] = [];
  readonly #side: Side;
  /** By batting slot; 0 is a pitcher who does not bat. */
  readonly #current: (Stint | undefined)[] = [];
  #club: Club = startingClub([]);
  #alignment: Alignment | null = null;

  constructor(side: Side) {
    this.#side = side;
  }

  start(lineup: readonly LineupEntry[]): void {
    this.#club = startingClub(lineup);
    for (const entry of lineup) {
      this.#write(entry, { entered_as: entry.position, starter: true, replaced: null, inning: 1, after_play: 0 });
    }
  }

  substitute(change: LineupEntry & { replaced: string | null }, inning: number, after_play: number): void {
    const { player, order, replaced } = change;
    const club = (this.#club = clubAfter(this.#club, change, false));
    const position = club.slots[(order ?? 0) - 1]?.position ?? change.position;
    this.#close(order ?? 0);
    if (position === "P" || this.#current[0]?.player !== club.outing?.player) this.#close(0);
    this.#write(
      { player, order, position },
      { entered_as: change.position, starter: false, replaced, inning, after_play },
    );
  }

  /** The man on the mound is tired from now on. */
  tire(): void {
    const { outing } = this.#club;
    this.#club = { ...this.#club, outing: outing && { ...outing, tired: true } };
    for (const stint of this.#current)
      if (stint?.position === "P" && stint.player === outing?.player) stint.tired = true;
  }

  get isPitcherTired(): boolean {
    return this.#club.outing?.tired ?? false;
  }

  slotOf(player: string): Stint | undefined {
    return this.#current.findLast((stint) => stint?.player === player);
  }

  /** The same object for as long as nothing changes. */
  get alignment(): Alignment {
    if (this.#alignment) return this.#alignment;
    const fielders: Partial<Record<Position, string>> = {};
    for (const position of POSITIONS) fielders[position] = fielderAt(this.#club, position) ?? undefined;
    return (this.#alignment = fielders);
  }

  /** Everyone who has been named to pitch, in order. */
  get pitchers(): string[] {
    return this.stints.length > 0 ? [...this.#club.pitchers] : [];
  }

  #close(slot: number): void {
    const held = this.#current[slot];
    if (held) held.active = false;
    this.#current[slot] = undefined;
  }

  #write(
    { player, order, position }: LineupEntry,
    { entered_as, starter, replaced, inning, after_play }: Arrival,
  ): void {
    const [side, number, tired] = [this.#side, this.stints.length + 1, position === "P" && this.isPitcherTired];
    const stint = {
      side,
      number,
      player,
      order,
      position,
      entered_as,
      starter,
      active: true,
      tired,
      replaced,
      inning,
      after_play,
    };
    this.stints.push(stint);
    this.#current[order ?? 0] = stint;
    this.#alignment = null;
  }
}
