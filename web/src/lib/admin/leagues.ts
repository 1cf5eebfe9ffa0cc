import type { AdminLeague } from "@dugout/shared/protocol/admin";
import { invalidate } from "$app/navigation";
import { page } from "$app/state";
import { api, type Call } from "#lib/api.ts";

const ownLeagues = (): AdminLeague[] => page.data.leagues ?? [];

export const leagueName = (id: string | null): string =>
  ownLeagues().find((league) => league.id === id)?.name ?? id ?? "";

/** The league that a list has been narrowed to. */
export const chosenLeague = (): string => page.url.searchParams.get("league") ?? "";

/** Changes something under /admin/leagues/{id}, and has the pages read the leagues again. */
export async function changeLeague(id: string, path: string, method: Call["method"], body?: unknown): Promise<void> {
  await api(`/admin/leagues/${id}${path}`, { method, body });
  await invalidate("app:admin");
}
