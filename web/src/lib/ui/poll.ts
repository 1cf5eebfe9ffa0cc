/**
 * Calls `check` every so often while the tab is in view, and at once when it comes back or the network does. Calls never
 * overlap. Returns the function that stops it.
 */
export function poll(everyMs: number, check: () => Promise<unknown>): () => void {
  let running = false;
  async function tick() {
    if (running || document.hidden) return;
    running = true;
    await check().finally(() => (running = false));
  }

  const timer = setInterval(tick, everyMs);
  const stopped = new AbortController();
  document.addEventListener("visibilitychange", tick, { signal: stopped.signal });
  addEventListener("online", tick, { signal: stopped.signal });
  return () => {
    clearInterval(timer);
    stopped.abort();
  };
}
