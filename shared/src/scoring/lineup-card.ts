import { isPosition, type Position, type Role, type Side } from "../game/baseball.ts";
import type { LineupEntry } from "../game/state.ts";

/** Who plays where. */
export type Alignment = Readonly<Partial<Record<Position, string>>>;

/** A man's time in one slot at one position. */
export interface Stint extends LineupEntry {
  side: Side;
  /** From 1, in the order in which his side's stints began. */
  number: number;
  starter: boolean;
  active: boolean;
  tired: boolean;
  replaced: string | null;
  inning: number;
  /** The number of the last play before it began. */
  after_play: number;
}

/** One side's card as the scorer keeps it: nothing is rubbed out, and each change is a new line. */
export class LineupCard {
  readonly stints: Stint[] = [];
  readonly #side: Side;
  /** By batting slot; 0 is a pitcher who does not bat. */
  readonly #current: (Stint | undefined)[] = [];
  #alignment: Alignment | null = null;

  constructor(side: Side) {
    this.#side = side;
  }

  start(lineup: readonly LineupEntry[]): void {
    for (const entry of lineup) this.#write(entry, { starter: true, replaced: null, inning: 1, after_play: 0 });
  }

  /** Gives the man who lost the slot, if anyone did. */
  substitute(entry: LineupEntry, inning: number, after_play: number): string | null {
    const held = this.#close(entry.order ?? 0);
    const offOrder = this.#current[0];
    // Once a pitcher bats, or the one who did not takes another job, nobody pitches from outside the order.
    const joinsOrder = entry.position === "P" || (offOrder?.player === entry.player && entry.position !== "DH");
    if (joinsOrder) this.#close(0);
    const replaced = held && held.player !== entry.player ? held.player : null;
    this.#write(entry, { starter: false, replaced, inning, after_play });
    return replaced;
  }

  tire(player: string): void {
    for (const stint of this.#current) if (stint?.player === player && stint.position === "P") stint.tired = true;
  }

  slotOf(player: string): Stint | undefined {
    return this.#current.findLast((stint) => stint?.player === player);
  }

  /** The same object for as long as nothing changes. */
  get alignment(): Alignment {
    if (this.#alignment) return this.#alignment;
    const fielders: Partial<Record<Position, string>> = {};
    const inOrderOfEntry = this.stints.filter((stint) => stint.active);
    for (const { position, player } of inOrderOfEntry) if (isPosition(position)) fielders[position] = player;
    return (this.#alignment = fielders);
  }

  /** Everyone who has played at `role`, in order of first appearance. */
  playersAt(role: Role): string[] {
    return [...new Set(this.stints.filter((stint) => stint.position === role).map((stint) => stint.player))];
  }

  #close(slot: number): Stint | undefined {
    const held = this.#current[slot];
    if (held) held.active = false;
    this.#current[slot] = undefined;
    return held;
  }

  #write({ player, order, position }: LineupEntry, how: Pick<Stint, "starter" | "replaced" | "inning" | "after_play">) {
    const number = this.stints.length + 1;
    const stint = { side: this.#side, number, player, order, position, active: true, tired: false, ...how };
    this.stints.push(stint);
    this.#current[order ?? 0] = stint;
    this.#alignment = null;
  }
}
