import { expect, test } from "vitest";
import { openApiBreaks, schemaBreaks } from "./breaks.support.ts";

const [text, count] = [{ type: "string" }, { type: "integer" }];
const object = (properties, required = Object.keys(properties)) => ({ type: "object", properties, required });
const tagged = (type, rest = {}) => object({ type: { const: type }, ...rest });
const list = (items) => ({ type: "array", items });

test.each([
  ["request", object({ a: text }), object({ a: text, b: text }, []), []],
  ["request", { enum: ["L", "R"] }, text, []],
  ["request", { ...count, maximum: 9 }, { type: ["number", "null"], maximum: 10 }, []],
  ["request", object({ a: text }), object({}), [".a is gone"]],
  ["request", object({ a: text }, []), object({ a: text }), [".a is now required"]],
  ["request", text, { ...text, maxLength: 40 }, [" has a tighter maxLength"]],
  ["request", text, { enum: ["L"] }, [" lost string"]],
  ["request", { enum: ["L", "R"] }, { enum: ["L"] }, [' lost "R"']],
  ["request", { oneOf: [tagged("roll"), tagged("bunt")] }, tagged("roll"), [" lost bunt"]],
  ["reply", object({ a: text }), object({ a: text, b: count }), []],
  ["reply", tagged("ack"), { anyOf: [tagged("ack"), tagged("chat")] }, []],
  ["reply", {}, object({ a: text }), []],
  ["reply", object({ a: text }), object({ a: text }, []), [".a may now be left out"]],
  ["reply", list(object({ a: text })), list(object({ a: { type: ["string", "null"] } })), ["[].a may now be null"]],
  [
    "reply",
    tagged("ack", { seq: count }),
    tagged("ack", { seq: text }),
    ["[ack].seq lost integer", "[ack].seq may now be string"],
  ],
])("a %s that was %j and is %j", (direction, before, after, expected) => {
  expect(schemaBreaks(direction, before, after)).toEqual(expected);
});

test("a route is held to its parameters, and through references to its reply", () => {
  const api = (parameters, Game) => {
    const content = { "application/json": { schema: { $ref: "#/components/schemas/Game" } } };
    const paths = { "/games": { get: { parameters, responses: { 200: { content } } } } };
    return { paths, components: { schemas: { Game } } };
  };
  const next = { $ref: "#/components/schemas/Game" };
  const before = api([{ name: "limit", schema: count }], object({ id: text, next }));
  expect(openApiBreaks(before, before)).toEqual([]);
  expect(openApiBreaks(before, { paths: {} })).toEqual(["GET /games is gone"]);
  expect(openApiBreaks(before, api([], object({ next })))).toEqual([
    "GET /games request.limit is gone",
    "GET /games reply.200.application/json.id is gone",
  ]);
});
