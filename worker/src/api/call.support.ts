import { createExecutionContext, waitOnExecutionContext } from "cloudflare:test";
import { env } from "cloudflare:workers";
import { app } from "./app.ts";
import { checkReply } from "./contract.support.ts";

export const ORIGIN = "https://dugout.test";
export const ADMIN = env.ADMIN_TOKEN;

const methodOf = ({ method, body }) => method ?? (body === undefined ? "GET" : "POST");

/** Sends a request through the whole app, and waits for what it left running. `vars` overrides bindings. */
export async function request(path, { method, token, body, headers, vars } = {}) {
  const context = createExecutionContext();
  const raw = typeof body === "string" || body instanceof Uint8Array;
  const init = {
    method: methodOf({ method, body }),
    headers: {
      ...(body !== undefined && { "content-type": "application/json" }),
      ...(token && { authorization: `Bearer ${token}` }),
      ...headers,
    },
    body: raw ? body : JSON.stringify(body),
  };
  const reply = await app.fetch(new Request(`${ORIGIN}/api/v1${path}`, init), { ...env, ...vars }, context);
  await waitOnExecutionContext(context);
  return reply;
}

/** `{ status, body, headers }` of a route. A JSON body is parsed, and must be as the OpenAPI document describes it. */
export async function call(path, options = {}) {
  const reply = await request(path, options);
  const { status, headers, webSocket } = reply;
  const text = new TextDecoder().decode(await reply.arrayBuffer());
  if (!headers.get("content-type")?.includes("json")) return { status, headers, webSocket, body: text };
  const body = JSON.parse(text);
  await checkReply(methodOf(options), path, status, body);
  return { status, headers, body };
}

/** The body of a route that must succeed. */
export async function ok(path, options) {
  const { status, body } = await call(path, options);
  if (status >= 300) throw new Error(`${path} answered ${status}: ${JSON.stringify(body)}`);
  return body;
}

/** A new guest: `{ token, user }`. Each comes from an address of his own, so no limit on an address is met. */
export function guest(name = "Casey") {
  const address = `10.${crypto.getRandomValues(new Uint8Array(3)).join(".")}`;
  return ok("/auth/guest", { body: { name }, headers: { "cf-connecting-ip": address } });
}
