import { demoLeague } from "@dugout/shared/league/demo";
import { env } from "cloudflare:workers";
import { expect, test } from "vitest";
import { database } from "../db/database.ts";
import { loadLeague, loadTeam, saveLeague } from "../db/league-store.ts";
import { leagues } from "../db/schema/leagues.ts";
import { commissioner, teamManager } from "../people/people.support.ts";
import { ADMIN, call, guest, ok } from "./call.support.ts";

const db = database(env);
const demo = demoLeague();
const put = (id, body, token = ADMIN) => call(`/admin/leagues/${id}/file`, { method: "PUT", token, body });

function changed(change) {
  const file = structuredClone(demo);
  change(file);
  return file;
}

test("a league comes back as it was loaded, and is listed with its credit", async () => {
  const file = changed((file) => {
    file.credit = 'Figures by <b>O\'Neil</b>; "ü" \\ 野球';
    file.teams[0].dh = false;
    file.teams[0].roster[0].usage = { pa: 500 };
    file.players.push({ id: "007", name: "123", image: "https://cards.example/7.png" });
  });
  expect((await put("whole", file)).body).toMatchObject({ teams: 8, players: 209, replaced: false, warnings: [] });
  expect(await ok("/admin/leagues/whole/file", { token: ADMIN })).toMatchObject(file);
  expect((await ok("/leagues")).leagues).toContainEqual(
    expect.objectContaining({ id: "whole", credit: file.credit, teams: 8 }),
  );

  await teamManager("whole", "anvils");
  const { teams, credit } = await ok("/leagues/whole/teams");
  expect(credit).toBe(file.credit);
  expect(teams.map((team) => team.name)).toEqual(demo.teams.map((team) => team.name).sort());
  expect(teams.filter((team) => team.owned).map((team) => team.id)).toEqual(["anvils"]);
});

test("a team is loaded with its active players only, in their order", async () => {
  await put(
    "reserves",
    changed((file) => (file.teams[1].roster[3].status = "reserve")),
  );
  const team = await loadTeam(db, "reserves", "keepers");
  expect(team.players).toEqual(demo.players.slice(26, 52).toSpliced(3, 1));
  expect(team.rotation).toEqual(demo.teams[1].rotation);
  expect(await loadTeam(db, "reserves", "nobody")).toBeNull();
});

test("loading again replaces the teams and players", async () => {
  await put("twice", demo);
  const smaller = { ...demo, name: "Smaller", teams: demo.teams.slice(0, 2), players: demo.players.slice(0, 52) };
  expect((await put("twice", smaller)).body.replaced).toBe(true);
  expect(await loadLeague(db, "twice")).toMatchObject(smaller);
});

test("a league of 2,000 players stays inside D1's limits", async () => {
  const extra = Array.from({ length: 1792 }, (_, index) => ({ ...demo.players[index % 208], id: `extra-${index}` }));
  const statements = [];
  const counting = {
    prepare: (query) => (statements.push(query), env.DB.prepare(query)),
    batch: (batch) => env.DB.batch(batch),
  };
  await saveLeague(database({ DB: counting }), "big", { ...demo, players: [...demo.players, ...extra] });
  expect(statements.length).toBeLessThan(20);
  expect((await loadLeague(db, "big")).players.at(-1)).toEqual(extra.at(-1));
});

test("when a later statement of the write fails, the league is as it was", async () => {
  await put("atomic", demo);
  const duplicate = db.insert(leagues).values({ id: "atomic", name: "Again", rules: demo.rules, created_at: 0 });
  await expect(saveLeague(db, "atomic", { ...demo, name: "Half", players: [] }, [duplicate])).rejects.toThrow();
  expect(await loadLeague(db, "atomic")).toMatchObject(demo);
});

test.each([
  ["a dangling id", changed((file) => (file.teams[2].roster[4].player = "ghost")), /Quillford Owls names "ghost"/],
  [
    "a short card",
    changed((file) => (file.players[0].batting.vs_l.chances = { walk: 90 })),
    /batting card adds up to 90/,
  ],
  ["text that is not JSON", "{", /not JSON/],
])("%s is refused by name, and nothing is saved", async (_, body, message) => {
  const reply = await put("refused", body);
  expect([reply.status, reply.body.error.code]).toEqual([400, "invalid_league"]);
  expect(reply.body.error.message).toMatch(message);
  expect((await call("/leagues/refused/teams")).status).toBe(404);
});

test("an id that would not fit in an address is refused", async () => {
  expect((await put("two%20words", demo)).body.error.field).toBe("id");
});

test("only an admin makes a league, and only its commissioners replace it", async () => {
  await put("guarded", demo);
  const own = await commissioner("guarded");
  expect((await put("guarded", demo, null)).status).toBe(401);
  expect((await put("guarded", demo, (await guest()).token)).status).toBe(403);
  expect((await put("another", demo, own.token)).status).toBe(403);
  expect((await put("guarded", demo, own.token)).status).toBe(200);
});

test("the list of leagues pages without repeats", async () => {
  const tiny = { ...demo, teams: demo.teams.map((team) => ({ ...team, roster: [], rotation: [] })), players: [] };
  for (const id of ["page-a", "page-b", "page-c"]) await put(id, tiny);
  const all = (await ok("/leagues")).leagues;
  const first = await ok("/leagues?limit=2");
  const rest = await ok(`/leagues?cursor=${first.next}`);
  expect([...first.leagues, ...rest.leagues]).toEqual(all);
  expect([first.leagues.length, rest.next]).toEqual([2, null]);
});
