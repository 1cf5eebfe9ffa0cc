import type { GameSummary, Invitation } from "@dugout/shared/protocol/games";
import { api, ApiFailure } from "#lib/api.ts";
import { creditOf } from "#lib/league/credit.ts";
import { seatOf } from "#lib/site/seat.ts";
import { error, redirect } from "@sveltejs/kit";
import type { PageLoad } from "./$types";

export const load: PageLoad = async ({ fetch, params, url, parent, untrack }) => {
  const path = `/games/${encodeURIComponent(params.id)}`;
  const code = url.searchParams.get("code") ?? "";
  const { user } = await untrack(parent);

  let game: GameSummary;
  let refusal: string | null = null;
  try {
    ({ game } = await api<Invitation>(`${path}/invite`, { fetch, query: { code } }));
  } catch (failure) {
    if (!(failure instanceof ApiFailure)) throw failure;
    // A spent link is often opened again by the manager who used it, or by a friend who came second and may still watch.
    refusal = code ? failure.message : "This link has lost its invite code. Ask for it again.";
    game = await api<GameSummary>(`${path}/summary`, { fetch }).catch(() => error(failure.status, refusal ?? ""));
  }
  if (seatOf(user, game)) redirect(303, path);
  return { game, code, refusal, credit: await creditOf(fetch, game.league_id) };
};
