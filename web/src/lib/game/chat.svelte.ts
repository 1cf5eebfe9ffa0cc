import type { ChatLine } from "@dugout/shared/protocol/socket";
import { preferences } from "./preferences.svelte.ts";

const MOST_LINES = 300;

/** The lines of whichever chats the room lets this viewer read. */
export class Chat {
  #lines = $state.raw<readonly ChatLine[]>([]);
  #readUpTo = $state<number | null>(null);

  readonly lines = $derived(this.#lines.filter((line) => !preferences.muted.includes(line.user_id)));
  readonly hidden = $derived(this.#lines.length - this.lines.length);
  readonly unread = $derived(
    preferences.chat_muted ? 0 : this.lines.filter((line) => line.at > (this.#readUpTo ?? Infinity)).length,
  );

  /** Every new socket is sent the history again. The first history counts as read. */
  add(lines: readonly ChatLine[]): void {
    const fresh = lines.filter(({ id }) => !this.#lines.some((line) => line.id === id));
    if (fresh.length) this.#lines = [...this.#lines, ...fresh].slice(-MOST_LINES);
    if (this.#readUpTo === null) this.markRead();
  }

  markRead(): void {
    this.#readUpTo = this.#lines.at(-1)?.at ?? 0;
  }
}
