import { ADMIN, call, ok } from "../api/call.support.ts";
import { storeDemo } from "../db/league.support.ts";
import { ringAlarm } from "../room/table.support.ts";

/** Calls the routes below one league, as the admin unless `who` is given. Null is a stranger. */
export function leagueAt(id) {
  const options = (body, { who = { token: ADMIN }, ...rest } = {}) => ({ token: who?.token, body, ...rest });
  const league = {
    id,
    call: (path, body?, more?) => call(`/leagues/${id}${path}`, options(body, more)),
    ok: (path, body?, more?) => ok(`/leagues/${id}${path}`, options(body, more)),
    schedule: (body) => league.ok("/schedule", body, { method: "PUT" }),
    fixtures: async (query = "") => (await league.ok(`/schedule?${query}`)).fixtures,
    standings: async () => (await league.ok("/standings")).divisions.flatMap(({ teams }) => teams),
    /** Has the computer play a fixture, and gives it once its score is on the schedule. */
    async playOut(fixture) {
      const game = await league.ok(`/schedule/${fixture.id}/computer`, {});
      return league.once(game.id, fixture, ({ home_score }) => home_score !== null);
    },
    /** Rings a game's alarm until its fixture passes `test`. */
    async once(gameId, { id, week }, test) {
      for (;;) {
        await ringAlarm(gameId);
        const fixture = (await league.fixtures(`week=${week}`)).find((each) => each.id === id);
        if (test(fixture)) return fixture;
      }
    },
  };
  return league;
}

/** A copy of the demo league, with its `file`. */
export async function demoCopy(changes = {}) {
  const id = `league-${crypto.randomUUID().slice(0, 8)}`;
  return { ...leagueAt(id), file: await storeDemo(id, changes) };
}

export const emptyLeague = async (preset = "standard") =>
  leagueAt(
    (await ok("/admin/leagues", { token: ADMIN, body: { id: crypto.randomUUID(), name: "Mill League", preset } })).id,
  );

export const gameOf = async (id) => (await ok(`/games/${id}`)).game;
export const failure = ({ status, body }) => [status, body.error?.code];

/** Who cannot play in a game, and why. */
export const sittingOut = ({ setup }, side) =>
  Object.fromEntries(
    setup.teams[side].players.filter((player) => player.unavailable).map(({ id, unavailable }) => [id, unavailable]),
  );
