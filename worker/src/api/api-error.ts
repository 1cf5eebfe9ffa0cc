import type { Failure } from "@dugout/shared/protocol/failure";
import { HTTPException } from "hono/http-exception";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import type { z } from "zod";

/** A message may quote what was sent, such as an unknown key. */
const LONGEST_PROBLEM = 1000;

/** A failure that the caller is meant to read. Throw it anywhere under a route. */
export class ApiError extends Error {
  readonly status: ContentfulStatusCode;
  readonly code: string;
  readonly field: string | undefined;

  constructor(status: ContentfulStatusCode, code: string, message: string, field?: string) {
    super(message);
    this.status = status;
    this.code = code;
    this.field = field;
  }

  /** Names the first thing that is wrong, and where. */
  static fromZod({ issues: [issue] }: z.ZodError): ApiError {
    const field = issue?.path.join(".") || undefined;
    const problem = issue?.message.slice(0, LONGEST_PROBLEM) ?? "Invalid input";
    // Zod's stock messages do not say what they are about. Ours, given in a schema, are whole sentences.
    const message = field && !problem.endsWith(".") ? `${field}: ${problem}` : problem;
    return new ApiError(400, "invalid_request", message, field);
  }

  /** The errors that Hono raises by itself, such as for a body that is not JSON. Null for a fault of ours. */
  static from(error: unknown): ApiError | null {
    if (error instanceof ApiError) return error;
    if (!(error instanceof HTTPException) || error.status >= 500) return null;
    if (error.status === 403) return new ApiError(403, "not_authorized", error.message || "That is not allowed.");
    if (error.status === 415)
      return new ApiError(
        415,
        "invalid_request",
        "Send the body with a content type that this route takes, usually application/json.",
      );
    return new ApiError(error.status, "invalid_request", error.message || "The request could not be read.");
  }

  get body(): Failure {
    return { error: { code: this.code, message: this.message, field: this.field } };
  }
}

export const ourFault = () =>
  new ApiError(500, "internal_error", "Something went wrong on our side. Please try again.");

export const noSuchLeague = (id: string) => new ApiError(404, "not_found", `There is no league "${id}".`);
