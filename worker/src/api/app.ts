import { gameIn, log } from "../log.ts";
import { identify } from "../people/identify.ts";
import { requireLeaguesInView } from "../people/permissions.ts";
import { ApiError, ourFault } from "./api-error.ts";
import { limitBody } from "./body-limit.ts";
import { serveOpenApi } from "./openapi.ts";
import { replyHeaders } from "./reply-headers.ts";
import { resources } from "./resources.ts";
import { router } from "./router.ts";

export const app = router().basePath("/api/v1");

app.use(replyHeaders);
app.use(limitBody);
app.use(identify);
// Each admin route checks for its own league. This keeps everyone else from even having an upload parsed.
app.use("/admin/*", (c, next) => requireLeaguesInView(c).then(next));

for (const resource of resources) app.route("/", resource);

serveOpenApi(app);

app.notFound((c) => {
  const unknown = new ApiError(404, "not_found", `There is no route ${c.req.method} ${c.req.path}.`);
  return c.json(unknown.body, unknown.status);
});

app.onError((error, c) => {
  const known = ApiError.from(error);
  if (known) return c.json(known.body, known.status);
  log.error("request_failed", error, { method: c.req.method, route: c.req.routePath, game_id: gameIn(c.req.path) });
  return c.json(ourFault().body, 500);
});
