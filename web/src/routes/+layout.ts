import { api, ApiFailure } from "#lib/api.ts";
import type { LayoutLoad } from "./$types";

export const load: LayoutLoad = async ({ fetch, depends }) => {
  depends("app:user");
  try {
    const { user } = await api<{ user: { id: string; name: string } | null }>("/auth/me", { fetch });
    return { user };
  } catch (failure) {
    // A game goes on while D1 is down, so its page must open even when nobody can be looked up.
    if (failure instanceof ApiFailure) return { user: null };
    throw failure;
  }
};
