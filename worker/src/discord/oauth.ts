import type { SignInProblem } from "@dugout/shared/protocol/auth";
import type { Env } from "../env.ts";
import type { DiscordPerson } from "../people/discord-accounts.ts";
import { retryAfter } from "../sync/back-off.ts";
import { exchange, jsonOf } from "../sync/exchange.ts";
import { asDiscordId, asText, type Fields, fieldsOf } from "../sync/fields.ts";
import { userAgent } from "./message.ts";

const TIMEOUT_SECONDS = 10;

export class SignInError extends Error {
  readonly problem: SignInProblem;
  /** In milliseconds, when Discord named one. */
  readonly wait: number | null;

  constructor(problem: SignInProblem, wait: number | null = null) {
    super(problem);
    this.problem = problem;
    this.wait = wait;
  }
}

/** Discord's side of signing in. The OAuth libraries fix both Discord's address and the User-Agent, and we need neither fixed. */
export class DiscordApp {
  readonly #base: string;
  readonly #client: { client_id: string; client_secret: string };
  readonly #site: string;

  constructor({ DISCORD_URL, DISCORD_CLIENT_ID, DISCORD_CLIENT_SECRET }: Env, site: string) {
    if (!DISCORD_CLIENT_ID || !DISCORD_CLIENT_SECRET) throw new SignInError("not_configured");
    this.#base = DISCORD_URL ?? "https://discord.com";
    this.#client = { client_id: DISCORD_CLIENT_ID, client_secret: DISCORD_CLIENT_SECRET };
    this.#site = site;
  }

  get #callback(): string {
    return `${this.#site}/api/v1/auth/discord/callback`;
  }

  consentPage(state: string): string {
    const { client_id } = this.#client;
    const query = { response_type: "code", scope: "identify", client_id, redirect_uri: this.#callback, state };
    return `${this.#base}/oauth2/authorize?${new URLSearchParams(query)}`;
  }

  /** Discord's access token is used once, here, and not kept. */
  async personFor(code: string): Promise<DiscordPerson> {
    const form = { grant_type: "authorization_code", code, redirect_uri: this.#callback, ...this.#client };
    const { access_token } = await this.#call("/api/oauth2/token", {}, new URLSearchParams(form));
    if (typeof access_token !== "string") throw new SignInError("discord_down");
    const user = await this.#call("/api/users/@me", { authorization: `Bearer ${access_token}` });
    const discord_id = asDiscordId(user.id);
    if (!discord_id) throw new SignInError("discord_down");
    return { discord_id, name: asText(user.global_name, 40) ?? asText(user.username, 40) ?? "Manager" };
  }

  async #call(path: string, headers: Record<string, string>, body?: URLSearchParams): Promise<Fields> {
    const init = { method: body ? "POST" : "GET", headers: { ...headers, "user-agent": userAgent(this.#site) }, body };
    const reply = await exchange(this.#base + path, init, TIMEOUT_SECONDS);
    if (typeof reply === "string") throw new SignInError("discord_down");
    const fields = fieldsOf(jsonOf(reply));
    if (reply.ok) return fields;
    if (reply.status === 429) throw new SignInError("discord_busy", retryAfter(reply));
    if (fields.error === "invalid_client") throw new SignInError("wrong_client");
    throw new SignInError(reply.status === 400 || reply.status === 401 ? "expired" : "discord_down");
  }
}
