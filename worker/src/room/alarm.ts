/** Commands gather this long before the alarm copies them to D1, which leaves one of the promised five seconds spare. */
export const COPY_DELAY = 4000;

/** The room's one alarm. Setting it is a written row, so it is set only to bring it forward. */
export class Alarm {
  readonly #storage: DurableObjectStorage;
  /** Null when unset, and after a wake. A later alarm may then be replaced: each run works out the next afresh. */
  #at: number | null = null;

  constructor(storage: DurableObjectStorage) {
    this.#storage = storage;
  }

  /** Not awaited: the platform commits it together with the caller's writes, before any message goes out. */
  ringBy(at: number): void {
    if (this.#at !== null && this.#at <= at) return;
    this.#at = at;
    void this.#storage.setAlarm(at);
  }

  ringSoon(): void {
    this.ringBy(Date.now() + COPY_DELAY);
  }

  rang(): void {
    this.#at = null;
  }

  /** For a room with work left: sets the alarm again if the platform gave up on it, or a restart lost it. */
  async revive(): Promise<void> {
    if (this.#at !== null) return;
    const stored = await this.#storage.getAlarm();
    if (stored === null || stored < Date.now()) this.ringSoon();
  }
}
