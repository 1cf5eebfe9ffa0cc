import { call, ok } from "../api/call.support.ts";

export const challenge = (who, terms = {}) =>
  ok("/challenges", { token: who.token, body: { league_id: "demo", team_id: "anvils", seat: "home", ...terms } });

export const accept = (who, { id }, team_id = "owls") =>
  call(`/challenges/${id}/accept`, { token: who.token, body: { team_id } });

export const close = (who, { id }) => call(`/challenges/${id}/close`, { token: who.token, method: "POST" });

export const lobbyOf = (who) => ok("/lobby", { token: who?.token });

/** "Ada's anvils" for each side of a game. */
export async function dugouts(gameId, who?) {
  const { away, home } = await ok(`/games/${gameId}/summary`, { token: who?.token });
  return { away: `${away.manager}'s ${away.team_id}`, home: `${home.manager}'s ${home.team_id}` };
}
