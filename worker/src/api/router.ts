import { Failure } from "@dugout/shared/protocol/failure";
import { OpenAPIHono } from "@hono/zod-openapi";
import type { z } from "zod";
import type { Env } from "../env.ts";
import type { User } from "../people/credentials.ts";
import { ApiError } from "./api-error.ts";

export interface Api {
  Bindings: Env;
  /** `user` is null for a stranger. */
  Variables: { user: User | null };
}

/** The routes of one resource. Input that fails its schema becomes a 400 that names the field. */
export function router(): OpenAPIHono<Api> {
  return new OpenAPIHono<Api>({
    defaultHook(result) {
      if (!result.success) throw ApiError.fromZod(result.error);
    },
  });
}

/** A route's `request.body`. */
export function jsonBody<Schema extends z.ZodType>(schema: Schema) {
  return { required: true, content: { "application/json": { schema } } };
}

/** One entry of a route's `responses`. */
export function jsonReply<Schema extends z.ZodType>(schema: Schema, description: string) {
  return { description, content: { "application/json": { schema } } };
}

/** A route's `responses`: 200 with this body, or a failure. */
export function replies<Schema extends z.ZodType>(schema: Schema, description: string) {
  return { 200: jsonReply(schema, description), 400: jsonReply(Failure, "A failure. Other 4xx and 5xx look the same") };
}

/** The reply of a route that has nothing else to say. */
export const DONE = { done: true } as const;
