import type { GameList } from "@dugout/shared/protocol/games";

type GamesCall = (query: Record<string, string | number>) => Promise<GameList>;

/** A league's games that are on, those of them that are held up, and those that ended last. */
export async function fetchScoreboard(league_id: string, call: GamesCall) {
  const [open, over] = await Promise.all([
    call({ league_id, status: "active,paused", limit: 48 }),
    call({ league_id, status: "completed", limit: 24 }),
  ]);
  return {
    live: open.games.filter(({ status }) => status === "active"),
    paused: open.games.filter(({ status }) => status === "paused"),
    final: over.games.toSorted((a, b) => (b.ended_at ?? 0) - (a.ended_at ?? 0)),
  };
}
