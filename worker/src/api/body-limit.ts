import type { MiddlewareHandler } from "hono";
import { bodyLimit } from "hono/body-limit";
import { ApiError } from "./api-error.ts";

const KB = 1024;
export const MAX_BODY_BYTES = 64 * KB;
export const MAX_UPLOAD_BYTES = 16 * KB * KB;

/** Routes that take a whole file: a league, charts, a sheet, a game's log or part of a backup. */
const UPLOAD = /\/leagues\/[^/]+\/(file|charts|ratings|rosters)$|\/admin\/games\/import$|\/admin\/restore\//;

function limitTo(maxSize: number, label: string): MiddlewareHandler {
  return bodyLimit({
    maxSize,
    onError() {
      throw new ApiError(413, "too_large", `The request's body is over this route's limit of ${label}.`);
    },
  });
}

const ordinary = limitTo(MAX_BODY_BYTES, `${MAX_BODY_BYTES / KB} KB`);
const upload = limitTo(MAX_UPLOAD_BYTES, `${MAX_UPLOAD_BYTES / KB / KB} MB`);

export const limitBody: MiddlewareHandler = (c, next) => (UPLOAD.test(c.req.path) ? upload : ordinary)(c, next);
