import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { z } from "zod";
import { deviceName } from "../people/device-name.ts";
import { serviceAddress, webhookAddress } from "../sync/address.ts";
import { ApiError } from "./api-error.ts";
import { ADMIN, call, guest, ok, ORIGIN } from "./call.support.ts";
import { contract } from "./contract.support.ts";
import { pageOf, readCursor } from "./paging.ts";
import { populate } from "./permissions.support.ts";

const { document, operations } = await contract();

const holds = (numRuns, arbitrary, check) =>
  fc.assert(
    fc.asyncProperty(arbitrary, async (value) => void (await check(value))),
    { seed: 7, numRuns, endOnFailure: true },
  );

const ODD = ["", " ", "\0", "%", "'", '"', "\\", "__proto__", "constructor", "-1", "0", "1.5", "1e99", "NaN", "true"];
const text = fc.oneof(
  fc.constantFrom(...ODD, "9007199254740991", "9".repeat(30), "x".repeat(3000), "大谷".repeat(20)),
  fc.string({ unit: "binary" }),
  fc.string(),
);
const junk = fc.oneof(text, fc.jsonValue({ maxDepth: 2 }), fc.constantFrom("\ud800", -1, 2 ** 53, 0.5, [], {}));
const cursorOf = (key) => pageOf([0, 1], 1, () => key).next;
const headerText = fc.string({ unit: fc.integer({ min: 32, max: 126 }).map((code) => String.fromCharCode(code)) });
const spliced = (...parts) =>
  fc.array(fc.oneof(fc.constantFrom(...parts), headerText), { maxLength: 6 }).map((list) => list.join(""));

let world;
beforeAll(async () => (world = await populate()));

describe("whatever a route is sent, it succeeds or names its refusal", () => {
  /** What exists under each name, so that a request gets past its first look-up. */
  let real;
  beforeAll(async () => {
    const { token } = world.callers.admin;
    await ok("/leagues/club/schedule", { method: "PUT", token, body: { weeks: 2 } });
    const { fixtures } = await ok("/leagues/club/schedule");
    const offer = { league_id: "club", team_id: "anvils", seat: "home" };
    const { id: challenge } = await ok("/challenges", { token: world.rival.token, body: offer });
    const [teams, people] = [["owls", "pickers", "keepers"], [(await guest()).user.id]];
    real = {
      ...{ leagues: ["club"], games: [world.live, world.finished.public], users: people },
      ...{ table: ["audit_log"], columns: ["id", "at"] },
      ...{ challenges: [challenge], pairings: [challenge], fixture_id: fixtures.map(({ id }) => id) },
      ...{ league_id: ["club"], user_id: people, opponent_id: people, player_id: world.owls, player: world.owls },
      ...{
        sort: ["name", "avg", "era", "2b"],
        rating: ["4p50"],
        name: ["Larks"],
        color: ["#123456"],
        second_color: ["#654321"],
      },
      ...Object.fromEntries(["", "away_", "home_", "from_", "to_"].map((whose) => [`${whose}team_id`, teams])),
    };
  });

  const mostly = (good, bad) => fc.oneof({ arbitrary: good, weight: 6 }, bad);

  /** Values that fit a schema of the document, with junk here and there. */
  const near = (schema, name, bad = junk, depth = 0) => (depth > 4 ? bad : mostly(fitting(schema, name, depth), bad));

  function fitting(given, name, depth) {
    const schema = given.$ref ? document.components.schemas[given.$ref.split("/").at(-1)] : given;
    const inner = (each, key = name) => near(each, key, junk, depth + 1);
    const choices = schema.oneOf ?? schema.anyOf;
    if (choices) return fc.oneof(...choices.map((each) => fitting(each, name, depth)));
    if (schema.enum) return fc.constantFrom(...schema.enum);
    if (name === "cursor")
      return fc.oneof(junk, fc.array(fc.oneof(fc.maxSafeInteger(), text), { maxLength: 4 })).map(cursorOf);
    const { minimum = -(2 ** 53 - 1), maximum = 2 ** 53 - 1, properties = {}, required = [] } = schema;
    switch ([schema.type].flat()[0]) {
      case "object": {
        const fields = Object.entries(properties).map(([key, each]) => [key, inner(each, key)]);
        return fc.record(Object.fromEntries(fields), { requiredKeys: required });
      }
      case "array":
        return fc.array(inner(schema.items || {}), {
          minLength: Math.min(schema.minItems ?? 0, 9),
          maxLength: 9,
          size: "xsmall",
        });
      case "integer":
      case "number":
        return fc.constantFrom(minimum, maximum, Math.max(minimum, 1));
      case "boolean":
        return fc.boolean();
      default:
        return real[name] ? fc.constantFrom(...real[name]) : text;
    }
  }

  function requestsTo({ path, parameters = [], requestBody }) {
    const values = (where) => {
      const listed = parameters.filter((each) => each.in === where);
      const kindOf = (name) => (name === "id" ? /(\w+)\/{id}/.exec(path)[1] : name);
      const fields = listed.map(({ name, schema }) => [name, near(schema, kindOf(name), text)]);
      const requiredKeys = listed.filter((each) => each.required).map(({ name }) => name);
      return fc.record(Object.fromEntries(fields), { requiredKeys });
    };
    const schema = requestBody?.content["application/json"]?.schema;
    const json = schema && near(schema, "").map((value) => JSON.stringify(value));
    const body = requestBody ? mostly(json ?? text, text) : fc.constant(undefined);
    return fc.record({ path: values("path"), query: values("query"), body });
  }

  // A segment of dots would be resolved before it is sent, to another route.
  const segment = (value) => encodeURIComponent(value).replace(/^\.*$/, "$&-");
  // Reading comes first, while the games are still whole.
  const takesInput = operations
    .filter(({ parameters, requestBody }) => parameters?.length || requestBody)
    .sort((a, b) => Number(b.method === "GET") - Number(a.method === "GET"));

  test.each(takesInput.map((each) => [each.method, each.path, each]))("%s %s", (method, pattern, operation) =>
    holds(25, requestsTo(operation), async ({ path, query, body }) => {
      const address = `${pattern.replace(/{(\w+)}/g, (_, name) => segment(path[name]))}?${new URLSearchParams(query)}`;
      const token = /^\/admin\/(backup|restore)/.test(pattern) ? ADMIN : world.callers.admin.token;
      const { status, body: reply } = await call(address, { method, body, token });
      if (reply.error?.code !== "not_configured") expect(status, reply.error?.message).toBeLessThan(500);
      if (status >= 400) expect(reply.error.message).toMatch(/\w/);
      expect(reply.code).not.toBe("internal_error");
    }),
  );
});

