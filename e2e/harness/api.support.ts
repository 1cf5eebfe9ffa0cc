import { randomBytes } from "node:crypto";
import { inject } from "vitest";
import { ADMIN } from "./server.support.ts";

export const url = inject("url");

/** Each visitor comes from an address of his own, so that no test meets the limits on one address. */
export const freshAddress = () => ({ "cf-connecting-ip": `10.${randomBytes(3).join(".")}` });

export async function send(path, { method, token, body, server = url } = {}) {
  const reply = await fetch(`${server}/api/v1${path}`, {
    method: method ?? (body === undefined ? "GET" : "POST"),
    headers: {
      "content-type": "application/json",
      ...freshAddress(),
      ...(token && { authorization: `Bearer ${token}` }),
    },
    body: JSON.stringify(body),
  });
  if (!reply.ok) throw new Error(`${path} answered ${reply.status}: ${await reply.text()}`);
  return reply;
}

/** The JSON of a route that must succeed. */
export async function api(path, options) {
  const text = await (await send(path, options)).text();
  return text ? JSON.parse(text) : undefined;
}

async function signedIn(reply, server) {
  const cookies = reply.headers.getSetCookie().map((header) => {
    const [, name, value] = /^([^=]+)=([^;]*)/.exec(header);
    return { name, value, url: server };
  });
  return { ...(await reply.json()), cookies };
}

/** A new guest: `{ token, user, cookies }`. Pass him to `phone` to browse as him. */
export async function guest(name = "Casey", server = url) {
  return signedIn(await send("/auth/guest", { body: { name }, server }), server);
}

/** The same guest, in a browser where the admin token has been given. */
export async function asAdmin({ token }, server = url) {
  return signedIn(await send("/auth/admin", { token, body: { token: ADMIN }, server }), server);
}

/** A demo-league game that `home` starts, against `away` or else the computer: `{ id, invite_code }`. */
export async function newGame({ home, away, ...settings }) {
  const { teams } = await api(`/leagues/${settings.league_id ?? "demo"}/teams`);
  const body = {
    league_id: "demo",
    home_team_id: teams[0].id,
    away_team_id: teams[1].id,
    seat: "home",
    opponent: away ? "human" : "computer",
    resolution: "auto",
    ...settings,
  };
  const game = await api("/games", { token: home.token, body });
  if (away) await api(`/games/${game.id}/join`, { token: away.token, body: { invite_code: game.invite_code } });
  return game;
}

/** Sends the suggested commands of these managers over HTTP until the game ends or `until(game)` holds. */
export async function playOn(id, managers, until = (_game) => false, server = url) {
  for (let turn = 0; ; turn++) {
    const { token } = managers[turn % managers.length];
    for (;;) {
      const { game, prompt } = await api(`/games/${id}`, { token, server });
      if (game.status === "completed" || until(game)) return game;
      if (!prompt) break;
      const body = { id: crypto.randomUUID(), prompt: prompt.id, command: prompt.suggested };
      await api(`/games/${id}/commands`, { token, body, server }).catch((error) => {
        if (!/rate_limited|stale_prompt/.test(error.message)) throw error;
      });
    }
  }
}
