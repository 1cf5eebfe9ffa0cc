import { quickDice } from "@dugout/shared/dice/quick";
import { PRESETS } from "@dugout/shared/league/rules";
import { expect, test } from "vitest";
import { storeDemo } from "../db/league.support.ts";
import { ringAlarm, sitDown } from "../room/table.support.ts";
import { app } from "./app.ts";
import { ok } from "./call.support.ts";
import { checkAgainst, contract } from "./contract.support.ts";

// Every JSON reply in every test is also held to the document, by `call`.

const { document, operations } = await contract();
const nameOf = ({ method, path }) => `${method} ${path}`;

/** Every object in the document, with the keys that lead to it. */
const within = (node, path = []) =>
  typeof node === "object" && node !== null
    ? [[node, path], ...Object.entries(node).flatMap(([key, inner]) => within(inner, [...path, key]))]
    : [];
const nodes = within(document);

test("the document has every route that is served, with its summary, its tag and its failure", () => {
  const routes = app.routes.filter(({ method }) => method !== "ALL");
  const served = routes.map(({ method, path }) => nameOf({ method, path: path.slice(7).replace(/:(\w+)/g, "{$1}") }));
  expect(operations.map(nameOf).sort()).toEqual([...new Set(served)].sort());
  const bare = operations.filter(({ summary, tags, responses }) => !summary || !tags?.[0] || !responses.default);
  expect(bare.map(nameOf)).toEqual([]);
});

test("each parameter of a path is described", () => {
  for (const { path, parameters = [] } of operations) {
    const described = parameters.filter((each) => each.in === "path").map(({ name }) => `{${name}}`);
    expect(described, path).toEqual(path.match(/{\w+}/g) ?? []);
  }
});

test("names are snake_case, but for baseball's own codes, and paths are kebab-case", () => {
  const keys = nodes.flatMap(([node]) => Object.keys(node.properties ?? {}));
  const parameters = operations.flatMap(({ parameters = [] }) => parameters.map(({ name }) => name));
  const isCode = (name) => /^([A-Z\d]{1,3}#?|LF_RF|[123-]{3})$/.test(name);
  expect([...new Set([...keys, ...parameters])].filter((name) => !/^[a-z\d_]+$/.test(name) && !isCode(name))).toEqual(
    [],
  );
  expect(operations.filter(({ path }) => !/^(\/([a-z.-]+|{[a-z_]+}))+$/.test(path)).map(nameOf)).toEqual([]);
});

test("no pattern leans on a flag, which JSON Schema cannot carry", () => {
  expect(nodes.map(([{ pattern }]) => pattern).filter((pattern) => /\/[a-z]+$/.test(pattern))).toEqual([]);
});

test("a list gives `next` if and only if it takes `limit` and `cursor`", () => {
  for (const operation of operations) {
    const takes = (name) => operation.parameters?.some((each) => each.name === name) ?? false;
    const gives = !!operation.responses[200]?.content["application/json"]?.schema?.properties?.next;
    expect([takes("limit"), takes("cursor")], nameOf(operation)).toEqual([gives, gives]);
  }
});

test("only an audit entry's details and a league's own tables are free-form", () => {
  const isOpen = ({ additionalProperties: rest }) =>
    rest && !["type", "$ref", "anyOf", "oneOf"].some((key) => rest[key]);
  const open = nodes.filter(([node]) => isOpen(node)).map(([, path]) => path[path.lastIndexOf("properties") + 1]);
  expect([...new Set(open)].sort()).toEqual(["charts", "details"]);
});

test.each(["auto", "manual"])("every frame and record of a game with %s cards is as described", async (resolution) => {
  await storeDemo("demo", { rules: { ...PRESETS.demo, innings: 3, injuries: true, x_checks: "confirmed" } });
  const table = await sitDown({ resolution });
  const die = quickDice(3);
  let n = 0;
  const anyOption = ({ options }) => options[die(n++, options.length) - 1].command;
  await table.playUntil((game) => game.plays >= 2 && !game.pending, anyOption);
  await table.takeBack(1);
  await table.must(table.home, { type: "set_orders", notes: "Bunt" });
  await table.home.say({ type: "chat", text: "Good luck" });
  await table.playUntil((game) => game.plays >= 25, anyOption);
  await ringAlarm(table.id);

  for (const frame of table.home.frames) {
    await checkAgainst({ $ref: "#/components/schemas/ServerMessage" }, frame, `A frame of the type ${frame.type}`);
  }
  expect(new Set(table.home.frames.map(({ type }) => type)).size).toBe(6);
  for (const part of ["", "/log", "/export", "/plays", "/rolls", "/lineups", "/box-score"]) {
    await ok(`/games/${table.id}${part}`, table.home.who);
  }
});
