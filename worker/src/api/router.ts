import { Failure } from "@dugout/shared/protocol/failure";
import { OpenAPIHono } from "@hono/zod-openapi";
import type { Context } from "hono";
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

/** The query of a route that is only described, and so has no validator of its own. */
export function queryOf<Schema extends z.ZodType>(c: Context<Api>, schema: Schema): z.output<Schema> {
  const result = schema.safeParse(c.req.query());
  if (!result.success) throw ApiError.fromZod(result.error);
  return result.data;
}

/** A route's `request.body`. */
export function jsonBody<Schema extends z.ZodType>(schema: Schema) {
  return { required: true, content: { "application/json": { schema } } };
}

/** One entry of a route's `responses`. */
export const jsonReply = <Schema extends z.ZodType>(schema: Schema, description: string) => ({
  description,
  content: { "application/json": { schema } },
});

/** What every route's `responses` ends with. */
export const FAILURE = { default: jsonReply(Failure, "A failure, with a 4xx or 5xx status") };

/** A route's `responses`: 200 with this body, or a failure. */
export function replies<Schema extends z.ZodType>(schema: Schema, description: string) {
  return { 200: jsonReply(schema, description), ...FAILURE };
}

/** A reply whose JSON is text already, as an object gives it. */
export const jsonText = (json: string) => new Response(json, { headers: { "content-type": "application/json" } });

/** The reply of a route that has nothing else to say. */
export const DONE = { done: true } as const;
