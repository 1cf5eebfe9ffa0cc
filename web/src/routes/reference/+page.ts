import { loadApi } from "#lib/api.ts";
import type { OpenApi } from "#lib/reference/openapi.ts";
import type { PageLoad } from "./$types";

export const load: PageLoad = async ({ fetch }) => ({ document: await loadApi<OpenApi>(fetch, "/openapi.json") });
