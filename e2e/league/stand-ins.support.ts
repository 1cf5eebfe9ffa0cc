import { once } from "node:events";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { afterAll } from "vitest";
import { Discord, DISCORD_CLIENT } from "../../worker/src/sync/stand-ins/discord.support.ts";
import { api } from "../harness/api.support.ts";
import { phone } from "../harness/browser.support.ts";
import { startServer } from "../harness/server.support.ts";

/** Serves a stand-in on a free loopback port until the file's tests are done, or until `when`, and gives its address. */
export async function listen(standIn, when = afterAll) {
  const server = createServer(async (incoming, outgoing) => {
    const { method, headers, url } = incoming;
    const body = method === "GET" ? undefined : await buffer(incoming);
    const reply = await standIn.fetch(new Request(`http://${headers.host}${url}`, { method, headers, body }));
    outgoing.writeHead(reply.status, Object.fromEntries(reply.headers)).end(await reply.text());
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  when(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/** A Dugout of the file's own, whose Discord is a stand-in. */
export async function dugoutWithDiscord() {
  const discord = new Discord();
  const discordUrl = await listen(discord);
  const { url, restart, stop } = await startServer({ ...DISCORD_CLIENT, DISCORD_URL: discordUrl });
  afterAll(stop);
  return {
    discord,
    discordUrl,
    restart,
    open: (options?) => phone(undefined, { baseURL: url, ...options }),
    /** Calls a route as whoever is signed in on the page. */
    async apiAs(page, path, body?) {
      const { value: token } = (await page.context().cookies()).find(({ name }) => name === "dugout");
      return api(path, { server: url, token, body });
    },
  };
}

export const button = (within, name) => within.getByRole("button", { name, exact: true });
export const link = (within, name) => within.getByRole("link", { name, exact: true });
export const says = (within, text) => within.getByText(text).first().waitFor();
