import type { Service } from "./service.ts";
import { listIn } from "./fields.ts";
import { ServiceError } from "./service-error.ts";

// Everything that is believed of the services but has not been seen on a live one. docs/services.md lists the same.

/** An SBA season is thought to have about 1,500 players. Nothing depends on that: pages are read until one is empty. */
export const PLAYERS_A_PAGE = 500;

/** The team that holds SBA's free agents, which is no club. */
export const FREE_AGENTS = "FA";

/** What clears a player's `il_return`. */
export const NO_RETURN_DATE = "";

/** A route that has been seen under two names. The second is tried when the first is not there. */
async function eitherRoute(first: () => Promise<unknown>, second: () => Promise<unknown>): Promise<unknown> {
  try {
    return await first();
  } catch (error) {
    if (error instanceof ServiceError && error.kind === "missing") return second();
    throw error;
  }
}

/** SBA's games, which one client calls schedules. */
export async function sbaGames(service: Service, query: Parameters<Service["get"]>[1]) {
  const reply = await eitherRoute(
    () => service.get("games", query),
    () => service.get("schedules", query),
  );
  return listIn(reply, "games", "schedules");
}

export const pdTeams = async (service: Service) => listIn(await service.get("teams"), "teams");

export const pdCardsOf = async (service: Service, teamId: string) =>
  listIn(await service.get("cards", { team_id: teamId }), "cards");

export async function pdPositionsOf(service: Service, playerId: string) {
  const reply = await eitherRoute(
    () => service.get("cardpositions", { player_id: playerId }),
    () => service.get(`cardpositions/player/${encodeURIComponent(playerId)}`),
  );
  return listIn(reply, "positions");
}
