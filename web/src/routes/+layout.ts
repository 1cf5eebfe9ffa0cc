import type { Me } from "@dugout/shared/protocol/auth";
import { api, ApiFailure } from "#lib/api.ts";
import type { LayoutLoad } from "./$types";

export const load: LayoutLoad = async ({ fetch, depends }) => {
  depends("app:user");
  try {
    return { user: (await api<Me>("/auth/me", { fetch })).user };
  } catch (failure) {
    // A game goes on while D1 is down, so its page must open even when nobody can be looked up.
    if (failure instanceof ApiFailure) return { user: null };
    throw failure;
  }
};
