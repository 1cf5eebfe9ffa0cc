import type { Failure } from "@dugout/shared/protocol/failure";
import { error } from "@sveltejs/kit";

/** A failure of the API or of the network. Its message is fit to show. */
export class ApiFailure extends Error {
  readonly status: number;
  readonly code: string;

  constructor(status: number, { code, message }: Failure["error"]) {
    super(message);
    this.status = status;
    this.code = code;
  }
}

export interface Call {
  /** GET, or POST when there is a body. */
  method?: "GET" | "POST" | "PUT" | "PATCH" | "DELETE";
  /** Sent as JSON, unless it is a file. */
  body?: unknown;
  /** Empty values are left out. */
  query?: Record<string, string | number | boolean | null | undefined>;
  signal?: AbortSignal;
  /** In a load function, its own `fetch`. */
  fetch?: typeof fetch;
}

const UNREACHABLE = { code: "unreachable", message: "Dugout cannot be reached. Check your connection and try again." };

function address(path: string, query: Call["query"] = {}): string {
  const search = new URLSearchParams();
  for (const [name, value] of Object.entries(query)) if (value != null && value !== "") search.set(name, `${value}`);
  return `/api/v1${path}${`${search}` && `?${search}`}`;
}

/** Calls a route under /api/v1 and gives its JSON, or throws an `ApiFailure`. */
export async function api<Reply = void>(path: string, call: Call = {}): Promise<Reply> {
  const { body, signal } = call;
  const isFile = body instanceof Blob;
  const headers = new Headers();
  if (body !== undefined) headers.set("content-type", isFile ? "application/octet-stream" : "application/json");
  const method = call.method ?? (body === undefined ? "GET" : "POST");

  let reply: Response;
  let text: string;
  try {
    const init = { method, headers, signal, body: isFile ? body : JSON.stringify(body) };
    reply = await (call.fetch ?? fetch)(address(path, call.query), init);
    text = await reply.text();
  } catch (cause) {
    throw signal?.aborted ? cause : new ApiFailure(503, UNREACHABLE);
  }

  let json;
  try {
    json = text ? JSON.parse(text) : undefined;
  } catch {
    // A proxy or a captive portal answered in Dugout's place.
    throw new ApiFailure(502, UNREACHABLE);
  }
  if (!reply.ok) throw new ApiFailure(reply.status, json?.error ?? UNREACHABLE);
  return json;
}

/** `api` for load functions: a failure becomes the error page, with its status and message. */
export async function loadApi<Reply>(fetcher: typeof fetch, path: string, query?: Call["query"]): Promise<Reply> {
  try {
    return await api<Reply>(path, { fetch: fetcher, query });
  } catch (failure) {
    if (failure instanceof ApiFailure) error(failure.status, failure.message);
    throw failure;
  }
}

/** What to tell the user about anything that was caught. */
export function messageOf(failure: unknown): string {
  return failure instanceof Error ? failure.message : "Something went wrong. Please try again.";
}
