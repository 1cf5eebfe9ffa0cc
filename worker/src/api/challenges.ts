import { Acceptance, Challenge, NewChallenge, PairingRequest, RematchOffer } from "@dugout/shared/protocol/lobby";
import { IdPath } from "@dugout/shared/protocol/paths";
import { createRoute } from "@hono/zod-openapi";
import type { Context } from "hono";
import { database } from "../db/database.ts";
import { summaryOf } from "../db/game-summary.ts";
import { acceptChallenge } from "../lobby/accept.ts";
import { closeChallenge, readChallenge } from "../lobby/challenges.ts";
import { offerChallenge } from "../lobby/offer.ts";
import { keepPlace, seekPairing } from "../lobby/pairing.ts";
import { playAgain, rematchOf } from "../lobby/rematch.ts";
import { sendChallengeNotice } from "../notices/challenge-notice.ts";
import { notAuthorized, requireUser } from "../people/permissions.ts";
import { readableGame } from "./game-access.ts";
import { limitNewGames } from "./games.ts";
import { type Api, jsonBody, replies, router } from "./router.ts";

const tags = ["Lobby"];
const params = IdPath;
const responses = replies(Challenge, "The challenge as it now stands. `game_id` is set once it has a game");

/** Each of these can lead to a game, so it counts against the limit on new games. */
async function admit(c: Context<Api>) {
  const user = requireUser(c);
  await limitNewGames(c);
  return user;
}

export const challenges = router();

challenges.openapi(
  createRoute({
    method: "post",
    path: "/challenges",
    tags,
    summary: "Challenge anyone, or one manager",
    request: { body: jsonBody(NewChallenge) },
    responses,
  }),
  async (c) => {
    const challenge = await offerChallenge(database(c.env), await admit(c), c.req.valid("json"));
    c.executionCtx.waitUntil(sendChallengeNotice(c.env, challenge));
    return c.json(challenge, 200);
  },
);

challenges.openapi(
  createRoute({
    method: "get",
    path: "/challenges/{id}",
    tags,
    summary: "One challenge",
    request: { params },
    responses,
  }),
  async (c) => c.json(await readChallenge(database(c.env), c.var.user, c.req.valid("param").id), 200),
);

challenges.openapi(
  createRoute({
    method: "post",
    path: "/challenges/{id}/accept",
    tags,
    summary: "Accept a challenge, which starts its game",
    request: { params, body: jsonBody(Acceptance) },
    responses,
  }),
  async (c) =>
    c.json(await acceptChallenge(c.env, await admit(c), c.req.valid("param").id, c.req.valid("json").team_id), 200),
);

challenges.openapi(
  createRoute({
    method: "post",
    path: "/challenges/{id}/close",
    tags,
    summary: "Withdraw your challenge, or decline one that was sent to you",
    request: { params },
    responses,
  }),
  async (c) => {
    const [db, user] = [database(c.env), requireUser(c)];
    const { id, role } = await readChallenge(db, user, c.req.valid("param").id);
    if (!role) throw notAuthorized("Only its challenger can withdraw an open challenge.");
    return c.json(await closeChallenge(db, user, id, role === "challenger" ? "withdrawn" : "declined"), 200);
  },
);

challenges.openapi(
  createRoute({
    method: "post",
    path: "/pairings",
    tags,
    summary: "Play whoever has waited longest, or wait for the next to come",
    request: { body: jsonBody(PairingRequest) },
    responses,
  }),
  async (c) => {
    const { league_id, team_id } = c.req.valid("json");
    return c.json(await seekPairing(c.env, await admit(c), league_id, team_id), 200);
  },
);

challenges.openapi(
  createRoute({
    method: "put",
    path: "/pairings/{id}",
    tags,
    summary: "Keep your place in the queue; call it at least every 10 seconds",
    request: { params },
    responses,
  }),
  async (c) => c.json(await keepPlace(database(c.env), requireUser(c), c.req.valid("param").id), 200),
);

challenges.openapi(
  createRoute({
    method: "get",
    path: "/games/{id}/rematch",
    tags,
    summary: "The latest offer of a rematch",
    request: { params },
    responses: replies(RematchOffer, "The offer, or null"),
  }),
  async (c) => {
    const user = requireUser(c);
    const game = summaryOf(await readableGame(c, c.req.valid("param").id));
    return c.json({ challenge: await rematchOf(database(c.env), user, game) }, 200);
  },
);

challenges.openapi(
  createRoute({
    method: "post",
    path: "/games/{id}/rematch",
    tags,
    summary: "Offer a rematch, or accept the other manager's offer",
    request: { params },
    responses,
  }),
  async (c) => {
    const user = await admit(c);
    const { challenge, offered } = await playAgain(
      c.env,
      user,
      summaryOf(await readableGame(c, c.req.valid("param").id)),
    );
    if (offered) c.executionCtx.waitUntil(sendChallengeNotice(c.env, challenge));
    return c.json(challenge, 200);
  },
);
