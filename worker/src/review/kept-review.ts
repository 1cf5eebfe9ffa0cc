import { reviewGame } from "@dugout/shared/manager/review/review";
import type { Review } from "@dugout/shared/protocol/review";
import { ApiError } from "../api/api-error.ts";
import { log } from "../log.ts";
import type { Journal } from "../room/journal.ts";
import { drawPreview } from "./preview.ts";

/*
 * A review takes a few hundred milliseconds, far more than a request has on the free plan. So the game's room, which
 * has thirty seconds, works it out on the first visit and keeps it.
 */

/** Raise it when the judging or the drawing changes, and what was kept is made again. */
const EDITION = 1;

interface Kept<Value> {
  edition: number;
  seq: number;
  value: Value;
}

async function kept<Value>(
  storage: DurableObjectStorage,
  { head: { seq, state } }: Journal,
  key: string,
  make: () => Value | Promise<Value>,
): Promise<Value> {
  const found = storage.kv.get<Kept<Value>>(key);
  if (found?.edition === EDITION && found.seq === seq) return found.value;
  const value = await make();
  try {
    storage.kv.put<Kept<Value>>(key, { edition: EDITION, seq, value });
  } catch (error) {
    // A value holds 2 MB, which a game of thousands of plays can pass. It is still served.
    log.error("review_not_kept", error, { game_id: state.setup.id, key });
  }
  return value;
}

const noReview = (message: string) => new ApiError(409, "no_review", message);

/** Never for a game in progress, where it would be advice. */
export function keptReview(storage: DurableObjectStorage, journal: Journal): Promise<Review> {
  const { state } = journal.head;
  if (state.status === "cancelled") throw noReview("This game was cancelled, so it has no review.");
  if (state.status !== "completed") throw noReview("The review is ready as soon as the game is over.");
  return kept(storage, journal, "review", () => {
    const review = reviewGame(state.setup, journal.history().events);
    if (!review) throw noReview("This game ended before its first play, so there is nothing to review.");
    return review;
  });
}

/** The PNG, in base 64. */
export async function keptPreview(storage: DurableObjectStorage, journal: Journal): Promise<string> {
  const review = await keptReview(storage, journal);
  return kept(storage, journal, "review_preview", async () =>
    btoa(Array.from(await drawPreview(review), (byte) => String.fromCharCode(byte)).join("")),
  );
}
