import type { MiddlewareHandler } from "hono";

/** Replies are data for one caller: never run, framed, sniffed or kept. A route may set its own value for any of them. */
const DEFAULTS = {
  "cache-control": "no-store",
  "content-security-policy": "default-src 'none'; frame-ancestors 'none'",
  "referrer-policy": "no-referrer",
  "strict-transport-security": "max-age=31536000",
  "x-content-type-options": "nosniff",
};

export const replyHeaders: MiddlewareHandler = async (c, next) => {
  await next();
  if (c.res.status === 101) return;
  // The headers of a reply that came from a room are immutable.
  const reply = new Response(c.res.body, c.res);
  for (const [name, value] of Object.entries(DEFAULTS)) if (!reply.headers.has(name)) reply.headers.set(name, value);
  c.res = undefined;
  c.res = reply;
};
