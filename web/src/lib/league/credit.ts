import type { TeamList } from "@dugout/shared/protocol/leagues";
import { api } from "#lib/api.ts";

/** For a page that has only a game's summary. An imported game's league may not be on this server. */
export const creditOf = (fetch: typeof globalThis.fetch, leagueId: string): Promise<string | null> =>
  api<TeamList>(`/leagues/${encodeURIComponent(leagueId)}/teams`, { fetch }).then(
    ({ credit }) => credit,
    () => null,
  );
