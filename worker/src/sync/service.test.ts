import { env } from "cloudflare:workers";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { DiscordApp, SignInError } from "../discord/oauth.ts";
import { postToLeague } from "../discord/webhook.ts";
import { HOUR } from "../durations.ts";
import { rows } from "./connected.support.ts";
import { ServiceError } from "./service-error.ts";
import { Service } from "./service.ts";
import { DISCORD_CLIENT } from "./stand-ins/discord.support.ts";

afterEach(() => vi.unstubAllGlobals());

const TOKEN = 'se/cr"et-token';
const quoted = JSON.stringify({ detail: `Bearer ${TOKEN}` });

const reply = fc.record({
  status: fc.constantFrom(200, 302, 307, 400, 401, 403, 404, 422, 429, 500),
  headers: fc.record(
    {
      "retry-after": fc.stringMatching(/^[\d.e-]{1,20}$/),
      location: fc.constantFrom("/moved", "https://other.test", "http://"),
    },
    { requiredKeys: [] },
  ),
  body: fc.oneof(
    fc.json({ maxDepth: 2 }),
    fc.uint8Array(),
    fc.constantFrom(quoted, quoted.replace("/", "\\/"), quoted.replace("s", "\\u0073"), `[${TOKEN}`, ""),
    fc.double().map((retry_after) => JSON.stringify({ retry_after })),
    fc.record({ access_token: fc.string(), id: fc.jsonValue({ maxDepth: 1 }) }).map((each) => JSON.stringify(each)),
  ),
});

/** Runs `check` while every request gets the same made-up reply. It is given the addresses that were asked. */
const whateverIsAnswered = (numRuns, check) =>
  fc.assert(
    fc.asyncProperty(reply, async ({ body, ...init }) => {
      const asked = [];
      vi.stubGlobal("fetch", async (url) => (asked.push(`${url}`), new Response(body, init)));
      await check(asked);
    }),
    { seed: 6, numRuns },
  );

test("a service's reply is JSON or a named failure, and the token is neither quoted nor sent elsewhere", () =>
  whateverIsAnswered(500, async (asked) => {
    await new Service({ kind: "sba", url: "https://sba.test", token: TOKEN }).get("teams").catch((error) => {
      expect(error).toBeInstanceOf(ServiceError);
      expect(error.message).not.toContain("et-token");
    });
    expect(asked.length).toBeLessThanOrEqual(2);
    for (const url of asked) expect(url).toMatch(/^https:\/\/sba\.test\//);
  }));

test("Discord's reply to a sign-in gives a person or a named problem", () =>
  whateverIsAnswered(300, () =>
    new DiscordApp({ ...DISCORD_CLIENT, DISCORD_URL: "https://discord.test" }, "https://dugout.test")
      .personFor("code")
      .then(
        (person) => expect(person.discord_id).toMatch(/^\d+$/),
        (error) => expect(error).toBeInstanceOf(SignInError),
      ),
  ));

test("Discord's reply to a post never silences the channel for more than an hour", async () => {
  const post = async () => {
    await rows("replace into league_webhooks (league_id, url, site) values ('club', 'https://discord.test/1', '')");
    return postToLeague(env, "club", "Final");
  };
  await whateverIsAnswered(100, async () =>
    expect((await post()).retry_at ?? 0).toBeLessThanOrEqual(Date.now() + HOUR),
  );
  vi.stubGlobal("fetch", async () => Response.json({ retry_after: 1e300 }, { status: 429 }));
  expect((await post()).retry_at).toBeLessThanOrEqual(Date.now() + HOUR);
});
