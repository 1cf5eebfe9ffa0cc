import { dispatch, html, json, StandIn } from "./stand-in.support.ts";

export const WEBHOOK_PATH = "/api/webhooks/1/webhook-secret";
export const DISCORD_CLIENT = { DISCORD_CLIENT_ID: "dugout-app", DISCORD_CLIENT_SECRET: "client-secret" };

/** What Discord's edge sends a caller that it is limiting: a page, and no JSON. */
export const rateLimited = (seconds) => () => html("You are being rate limited", 429, { "retry-after": `${seconds}` });

/** Discord's sign-in and one webhook, as strict as the real ones. */
export class Discord extends StandIn {
  prefix = /^\//;
  /** Who is at the consent page. Null declines. */
  person = { id: "258104532423147521", username: "skipper", global_name: "The Skipper" };
  /** The channel: `{ content, pinged }`. */
  messages = [];
  #grants = new Map();

  #consent(query) {
    if (query.get("scope") !== "identify" || query.get("response_type") !== "code") return json({}, 400);
    const back = new URL(query.get("redirect_uri"));
    const code = crypto.randomUUID();
    this.#grants.set(code, { person: this.person, redirect_uri: back.href });
    back.search = `${new URLSearchParams({ ...(this.person ? { code } : { error: "access_denied" }), state: query.get("state") })}`;
    return Response.redirect(back.href, 302);
  }

  #exchange(request, text) {
    if (!request.headers.get("content-type")?.startsWith("application/x-www-form-urlencoded")) return json({}, 415);
    const form = Object.fromEntries(new URLSearchParams(text));
    if (form.client_secret !== DISCORD_CLIENT.DISCORD_CLIENT_SECRET) return json({ error: "invalid_client" }, 401);
    const grant = this.#grants.get(form.code);
    this.#grants.delete(form.code);
    if (!grant || grant.redirect_uri !== form.redirect_uri) return json({ error: "invalid_grant" }, 400);
    this.#grants.set(`Bearer ${form.code}`, grant);
    return { access_token: form.code, token_type: "Bearer" };
  }

  #post(query, { content, allowed_mentions }) {
    if (content.length > 2000) return json({ content: ["Must be 2000 or fewer in length."] }, 400);
    const mentioned = [...content.matchAll(/<@(\d+)>|@(everyone|here)/g)].map((match) => match[1] ?? match[2]);
    const pinged = mentioned.filter(
      (who) => allowed_mentions?.parse?.length !== 0 || allowed_mentions.users?.includes(who),
    );
    this.messages.push({ content, pinged });
    return query.get("wait") === "true" ? { id: `${this.messages.length}` } : new Response(null, { status: 204 });
  }

  answer({ route, query, text, request }) {
    if (route === "GET oauth2/authorize") return this.#consent(query);
    if (!/^DiscordBot \(\S+, \S+\)$/.test(request.headers.get("user-agent"))) return html("Cloudflare", 403);
    return dispatch(route, {
      "POST api/oauth2/token": () => this.#exchange(request, text),
      "GET api/users/@me": () => this.#grants.get(request.headers.get("authorization"))?.person ?? json({}, 401),
      [`POST ${WEBHOOK_PATH.slice(1)}`]: () => this.#post(query, JSON.parse(text)),
    });
  }
}
