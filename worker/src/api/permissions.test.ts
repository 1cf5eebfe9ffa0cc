import { beforeAll, expect, test } from "vitest";
import { host, rows } from "../sync/connected.support.ts";
import { Discord, WEBHOOK_PATH } from "../sync/stand-ins/discord.support.ts";
import { Sba } from "../sync/stand-ins/sba.support.ts";
import { app } from "./app.ts";
import { ADMIN, call, guest, ok } from "./call.support.ts";
import { populate } from "./permissions.support.ts";

const ADMINS = ["admin"];
const COMMISSIONERS = ["commissioner", ...ADMINS];
/** Each is shown only his own leagues. */
const ANY_COMMISSIONER = ["other commissioner", ...COMMISSIONERS];
const MANAGER = ["manager"];
const RECORD_KEEPERS = [...MANAGER, ...COMMISSIONERS];
const SIGNED_IN = ["guest", "wrong manager", ...MANAGER, ...ANY_COMMISSIONER];
const EVERYONE = ["stranger", ...SIGNED_IN];

let world;
beforeAll(async () => (world = await populate()));

const MATCHUP = { league_id: "club", away_team_id: "owls", home_team_id: "anvils" };
const POSITIONS = ["C", "1B", "2B", "3B", "SS", "LF", "CF", "RF", "DH"];
const mine = () => ({ token: world.callers.manager.token });
const rivals = (path, body) => ok(path, { token: world.rival.token, body });
const challenge = (terms?) => rivals("/challenges", { league_id: "club", team_id: "anvils", seat: "home", ...terms });
const direct = () => challenge({ opponent_id: world.callers.manager.user.id });
const live = (body?) => () => ({ id: world.live, body });
const finished = (body?) => () => ({ id: world.finished.public, body });
const hurt = (player) => ({ player_id: world.owls[player], week: 1, game: 1, games: 2 });

async function fixture(index) {
  const { fixtures } = await ok("/leagues/club/schedule?team_id=owls");
  const owned = fixtures.filter((each) => /anvils/.test(JSON.stringify(each)));
  return { fixture_id: owned[index].id };
}

/** What anyone may read of a public game, and only its managers and admins of a private one. */
const readings = (suffixes, whoElse = []) =>
  suffixes.flatMap((suffix) => {
    const [route, query] = `GET /games/:id${suffix}`.split("?");
    const headers = suffix === "/socket" ? { upgrade: "websocket" } : {};
    return [
      [route, EVERYONE, () => ({ id: world.finished.public, query, headers })],
      [route, [...MANAGER, ...ADMINS, ...whoElse], () => ({ id: world.finished.private, query, headers })],
    ];
  });
const all = (allowed, routes) => routes.map((route) => [route, allowed]);

/**
 * Route, who may use it, and the request: its path's parameters, `query`, `body`, and `status` if success is not what
 * the first who may use it gets. Rows run in order, and a row may use what an earlier one made.
 */
