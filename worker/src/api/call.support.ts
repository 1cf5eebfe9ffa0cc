import { createExecutionContext, waitOnExecutionContext } from "cloudflare:test";
import { env } from "cloudflare:workers";
import { app } from "./app.ts";

export const ORIGIN = "https://dugout.test";
export const ADMIN = env.ADMIN_TOKEN;

/** Sends a request through the whole app, and waits for what it left running. `vars` overrides bindings. */
export async function request(path, { method, token, body, headers, vars } = {}) {
  const context = createExecutionContext();
  const raw = typeof body === "string" || body instanceof Uint8Array;
  const init = {
    method: method ?? (body === undefined ? "GET" : "POST"),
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

/** `{ status, body, headers }` of a route, with a JSON body parsed. */
export async function call(path, options) {
  const reply = await request(path, options);
  const isJson = reply.headers.get("content-type")?.includes("json");
  return { status: reply.status, headers: reply.headers, body: await (isJson ? reply.json() : reply.text()) };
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
