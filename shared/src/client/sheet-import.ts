import type { ListedPlayer, PlayerList } from "../protocol/players.ts";
import type { RatingsBatch } from "../protocol/sheets.ts";
import { CARDS_IN_A_BATCH } from "../sheets/limits.ts";

// The page and the command read a sheet themselves and send it in small parts, which keeps each request within the
// free plan's 10 ms of CPU.

/** Calls a route below one league's `/api/v1/leagues/{id}`, and gives its JSON. */
export type LeagueCall = <Reply>(path: string, change?: { method: "PUT"; body: unknown }) => Promise<Reply>;

export async function fetchPlayers(call: LeagueCall): Promise<ListedPlayer[]> {
  const players: ListedPlayer[] = [];
  for (let cursor: string | null = ""; cursor !== null;) {
    const page: PlayerList = await call(`/players?limit=500&cursor=${cursor}`);
    players.push(...page.players);
    cursor = page.next;
  }
  return players;
}

/** Each part is saved whole or not at all, and sending one again changes nothing. */
export async function sendRatings(call: LeagueCall, { kind, cards }: RatingsBatch, progress?: (saved: number) => void) {
  for (let saved = 0; saved < cards.length; saved += CARDS_IN_A_BATCH) {
    const part = cards.slice(saved, saved + CARDS_IN_A_BATCH);
    try {
      await call("/ratings", { method: "PUT", body: { kind, cards: part } });
    } catch (cause) {
      if (saved === 0 || !(cause instanceof Error)) throw cause;
      throw new Error(`${cause.message} ${saved} of ${cards.length} players were saved; save again to finish.`, {
        cause,
      });
    }
    progress?.(saved + part.length);
  }
}