const ROUTES = [
  ...all(EVERYONE, [
    "GET /health",
    "GET /openapi.json",
    "GET /auth/me",
    "GET /auth/discord",
    "GET /auth/discord/callback",
  ]),
  ...all(EVERYONE, ["GET /lobby", "GET /games", "GET /leagues", "GET /leagues/:id", "GET /leagues/:id/teams"]),
  ...all(EVERYONE, ["GET /leagues/:id/teams/:team_id", "GET /leagues/:id/open-teams", "GET /leagues/:id/cardsets"]),
  ...all(EVERYONE, ["GET /leagues/:id/players", "GET /leagues/:id/players/:player_id", "GET /leagues/:id/schedule"]),
  ...all(EVERYONE, ["GET /leagues/:id/standings", "GET /leagues/:id/transactions", "GET /leagues/:id/injuries"]),
  ...all(EVERYONE, ["GET /leagues/:id/injury-offers", "GET /leagues/:id/stats", "GET /leagues/:id/stats/leaders"]),
  ...all(EVERYONE, ["GET /leagues/:id/stats/players/:player_id", "GET /leagues/:id/stats/players/:player_id/games"]),
  ["GET /leagues/:id/stats/:kind", EVERYONE, { kind: "batting" }],
  ["POST /auth/guest", EVERYONE, { body: { name: "Another" } }],
  ["POST /auth/device-link/use", EVERYONE, { body: { token: "unknown" }, status: 410 }],

  ["PATCH /auth/me", SIGNED_IN, { body: { name: "Renamed" } }],
  ["POST /auth/api-tokens", SIGNED_IN, { body: { label: "Bot" } }],
  ["DELETE /auth/credentials/:id", SIGNED_IN, { id: "others" }],
  ...all(SIGNED_IN, ["GET /auth/credentials", "POST /auth/device-link", "GET /notices", "DELETE /notices/push"]),
  ["PATCH /notices", SIGNED_IN, { body: { discord: false } }],
  [
    "PUT /notices/push",
    SIGNED_IN,
    { body: { endpoint: "https://push.test/1", keys: { p256dh: "B".repeat(87), auth: "A".repeat(22) } }, status: 503 },
  ],
  ["GET /managers", SIGNED_IN, { query: "q=Re" }],

  ...readings(["", "/summary", "/log", "/lineups", "/socket", "/box-score", "/plays", "/rolls", "/export?format=log"]),
  ...readings(["/review", "/review/preview.png"]),
  ...readings(["/result"], ["commissioner"]),
  ["GET /games/:id/advice", MANAGER, () => ({ id: world.pending })],
  ["GET /games/:id/rematch", MANAGER, finished()],
  ["POST /games/:id/commands", MANAGER, live({ id: "notes", command: { type: "set_orders", notes: "Bunt" } })],
  ["POST /games/:id/result", RECORD_KEEPERS, finished({})],
  ["POST /games/:id/rematch", MANAGER, finished()],
  ["POST /games", MANAGER, { body: { ...MATCHUP, seat: "away", opponent: "human", resolution: "auto" } }],
  [
    "GET /games/:id/invite",
    EVERYONE,
    () => ({ id: world.invitation.id, query: `code=${world.invitation.invite_code}` }),
  ],
  [
    "POST /games/:id/join",
    MANAGER,
    () => ({ id: world.invitation.id, body: { invite_code: world.invitation.invite_code } }),
  ],

  ["POST /challenges", MANAGER, { body: { league_id: "club", team_id: "owls", seat: "home" } }],
  ["GET /challenges/:id", EVERYONE, () => challenge()],
  ["GET /challenges/:id", MANAGER, direct],
  ["POST /challenges/:id/accept", MANAGER, async () => ({ ...(await challenge()), body: { team_id: "owls" } })],
  ["POST /challenges/:id/accept", MANAGER, async () => ({ ...(await direct()), body: { team_id: "pickers" } })],
  ["POST /challenges/:id/close", MANAGER, direct],
  ["POST /pairings", MANAGER, { body: { league_id: "club", team_id: "owls" } }],
  ["PUT /pairings/:id", MANAGER, () => ok("/pairings", { ...mine(), body: { league_id: "club", team_id: "owls" } })],
  ["GET /leagues/:id/teams/:team_id/saved-lineups", SIGNED_IN],
  [
    "PUT /leagues/:id/teams/:team_id/saved-lineups/:vs",
    MANAGER,
    () => ({ vs: "L", body: { slots: POSITIONS.map((position, index) => ({ player: world.owls[index], position })) } }),
  ],

  ["POST /leagues/:id/injuries/roll", EVERYONE, () => ({ body: { player_id: world.owls[0], rating: "4p50" } })],
  ["POST /leagues/:id/injuries", RECORD_KEEPERS, () => ({ body: hurt(0) })],
  [
    "POST /leagues/:id/injuries/:injury_id/clear",
    RECORD_KEEPERS,
    async () => ({ injury_id: (await ok("/leagues/club/injuries", { ...mine(), body: hurt(1) })).injury.id }),
  ],
  [
    "DELETE /leagues/:id/injury-offers/:game_id/:player_id",
    RECORD_KEEPERS,
    async () =>
      (
        await rows(
          "insert into injury_offers (league_id, game_id, player_id, team_id, games) values ('club', 'g', ?, 'owls', 2) returning game_id",
          world.owls[0],
        )
      )[0],
  ],
  [
    "POST /leagues/:id/transactions",
    RECORD_KEEPERS,
    () => ({ body: { player_id: world.owls[2], from_team_id: "owls", to_team_id: "owls", status: "reserve" } }),
  ],
  [
    "POST /leagues/:id/transactions",
    COMMISSIONERS,
    () => ({ body: { player_id: world.owls[3], from_team_id: "owls", to_team_id: "otters", status: "active" } }),
  ],
  ["PUT /leagues/:id/schedule", COMMISSIONERS, { body: { weeks: 7 } }],
  ["POST /leagues/:id/schedule/:fixture_id/play", MANAGER, async () => ({ ...(await fixture(0)), body: {} })],
  ["POST /leagues/:id/schedule/:fixture_id/computer", COMMISSIONERS, () => fixture(1)],
  [
    "PUT /leagues/:id/schedule/:fixture_id/score",
    COMMISSIONERS,
    async () => ({ ...(await fixture(2)), body: { away_score: 1, home_score: 0 } }),
  ],
  [
    "POST /leagues/:id/ratings",
    COMMISSIONERS,
    { body: "Name,hand,SO vL,SO vR,BB vL,BB vR,HIT vL,HIT vR\nNobody,R,1,1,1,1,1,1" },
  ],
  [
    "PUT /leagues/:id/ratings",
    COMMISSIONERS,
    () => ({ body: { kind: "hitters", cards: [{ player_id: world.owls[0], ratings: { running: 9 } }] } }),
  ],
  ["POST /leagues/:id/rosters", COMMISSIONERS, { body: "Team,Name\nLarks,Nobody" }],
  ["PUT /leagues/:id/rosters", COMMISSIONERS, { body: { teams: [], players: [], released: [] } }],

  ...["sync-runs", "audit", "overrides", "results", "games", "game-counts"].flatMap((list) => [
    [`GET /admin/${list}`, ANY_COMMISSIONER],
    [`GET /admin/${list}`, COMMISSIONERS, { query: "league_id=club" }],
  ]),
  ...all(ANY_COMMISSIONER, ["GET /admin/leagues", "GET /admin/users"]),
  ...all(
    COMMISSIONERS,
    ["", "/charts", "/people", "/file"].map((part) => `GET /admin/leagues/:id${part}`),
  ),
  ["PATCH /admin/leagues/:id", COMMISSIONERS, { body: { color: "#123456" } }],
  ["PUT /admin/leagues/:id/charts", COMMISSIONERS, { body: { charts: "alternate" } }],
  [
    "PUT /admin/leagues/:id/commissioners",
    COMMISSIONERS,
    () => ({ body: { people: [{ user_id: world.callers.commissioner.user.id }] } }),
  ],
  ["PUT /admin/leagues/:id/teams/:team_id/managers", COMMISSIONERS, { team_id: "keepers", body: { people: [] } }],
  ["PUT /admin/leagues/:id/webhook", COMMISSIONERS, () => ({ body: { url: host(new Discord()) + WEBHOOK_PATH } })],
  ...all(COMMISSIONERS, ["POST /admin/leagues/:id/webhook/test", "DELETE /admin/leagues/:id/webhook"]),
  ["POST /admin/games/:id/scoring", ADMINS, finished({ judgement: "save", player: null })],
  ["POST /admin/games/:id/rebuild", COMMISSIONERS, finished()],
  ["POST /admin/games/:id/roll-back", COMMISSIONERS, finished({ play: 1 })],
  ["POST /admin/games/:id/announce", COMMISSIONERS, live({ text: "Play ball" })],
  ["POST /admin/games/:id/pause", COMMISSIONERS, live()],
  ["POST /admin/games/:id/resume", COMMISSIONERS, live()],
  ["POST /admin/games/:id/seat", COMMISSIONERS, live({ side: "home", manager: { discord_id: "7" } })],
  ["POST /admin/games/:id/void", COMMISSIONERS, live()],

  ["POST /admin/leagues", ADMINS, { body: { name: "Another" } }],
  ["PUT /admin/leagues/:id/file", ADMINS, () => ({ id: "imported", body: world.file })],
  ["PUT /admin/leagues/:id/file", COMMISSIONERS, () => ({ body: world.file })],
  [
    "POST /admin/games/import",
    ADMINS,
    async () => ({
      body: JSON.stringify(await ok(`/games/${world.live}/export?format=log`)).replaceAll(world.live, "imported"),
    }),
  ],
  ["PATCH /admin/users/:id", ADMINS, () => ({ id: world.rival.user.id, body: { is_admin: false } })],
  ["DELETE /admin/users/:id/credentials", ADMINS, async () => ({ id: (await guest()).user.id })],
  ["PUT /admin/leagues/:id/service", ADMINS, () => ({ body: { kind: "sba", url: host(new Sba()), token: "refused" } })],
  ["POST /admin/leagues/:id/sync", COMMISSIONERS],
  ["DELETE /admin/leagues/:id/service", ADMINS],

  // These take only ADMIN_TOKEN itself.
  ...all([], ["POST /admin/backup", "GET /admin/backup/games", "GET /admin/backup/games/:id"]),
  ...all([], ["GET /admin/backup/tables/:table", "POST /admin/restore/tables/:table"]),
  ...all([], ["POST /admin/restore", "PUT /admin/restore/games/:id"]),

  // No role stands in for the token. Signing out comes last, since it ends every caller's sign-in.
  ["POST /auth/admin", [], { body: { token: `not ${ADMIN}` }, refusal: 401 }],
  ["POST /auth/sign-out", SIGNED_IN],
];

