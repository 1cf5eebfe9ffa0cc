import { demoLeague } from "@dugout/shared/league/demo";
import { beforeAll, expect, test } from "vitest";
import { storeDemo } from "../db/league.support.ts";
import { teamManager } from "../people/people.support.ts";
import { call, guest, ok } from "./call.support.ts";

const [team, owned] = demoLeague().teams;
const ROLES = ["C", "1B", "2B", "3B", "SS", "LF", "CF", "RF", "DH"];
const orderOf = ({ roster }) => ROLES.map((position, index) => ({ player: roster[index].player, position }));
const slots = orderOf(team);

const path = (id = team.id) => `/leagues/demo/teams/${id}/saved-lineups`;
const save = ({ token }, vs, slots, id?) => call(`${path(id)}/${vs}`, { method: "PUT", token, body: { slots } });

beforeAll(() => storeDemo());

test("a manager has one order against each hand, and nobody else sees or changes it", async () => {
  const [casey, other] = [await guest(), await guest()];
  await save(casey, "L", slots);
  await save(casey, "R", slots);
  await save(casey, "R", slots.toReversed());
  await save(other, "L", slots.toReversed());
  expect(await ok(path(), casey)).toEqual({ L: slots, R: slots.toReversed() });
  expect(await ok(path(), other)).toEqual({ L: slots.toReversed(), R: null });
  expect((await call(path())).status).toBe(401);
});

test.each([
  ["eight men", slots.slice(1), "nine players"],
  ["a man twice", slots.with(1, { ...slots[0], position: "1B" }), "player is listed twice"],
  ["a position twice", slots.with(1, { ...slots[1], position: "C" }), "position is listed twice"],
  ["another team's man", slots.with(0, orderOf(owned)[0]), "is not on this team"],
])("an order with %s is refused, and the saved one stays", async (_fault, broken, message) => {
  const casey = await guest();
  await save(casey, "L", slots);
  expect(await save(casey, "L", broken)).toMatchObject({
    status: 400,
    body: { error: { message: expect.stringContaining(message) } },
  });
  expect((await ok(path(), casey)).L).toEqual(slots);
});

test("an owned team is for its managers, and an unknown one for nobody", async () => {
  const manager = await teamManager("demo", owned.id);
  expect((await save(manager, "L", orderOf(owned), owned.id)).status).toBe(200);
  expect((await save(await guest(), "L", orderOf(owned), owned.id)).status).toBe(403);
  expect((await save(manager, "L", slots, "nobody")).status).toBe(404);
});
