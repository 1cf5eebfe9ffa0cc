import { messageOf } from "../api.ts";

/** Work that a tap starts: whether it is running, and why it last failed. A second tap while it runs does nothing. */
export class Task {
  busy = $state(false);
  problem = $state<string | null>(null);

  async run(work: () => Promise<unknown>): Promise<void> {
    if (this.busy) return;
    this.busy = true;
    this.problem = null;
    try {
      await work();
    } catch (failure) {
      this.problem = messageOf(failure);
    } finally {
      this.busy = false;
    }
  }
}
