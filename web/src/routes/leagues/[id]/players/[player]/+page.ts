import type { PlayerProfile } from "@dugout/shared/protocol/players";
import type { TransactionList } from "@dugout/shared/protocol/season";
import { loadApi } from "#lib/api.ts";
import { leaguePath } from "#lib/league/league.ts";
import type { PageLoad } from "./$types";

export const load: PageLoad = async ({ fetch, params }) => {
  const [profile, { transactions }] = await Promise.all([
    loadApi<PlayerProfile>(fetch, leaguePath(params.id, "players", params.player)),
    loadApi<TransactionList>(fetch, leaguePath(params.id, "transactions"), { player_id: params.player }),
  ]);
  return { profile, transactions };
};
