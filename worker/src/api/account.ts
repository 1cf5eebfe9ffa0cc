import {
  ApiToken,
  Credentials,
  DeviceLink,
  Done,
  Named,
  NewApiToken,
  Secret,
  SignedIn,
} from "@dugout/shared/protocol/auth";
import { createRoute } from "@hono/zod-openapi";
import { and, desc, eq, gt, ne } from "drizzle-orm";
import { z } from "zod";
import { database } from "../db/database.ts";
import { credentials, users } from "../db/schema/users.ts";
import { forgetCookie, fromOwnOrigin, ownOrigin } from "../people/cookie.ts";
import { accountOf, type CredentialKind, holderOf, issue } from "../people/credentials.ts";
import { notAuthorized, requireSignIn, requireUser } from "../people/permissions.ts";
import { afterRevoking } from "../people/revocation.ts";
import { hashOf } from "../people/secrets.ts";
import { signInAs } from "../people/sign-in.ts";
import { ApiError } from "./api-error.ts";
import { DONE, jsonBody, replies, router } from "./router.ts";

const MOST_API_TOKENS = 20;
const tags = ["Account"];

export const account = router();

const living = (userId: string, kind?: CredentialKind) =>
  and(eq(credentials.user_id, userId), gt(credentials.expires_at, Date.now()), kind && eq(credentials.kind, kind));

account.openapi(
  createRoute({
    method: "patch",
    path: "/auth/me",
    tags,
    summary: "Change a guest's name",
    description: "Games that he has already joined keep the old one.",
    request: { body: jsonBody(Named) },
    responses: replies(Done, "Changed"),
  }),
  async (c) => {
    const user = requireSignIn(c);
    if (user.discord_id) throw new ApiError(409, "named_by_discord", "Your name comes from Discord.", "name");
    await database(c.env).update(users).set(c.req.valid("json")).where(eq(users.id, user.id));
    return c.json(DONE, 200);
  },
);

account.openapi(
  createRoute({
    method: "post",
    path: "/auth/sign-out",
    tags,
    summary: "Revoke the sign-in or API token that makes this request",
    responses: replies(Done, "Revoked"),
  }),
  async (c) => {
    const { id, credential } = requireUser(c);
    if (!credential) throw notAuthorized("ADMIN_TOKEN is revoked by changing it on the server.");
    await database(c.env)
      .delete(credentials)
      .where(and(living(id), eq(credentials.id, credential.id)));
    await afterRevoking(c.env, id);
    forgetCookie(c);
    return c.json(DONE, 200);
  },
);

account.openapi(
  createRoute({
    method: "get",
    path: "/auth/credentials",
    tags,
    summary: "List your sign-ins and API tokens",
    responses: replies(Credentials, "Newest first, without the tokens themselves"),
  }),
  async (c) => {
    const user = requireSignIn(c);
    const rows = await database(c.env)
      .select()
      .from(credentials)
      .where(living(user.id))
      .orderBy(desc(credentials.created_at));
    const ofKind = (kind: CredentialKind) =>
      rows
        .filter((row) => row.kind === kind)
        .map(({ id, label, created_at, renewed_at, expires_at }) => {
          return { id, label, created_at, last_used_at: renewed_at, expires_at, current: id === user.credential.id };
        });
    return c.json({ sign_ins: ofKind("sign_in"), api_tokens: ofKind("api_token") }, 200);
  },
);

account.openapi(
  createRoute({
    method: "delete",
    path: "/auth/credentials/{id}",
    tags,
    summary: "Revoke one of your sign-ins or API tokens",
    request: { params: z.object({ id: z.string().describe("Its id, or `others` for every sign-in but this one") }) },
    responses: replies(Done, "Revoked"),
  }),
  async (c) => {
    const user = requireSignIn(c);
    const { id } = c.req.valid("param");
    const others = and(ne(credentials.kind, "api_token"), ne(credentials.id, user.credential.id));
    const revoked = await database(c.env)
      .delete(credentials)
      .where(and(living(user.id), id === "others" ? others : eq(credentials.id, id)))
      .returning({ id: credentials.id });
    if (revoked.length === 0 && id !== "others")
      throw new ApiError(404, "not_found", "You have no such sign-in or token.");
    await afterRevoking(c.env, user.id);
    return c.json(DONE, 200);
  },
);

account.openapi(
  createRoute({
    method: "post",
    path: "/auth/api-tokens",
    tags,
    summary: "Make an API token, with which a bot acts as you",
    request: { body: jsonBody(NewApiToken) },
    responses: replies(ApiToken, "The token, which is never shown again"),
  }),
  async (c) => {
    const user = requireSignIn(c);
    const db = database(c.env);
    if ((await db.$count(credentials, living(user.id, "api_token"))) >= MOST_API_TOKENS) {
      throw new ApiError(409, "too_many_tokens", `You have ${MOST_API_TOKENS} API tokens already. Revoke one first.`);
    }
    const { id, token, store } = issue(db, { user_id: user.id, kind: "api_token", ...c.req.valid("json") });
    await store;
    return c.json({ id, token }, 200);
  },
);

account.openapi(
  createRoute({
    method: "post",
    path: "/auth/device-link",
    tags,
    summary: "Make a link that signs another device in as you",
    description: "It works once, for 15 minutes, and ends any earlier link.",
    responses: replies(DeviceLink, "The link"),
  }),
  async (c) => {
    const user = requireSignIn(c);
    const db = database(c.env);
    const { token, expires_at, store } = issue(db, { user_id: user.id, kind: "device_link", label: user.name });
    await db.batch([db.delete(credentials).where(living(user.id, "device_link")), store]);
    // A browser never sends the part after #, so the token stays out of logs and of a chat app's preview.
    return c.json({ url: `${ownOrigin(c)}/account/link#${token}`, expires_at }, 200);
  },
);

account.openapi(
  createRoute({
    method: "post",
    path: "/auth/device-link/use",
    tags,
    summary: "Sign in with the token of a device link",
    request: { body: jsonBody(Secret) },
    responses: replies(SignedIn, "A sign-in of its own for this device"),
  }),
  async (c) => {
    if (!fromOwnOrigin(c)) throw notAuthorized("A link is used from Dugout's own page.");
    const hash = hashOf(c.req.valid("json").token);
    const link = await database(c.env)
      .delete(credentials)
      .where(and(eq(credentials.token_hash, hash), eq(credentials.kind, "device_link")))
      .returning()
      .get();
    const token = link && link.expires_at > Date.now() && (await signInAs(c, link.user_id));
    const user = token && (await holderOf(c.env, token));
    if (!token || !user) {
      throw new ApiError(
        410,
        "link_expired",
        "This link has been used or has run out. Make another on the first device.",
      );
    }
    return c.json({ token, user: accountOf(user) }, 200);
  },
);
