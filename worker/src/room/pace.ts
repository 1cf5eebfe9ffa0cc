export interface Allowance {
  burst: number;
  per_second: number;
}

/** A manager's burst is a whole game at a program's speed. */
export const ALLOWANCES = {
  manager: { burst: 600, per_second: 20 },
  spectator: { burst: 60, per_second: 2 },
  chat: { burst: 20, per_second: 1 },
  /** All spectators' chat together, since each line goes to every one of them. */
  stands: { burst: 60, per_second: 5 },
} satisfies Record<string, Allowance>;

/** A sender who is refused this often in a row is not listening, and loses his socket. */
export const FLOOD = 1000;
const MOST_SENDERS = 10_000;

/** Token buckets. They are lost on hibernation, which only a quiet room reaches. */
export class Pace {
  readonly #buckets = new Map<string, { tokens: number; at: number; refused: number }>();

  /** Spends a token. Returns 0 if there was one, and otherwise how many times in a row there was not. */
  overdraft(kind: keyof typeof ALLOWANCES, sender: string): number {
    const { burst, per_second } = ALLOWANCES[kind];
    const now = Date.now();
    const key = `${kind} ${sender}`;
    let bucket = this.#buckets.get(key);
    if (!bucket) {
      if (this.#buckets.size >= MOST_SENDERS) this.#buckets.clear();
      this.#buckets.set(key, (bucket = { tokens: burst, at: now, refused: 0 }));
    }
    bucket.tokens = Math.min(burst, bucket.tokens + (Math.max(0, now - bucket.at) / 1000) * per_second);
    bucket.at = now;
    if (bucket.tokens < 1) return ++bucket.refused;
    bucket.tokens -= 1;
    bucket.refused = 0;
    return 0;
  }
}
