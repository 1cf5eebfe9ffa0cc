import type { Credentials, Me } from "@dugout/shared/protocol/auth";
import { loadApi } from "#lib/api.ts";
import type { PageLoad } from "./$types";

export const load: PageLoad = async ({ fetch, depends, url }) => {
  depends("app:user");
  const me = await loadApi<Me>(fetch, "/auth/me");
  const next = url.searchParams.get("next") ?? "";
  return {
    me,
    credentials: me.user && (await loadApi<Credentials>(fetch, "/auth/credentials")),
    // A path of this site: a browser reads //host and /\host as other sites, and drops tabs and line breaks.
    next: /^\/(?![/\\])\S*$/.test(next) ? next : "/account",
  };
};
