import { poll } from "#lib/ui/poll.ts";

const EVERY_MS = 8000;

/** Keeps a list fresh while its page is in view. When a request fails the list stays as it was, until the next. */
export function keepFresh<List>(fetchList: () => Promise<List>, show: (list: List) => void, everyMs = EVERY_MS) {
  let stopped = false;
  const stop = poll(everyMs, () =>
    fetchList().then(
      (list) => stopped || show(list),
      () => undefined,
    ),
  );
  return () => {
    stopped = true;
    stop();
  };
}