test("the table has every route of the app, and no other", () => {
  const served = app.routes
    .filter(({ method }) => method !== "ALL")
    .map(({ method, path }) => `${method} ${path.replace("/api/v1", "")}`);
  expect([...new Set(ROUTES.map(([route]) => route))].sort()).toEqual([...new Set(served)].sort());
});

test.each(ROUTES.map(([route, allowed, ask]) => [route, allowed.join(", ") || "nobody", allowed, ask]))(
  "%s is for: %s",
  async (route, _, allowed, ask = {}) => {
    const { body, query = "", headers, ...given } = typeof ask === "function" ? await ask() : ask;
    const { status: expected, refusal } = typeof ask === "function" ? {} : ask;
    const parameters = { id: "club", team_id: "owls", player_id: world.owls[0], ...given };
    const [method, pattern] = route.split(" ");
    const path = `${pattern.replace(/:(\w+)/g, (_, name) => parameters[name])}?${query}`;

    async function answerTo(caller) {
      const reply = await call(path, { method, body, headers, token: world.callers[caller].token });
      reply.webSocket?.accept();
      reply.webSocket?.close(1000);
      const text = JSON.stringify(reply.body);
      // A command's refusal is a message of the socket, in a reply that succeeds.
      const status = /^{"type":"refused".*"not_authorized"/.test(text) ? 403 : reply.status;
      return { status, text: `${caller}: ${text.slice(0, 200)}` };
    }

    // The refused go first, while there is still something to take.
    for (const caller of EVERYONE.filter((each) => !allowed.includes(each))) {
      const { status, text } = await answerTo(caller);
      expect(refusal ? [refusal] : caller === "stranger" ? [401, 403] : [403], text).toContain(status);
    }
    for (const [index, caller] of allowed.entries()) {
      const { status, text } = await answerTo(caller);
      // Whoever comes after the first may find that it has been done.
      const isDone = index > 0 && [404, 409].includes(status);
      expect(expected ? status === expected : status < 400 || isDone, `${status} for ${text}`).toBe(true);
    }
  },
);
