import { env } from "cloudflare:workers";
import type { RequestHandler } from "./$types";

/** Everything under /api belongs to the Worker, socket upgrades included, so the product has one origin. */
export const fallback: RequestHandler = ({ request }) => env.API.fetch(request);