describe("whatever a header holds", () => {
  const whoIs = (headers) => call("/auth/me", { headers });

  test("a cookie that is not a whole token makes a stranger", () => {
    const { token } = world.callers.guest;
    return holds(100, spliced("dugout=", "; ", '"', "%", "%ff", token.slice(0, -1)), async (cookie) => {
      fc.pre(!cookie.includes(token));
      expect(await whoIs({ cookie })).toMatchObject({ status: 200, body: { user: null } });
    });
  });

  test("a bearer token that is not one is refused, and any other scheme makes a stranger", () =>
    holds(
      100,
      fc.tuple(fc.constantFrom("Bearer ", "bearer  ", "Basic ", ""), spliced("dugout_", " ")),
      async (parts) => {
        const authorization = parts.join("");
        const expected = /^ *bearer +\S/i.test(authorization) ? { error: { code: "invalid_token" } } : { user: null };
        expect((await whoIs({ authorization })).body).toMatchObject(expected);
      },
    ));

  test("a guest signs in, whatever his address and his browser are called", () =>
    holds(
      60,
      fc.tuple(fc.oneof(fc.ipV4(), fc.ipV6(), spliced("::", ":", "ffff", ".")), headerText),
      async ([address, agent]) => {
        const headers = { "cf-connecting-ip": address, "user-agent": agent };
        expect((await call("/auth/guest", { body: { name: "Casey" }, headers })).status).toBe(200);
      },
    ));

  test("a device's name is made of our own words", () =>
    holds(300, spliced("Edg", "Safari", "Chrome", "iPhone", "Linux", "<script>"), (agent) => {
      expect(deviceName(agent)).toMatch(/^(A program|((Edge|Safari|Chrome)( on |$))?(iPhone|Linux)?)$/);
    }));

  test("a Discord sign-in comes back to a path of this site", () =>
    holds(100, spliced("/", "//", "\\", "/.", "blob:", ORIGIN, "@", "other.test", "%2f"), async (path) => {
      const headers = { cookie: `dugout_attempt=${encodeURIComponent(`state ${path}`)}` };
      const reply = await call("/auth/discord/callback?state=state", { headers });
      expect(new URL(reply.headers.get("location"), ORIGIN).searchParams.get("next")).toMatch(/^\/(?![/\\])/);
    }));
});

test("a cursor carries any sort key in a query's own letters, and any other text is refused by name", () =>
  holds(300, fc.tuple(fc.array(fc.oneof(text, fc.integer()), { maxLength: 4 }), text), ([key, other]) => {
    expect(cursorOf(key)).toMatch(/^[\w-]+$/);
    expect(readCursor(cursorOf(key), z.unknown())).toEqual(key);
    if (other) expect(() => readCursor(other, z.array(z.string()).min(1))).toThrow("The cursor must be");
  }));

test("a list takes back its cursor after the longest key that it can hold", async () => {
  const { token } = world.callers.admin;
  for (const id of ["east", "west"]) await ok("/admin/leagues", { token, body: { id, name: "大".repeat(80) } });
  const seen = [];
  for (let cursor = ""; cursor !== null;) {
    const page = await ok(`/admin/leagues?limit=1&cursor=${cursor}`, { token });
    seen.push(...page.leagues.map(({ id }) => id));
    cursor = page.next;
  }
  expect(seen).toEqual((await ok("/admin/leagues", { token })).leagues.map(({ id }) => id));
  expect(seen).toEqual(expect.arrayContaining(["east", "west"]));
});

test("an address for a service or a webhook is https with no password, or is refused without being quoted", () => {
  const scheme = fc.constantFrom("https://", "https://", "http://", "HTTPS:", "ftp://", "");
  const rest = spliced("league.test", "/", "/api/webhooks/1/secret", "a:secret@", ":8443", "?", "#");
  return holds(500, fc.tuple(scheme, rest, fc.constantFrom(serviceAddress, webhookAddress)), ([start, end, read]) => {
    let address;
    try {
      address = read(start + end, new URL(ORIGIN));
    } catch (error) {
      expect(error).toBeInstanceOf(ApiError);
      return expect([error.status, error.message]).toEqual([400, expect.not.stringContaining("secret")]);
    }
    expect(new URL(address)).toMatchObject({ protocol: "https:", username: "", password: "" });
  });
});
