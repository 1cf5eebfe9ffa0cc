import type { ServiceKind } from "@dugout/shared/protocol/sync";
import { eq } from "drizzle-orm";
import type { Database } from "../db/database.ts";
import { leagueServices } from "../db/schema/services.ts";
import { retryAfter } from "./back-off.ts";
import { type Exchange, exchange, jsonOf } from "./exchange.ts";
import { ServiceError } from "./service-error.ts";

const PREFIX: Record<ServiceKind, string> = { sba: "/api/v3", pd: "/api/v2" };
const TIMEOUT_SECONDS = 20;

type Value = string | number | boolean;
/** An array repeats its parameter. Null and undefined are left out. */
export type Query = Record<string, Value | Value[] | null | undefined>;

/** A league's SBA or PD service. Every method gives the reply's JSON or throws a `ServiceError`. */
export class Service {
  readonly kind: ServiceKind;
  /** How many requests have gone out. The free plan allows 50 in one invocation. */
  requests = 0;
  readonly #base: string;
  readonly #token: string;

  constructor({ kind, url, token }: { kind: ServiceKind; url: string; token: string }) {
    this.kind = kind;
    this.#base = url.replace(/(\/api\/v\d)?\/*$/, "") + PREFIX[kind];
    this.#token = token;
  }

  get = (path: string, query?: Query) => this.#call("GET", path, query);
  post = (path: string, body?: unknown) => this.#call("POST", path, {}, body);
  /** The services read a PATCH's values from the query, and ignore a body. */
  patch = (path: string, values: Query) => this.#call("PATCH", path, values);
  delete = (path: string) => this.#call("DELETE", path);

  async #call(method: string, path: string, query: Query = {}, body?: unknown): Promise<unknown> {
    const asked = `${method} ${path}`;
    const url = new URL(`${this.#base}/${path}`);
    for (const [name, values] of Object.entries(query)) {
      for (const value of [values ?? []].flat()) url.searchParams.append(name, `${value}`);
    }

    const reply = await this.#send(url, method, body);
    if (typeof reply === "string") throw new ServiceError("unreachable", `The service ${reply} ${asked}.`);
    if (!reply.ok) throw this.#refusal(reply, asked);
    const json = jsonOf(reply);
    if (json !== undefined || (reply.text === "" && method !== "GET")) return json;
    throw new ServiceError("malformed", `The reply to ${asked} is not whole JSON.`);
  }

  /** Follows one redirect that stays at the service, as for a trailing slash. The token goes nowhere else. */
  async #send(url: URL, method: string, body: unknown, mayFollow = true): Promise<Exchange | string> {
    this.requests++;
    const headers = {
      authorization: `Bearer ${this.#token}`,
      "content-type": "application/json",
      "user-agent": "Dugout",
    };
    const reply = await exchange(url, { method, headers, body: JSON.stringify(body) }, TIMEOUT_SECONDS);
    if (!mayFollow || typeof reply === "string" || ![307, 308].includes(reply.status)) return reply;
    const moved = URL.parse(reply.headers.get("location") ?? "", url.href);
    return moved?.origin === url.origin ? this.#send(moved, method, body, false) : reply;
  }

  #refusal(reply: Exchange, asked: string): ServiceError {
    const { status, text } = reply;
    const answered = `The service answered ${asked} with ${status}`;
    if (status === 403 && /cloudflare/i.test(text)) {
      const advice = "The token is not at fault: ask whoever runs the service to let Dugout through.";
      return new ServiceError("blocked", `Cloudflare blocked ${asked} before it reached the service. ${advice}`);
    }
    if (status === 401 || status === 403) return new ServiceError("bad_token", `${answered}: it refuses the token.`);
    if (status === 404) return new ServiceError("missing", `${answered}: there is no such record or route.`);
    if (status === 408 || status === 429 || status >= 500) {
      return new ServiceError("busy", `${answered}.`, retryAfter(reply));
    }
    if (status < 400) return new ServiceError("rejected", `${answered}, a redirect. Set the address that it moved to.`);
    const reason = this.#explanation(reply);
    return new ServiceError("rejected", reason ? `${answered}: ${reason}` : `${answered}.`);
  }

  /** A service that explains itself may quote the request back, headers and all, in any of JSON's spellings. */
  #explanation(reply: Exchange): string | null {
    const json = jsonOf(reply);
    if (typeof json !== "object" || json === null) return null;
    return JSON.stringify(json).replaceAll(JSON.stringify(this.#token).slice(1, -1), "[token]").slice(0, 200);
  }
}

/** Null for a league that has no service. */
export async function serviceOf(db: Database, leagueId: string): Promise<Service | null> {
  const row = await db.select().from(leagueServices).where(eq(leagueServices.league_id, leagueId)).get();
  return row ? new Service(row) : null;
}
