/** One kind of work on a club, such as starts or plate appearances, shared out as it really was. */
export class Workload {
  readonly #shares = new Map<string, number>();
  readonly #done = new Map<string, number>();
  #total = 0;

  /** `headStart` staggers the men, so that those who played little do not all come due on the same day. */
  constructor(real: readonly (readonly [player: string, work: number])[], headStart: () => number) {
    const all = real.reduce((sum, [, work]) => sum + work, 0);
    for (const [player, work] of real) {
      if (work <= 0) continue;
      this.#shares.set(player, work / all);
      this.#done.set(player, headStart());
    }
  }

  get isKnown(): boolean {
    return this.#shares.size > 0;
  }

  has(player: string): boolean {
    return this.#shares.has(player);
  }

  /** How far he will be behind his share once the club has done `ahead` more. Negative if he is ahead of it. */
  owed(player: string, ahead: number): number {
    return (this.#shares.get(player) ?? 0) * (this.#total + ahead) - (this.#done.get(player) ?? 0);
  }

  record(player: string, work: number): void {
    this.#done.set(player, (this.#done.get(player) ?? 0) + work);
    this.#total += work;
  }
}

export type ClubWork = Record<"pa" | "starts" | "relief", Workload>;

/** By team id. */
export type Workloads = Map<string, ClubWork>;
