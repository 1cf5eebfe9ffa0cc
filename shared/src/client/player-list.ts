import type { ListedPlayer, PlayerList } from "../protocol/players.ts";

/** Every player of a league. `get` gives the JSON of a path below that league's `/api/v1/leagues/{id}`. */
export async function fetchPlayers(get: (path: string) => Promise<PlayerList>): Promise<ListedPlayer[]> {
  const players: ListedPlayer[] = [];
  for (let cursor: string | null = ""; cursor !== null;) {
    const page: PlayerList = await get(`/players?limit=500&cursor=${encodeURIComponent(cursor)}`);
    players.push(...page.players);
    cursor = page.next;
  }
  return players;
}
