import type { ReviewReply } from "@dugout/shared/protocol/review";
import { error } from "@sveltejs/kit";
import { api, ApiFailure } from "#lib/api.ts";
import type { PageLoad } from "./$types";

export const load: PageLoad = async ({ fetch, params }) => {
  const game = `/games/${encodeURIComponent(params.id)}`;
  try {
    return { game, ...(await api<ReviewReply>(`${game}/review`, { fetch })), missing: null };
  } catch (failure) {
    if (!(failure instanceof ApiFailure)) throw failure;
    if (failure.code !== "no_review") error(failure.status, failure.message);
    return { game, seat: null, review: null, missing: failure.message };
  }
};
