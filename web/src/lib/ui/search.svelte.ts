import { messageOf } from "../api.ts";

const TYPING_PAUSE_MS = 200;

/** Looks up what is being typed, once the typing pauses. Make it while a component starts. */
export class Search<Match> {
  typed = $state("");
  readonly query = $derived(this.typed.trim());
  /** The latest answer. It stays while the next is awaited, so that the list does not flicker. */
  found = $state.raw<{ query: string; matches: Match[] }>();
  problem = $state<string>();
  #tries = $state(0);

  /** A query of fewer than `shortest` letters is not looked up. */
  constructor(shortest: number, find: (query: string, signal: AbortSignal) => Promise<Match[]>) {
    $effect(() => {
      void this.#tries;
      const { query } = this;
      if (query.length < shortest) return void ([this.found, this.problem] = [undefined, undefined]);
      const superseded = new AbortController();
      const look = async () => {
        try {
          [this.found, this.problem] = [{ query, matches: await find(query, superseded.signal) }, undefined];
        } catch (failure) {
          if (!superseded.signal.aborted) this.problem = messageOf(failure);
        }
      };
      const timer = setTimeout(look, query ? TYPING_PAUSE_MS : 0);
      return () => {
        clearTimeout(timer);
        superseded.abort();
      };
    });
  }

  /** The answer to exactly what is typed now. */
  get current(): Match[] | undefined {
    return this.found?.query === this.query ? this.found.matches : undefined;
  }

  readonly retry = () => this.#tries++;
}
