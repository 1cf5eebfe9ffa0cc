import { Failure } from "@dugout/shared/protocol/failure";

const PATIENCE_MS = 120_000;

/** Calls a server's routes under /api/v1 with ADMIN_TOKEN. A failure throws an error that names its cause. */
export function adminCall(server: string) {
  const origin = URL.parse(server)?.origin;
  if (!origin?.startsWith("http")) {
    throw new Error(`--url must be a server's address, such as http://127.0.0.1:8788, not "${server}".`);
  }
  const token = process.env.ADMIN_TOKEN?.trim();
  if (!token) throw new Error("Set ADMIN_TOKEN to the server's admin token, or to a commissioner's API token.");
  const headers = { authorization: `Bearer ${token}`, "content-type": "application/json" };

  return async <Reply>(path: string, change?: { method: string; body: unknown }): Promise<Reply> => {
    const request = { method: change?.method, body: change && JSON.stringify(change.body), headers };
    const signal = AbortSignal.timeout(PATIENCE_MS);
    const reply = await fetch(`${origin}/api/v1${path}`, { ...request, signal, redirect: "manual" }).catch(
      (error: Error) => {
        const cause = error.cause instanceof Error ? error.cause : error;
        throw new Error(`No answer from ${origin} (${cause.message || error.message}). Is the server running?`);
      },
    );
    const json: unknown = await reply.json().catch(() => null);
    if (reply.ok && json) return json as Reply;
    if (reply.status === 401) throw new Error(`${origin} does not accept this ADMIN_TOKEN.`);
    const moved = reply.headers.get("location");
    if (moved) throw new Error(`${origin} redirects to ${moved}. Give the final address as --url.`);
    const refusal = Failure.safeParse(json).data?.error.message;
    throw new Error(refusal ?? `${origin} answered ${reply.status}, and not as a Dugout server does.`);
  };
}
