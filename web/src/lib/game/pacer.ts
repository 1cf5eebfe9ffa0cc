interface Beat {
  show(): void;
  /** It has something to look at, which the next held beat must leave time for. */
  worthSeeing: boolean;
  held: boolean;
}

/** The computer plays a whole half-inning in an instant. This shows such a burst one play at a time, in order. */
export class Pacer {
  readonly #queue: Beat[] = [];
  readonly #dwell: () => number;
  readonly #report: (behind: boolean) => void;
  #lastSeen = -Infinity;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(dwell: () => number, report: (behind: boolean) => void) {
    this.#dwell = dwell;
    this.#report = report;
  }

  add(beat: Beat): void {
    this.#queue.push(beat);
    this.#drain(this.#dwell());
  }

  /** Shows everything that is waiting. */
  skip(): void {
    this.#drain(0);
  }

  #drain(dwell: number): void {
    clearTimeout(this.#timer);
    for (let beat = this.#queue[0]; beat; beat = this.#queue[0]) {
      const wait = beat.held ? this.#lastSeen + dwell - Date.now() : 0;
      if (wait > 0) {
        this.#timer = setTimeout(() => this.#drain(this.#dwell()), wait);
        break;
      }
      this.#queue.shift();
      if (beat.worthSeeing) this.#lastSeen = Date.now();
      beat.show();
    }
    this.#report(this.#queue.length > 0);
  }
}
