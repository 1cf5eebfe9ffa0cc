import type { Handle, HandleFetch } from "@sveltejs/kit/hooks";
import { dev } from "$app/env";
import { env } from "cloudflare:workers";

const SCORE_BUG = /^\/games\/[^/]+\/embed$/;

const PAGE_HEADERS = {
  "cross-origin-opener-policy": "same-origin",
  "permissions-policy": "camera=(), geolocation=(), microphone=(), payment=()",
  // Invite and device links carry a secret, so no other site is told which page sent its visitor.
  "referrer-policy": "same-origin",
  "strict-transport-security": "max-age=31536000",
  "x-content-type-options": "nosniff",
};

export const handle: Handle = async ({ event, resolve }) => {
  const response = await resolve(event);
  if (event.url.pathname.startsWith("/api/")) return response;

  const { headers } = response;
  for (const [name, value] of Object.entries(PAGE_HEADERS)) headers.set(name, value);
  if (!headers.has("cache-control")) headers.set("cache-control", "private, no-cache");

  // The rest of the policy is in vite.config.ts. Only the score bug may be framed.
  const framing = `frame-ancestors ${SCORE_BUG.test(event.url.pathname) ? "*" : "'none'"}`;
  headers.set("content-security-policy", [headers.get("content-security-policy"), framing].filter(Boolean).join("; "));
  return response;
};

/** While a page is drawn on the server, its calls to the API go straight to the Worker, as the visitor. */
export const handleFetch: HandleFetch = ({ event, request, fetch }) => {
  if (!request.url.startsWith(`${event.url.origin}/api/`)) return fetch(request);

  const forwarded = new Request(request);
  for (const name of ["cookie", "authorization", "cf-connecting-ip"]) {
    const value = event.request.headers.get(name);
    if (value && !forwarded.headers.has(name)) forwarded.headers.set(name, value);
  }
  // Under Vite there is no service binding, and its proxy stands in.
  return dev ? globalThis.fetch(forwarded) : env.API.fetch(forwarded);
};
