import type { People } from "@dugout/shared/protocol/admin-people";
import { error } from "@sveltejs/kit";
import { loadApi } from "#lib/api.ts";
import type { PageLoad } from "./$types";

export const load: PageLoad = async ({ fetch, parent }) => {
  const { allowed, is_admin } = await parent();
  if (allowed && !is_admin) error(403, "Only an admin can see this page.");
  return { admins: allowed ? (await loadApi<People>(fetch, "/admin/users")).people : [] };
};
