import type { AdminLeagues } from "@dugout/shared/protocol/admin";
import type { Me } from "@dugout/shared/protocol/auth";
import { loadApi } from "#lib/api.ts";
import type { LayoutLoad } from "./$types";

export const load: LayoutLoad = async ({ fetch, depends }) => {
  depends("app:user", "app:admin");
  const me = await loadApi<Me>(fetch, "/auth/me");
  const is_admin = me.user?.is_admin ?? false;
  const allowed = is_admin || me.commissioner_of.length > 0;
  const { leagues } = allowed ? await loadApi<AdminLeagues>(fetch, "/admin/leagues", { limit: 500 }) : { leagues: [] };
  return { me, is_admin, allowed, leagues };
};
