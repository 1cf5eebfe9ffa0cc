import type { Lobby } from "@dugout/shared/protocol/lobby";
import { loadApi } from "#lib/api.ts";
import type { PageLoad } from "./$types";

export const load: PageLoad = async ({ fetch, depends }) => {
  depends("app:user");
  return { lobby: await loadApi<Lobby>(fetch, "/lobby") };
};
