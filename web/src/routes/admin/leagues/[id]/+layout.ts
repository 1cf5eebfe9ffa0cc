import { error } from "@sveltejs/kit";
import type { LayoutLoad } from "./$types";

export const load: LayoutLoad = async ({ params, parent }) => {
  const { allowed, leagues } = await parent();
  const league = leagues.find(({ id }) => id === params.id);
  // A visitor who is not signed in gets the form of the layout above, at this address.
  if (allowed && !league) error(404, "You run no league at this address.");
  return { league };
};
