import { Failure } from "@dugout/shared/protocol/failure";

const PATIENCE_MS = 120_000;

export const LOCAL_SERVER = "http://127.0.0.1:8788";

/** The server understood, and said no. */
export class Refused extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

export interface ServerApi {
  origin: string;
  token: string | undefined;
  /** Calls a route under `/api/v1`. A body makes it a POST unless `method` says otherwise. */
  call<Reply>(path: string, body?: unknown, method?: string): Promise<Reply>;
}

export function serverAt(url: string, token?: string): ServerApi {
  const address = URL.parse(url);
  if (address?.protocol !== "http:" && address?.protocol !== "https:") {
    throw new Error(`--url must be a server's address, such as ${LOCAL_SERVER}, not "${url}".`);
  }
  const { origin } = address;

  async function call<Reply>(path: string, body?: unknown, method = body === undefined ? "GET" : "POST") {
    const headers = { "content-type": "application/json", ...(token && { authorization: `Bearer ${token}` }) };
    // A redirect is never followed, so that the token goes nowhere else.
    const request = {
      method,
      headers,
      body: JSON.stringify(body),
      redirect: "manual",
      signal: AbortSignal.timeout(PATIENCE_MS),
    } as const;
    const reply = await fetch(`${origin}/api/v1${path}`, request).catch((error: Error) => {
      const cause = error.cause instanceof Error ? error.cause : error;
      throw new Error(`No answer from ${origin} (${cause.message || error.message}). Is the server running?`);
    });
    const json: unknown = await reply.json().catch(() => null);
    if (reply.ok && json) return json as Reply;
    const moved = reply.headers.get("location");
    if (moved) throw new Error(`${origin} redirects to ${moved}. Give the final address as --url.`);
    const refusal = Failure.safeParse(json).data?.error.message;
    throw refusal
      ? new Refused(reply.status, refusal)
      : new Error(`${origin} answered ${reply.status}, and not as a Dugout server does.`);
  }
  return { origin, token, call };
}

/** The server, for the holder of the ADMIN_TOKEN in the environment. */
export function asOperator(url: string): ServerApi {
  const server = serverAt(url, process.env.ADMIN_TOKEN?.trim());
  if (!server.token) {
    throw new Error("Set ADMIN_TOKEN to the server's admin token. The server says where it is when it starts.");
  }
  const explain = (error: unknown): never => {
    const isStranger = error instanceof Refused && error.status === 401;
    throw isStranger ? new Error(`${server.origin} does not accept this ADMIN_TOKEN.`) : error;
  };
  return {
    ...server,
    call: <Reply>(...request: Parameters<ServerApi["call"]>) => server.call<Reply>(...request).catch(explain),
  };
}
