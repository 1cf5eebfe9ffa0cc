import type { GameSummary } from "@dugout/shared/protocol/games";
import type { GameResult } from "@dugout/shared/protocol/results";
import { loadApi } from "#lib/api.ts";
import { creditOf } from "#lib/league/credit.ts";
import type { PageLoad } from "./$types";

export const load: PageLoad = async ({ fetch, params }) => {
  const path = `/games/${encodeURIComponent(params.id)}`;
  const [game, result] = await Promise.all([
    loadApi<GameSummary>(fetch, `${path}/summary`),
    loadApi<GameResult>(fetch, `${path}/result`),
  ]);
  return { game, result, credit: await creditOf(fetch, game.league_id) };
};
