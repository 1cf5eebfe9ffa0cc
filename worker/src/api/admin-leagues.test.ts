import { STANDARD_CHARTS } from "@dugout/shared/charts/charts";
import { PRESETS } from "@dugout/shared/league/rules";
import { env } from "cloudflare:workers";
import { describe, expect, test, vi } from "vitest";
import { commissioner } from "../people/people.support.ts";
import { serviceAddress, webhookAddress } from "../sync/address.ts";
import { admin, connectedLeague, syncedLeague } from "../sync/connected.support.ts";
import { FAULTS } from "../sync/stand-ins/stand-in.support.ts";
import { ADMIN, call, guest, ok, ORIGIN } from "./call.support.ts";

const refusal = async (path, body, method?) => (await call(`/admin${path}`, { token: ADMIN, body, method })).body.error;

test("a league is made from a preset, changed option by option, and each change is in the audit log", async () => {
  const made = await admin("/leagues", { name: "Liga Peña!", preset: "sba", rules: { innings: 7 } });
  expect(made).toMatchObject({
    id: "liga-pena",
    rules: { ...PRESETS.sba, innings: 7 },
    charts: "standard",
    service: null,
  });
  expect(await refusal("/leagues", { name: "Liga Pena" })).toMatchObject({ code: "league_exists", field: "name" });
  expect(await refusal("/leagues/liga-pena", { rules: { inings: 5 } }, "PATCH")).toMatchObject({
    message: expect.stringContaining("inings"),
  });
  expect(await refusal("/leagues/liga-pena", { color: "red" }, "PATCH")).toMatchObject({ field: "color" });

  const changed = await admin(
    "/leagues/liga-pena",
    { name: "Liga Peña!", color: "#112233", rules: { dh: false } },
    "PATCH",
  );
  expect(changed.rules).toEqual({ ...PRESETS.sba, innings: 7, dh: false });
  const first = await admin("/audit?league_id=liga-pena&limit=1");
  expect(first.entries).toMatchObject([{ action: "league_changed", user_name: "Admin" }]);
  expect(first.entries[0].details).toEqual({ color: "#112233", dh: false });
  expect(await admin(`/audit?league_id=liga-pena&cursor=${first.next}`)).toMatchObject({
    entries: [{ action: "league_created" }],
    next: null,
  });
  expect((await admin("/leagues/liga-pena", { preset: "pd" }, "PATCH")).rules).toEqual(PRESETS.pd);
});

test("a change and its audit entry are saved together or not at all", async () => {
  const { id } = await admin("/leagues", { name: "Atomic" });
  await env.DB.exec("create trigger no_audit before insert on audit_log begin select raise(abort, 'full'); end");
  expect((await refusal(`/leagues/${id}`, { name: "Half saved" }, "PATCH")).code).toBe("internal_error");
  await env.DB.exec("drop trigger no_audit");
  expect((await admin(`/leagues/${id}`)).name).toBe("Atomic");
});

test("uploaded charts lie over the standard ones, and a broken cell is named and changes nothing", async () => {
  const { id } = await admin("/leagues", { name: "Charted" });
  const put = (charts) => [`/leagues/${id}/charts`, { charts }, "PUT"];
  expect((await admin(...put("alternate"))).charts).toBe("alternate");

  const infield = structuredClone(STANDARD_CHARTS.range.infield);
  infield[3][1] = "G9";
  expect(await refusal(...put({ range: { infield } }))).toMatchObject({
    code: "invalid_charts",
    field: "range.infield[3][1]",
  });
  expect((await admin(`/leagues/${id}`)).charts).toBe("alternate");

  infield[3][1] = "G1";
  expect((await admin(...put({ range: { infield } }))).charts).toBe("uploaded");
  const { charts } = await admin(`/leagues/${id}/charts`);
  expect(charts).toEqual({ ...STANDARD_CHARTS, range: { ...STANDARD_CHARTS.range, infield } });
  expect((await admin(...put(charts))).charts).toBe("uploaded");
});

describe("a service's address", () => {
  const [deployed, local] = [new URL(ORIGIN), new URL("http://127.0.0.1:8788")];

  test.each([
    ["sba.test", local, "beginning with https://"],
    ["http://sba.test", local, "must begin with https://"],
    ["http://127.0.0.1.sba.test", local, "must begin with https://"],
    ["http://localhost:9", deployed, "only when Dugout runs on your own machine"],
    ["https://127.0.0.1:9", deployed, "only when Dugout runs on your own machine"],
    ["https://me:secret@sba.test", deployed, "user name or a password"],
    ["https://sba.test/?token=secret", deployed, "The token has a field of its own"],
  ])("cannot be %s", (address, site, reason) => expect(() => serviceAddress(address, site)).toThrow(reason));

  test("is https, or loopback when run locally, and a webhook's must look like one", () => {
    expect(serviceAddress("https://sba.test/api/v3/", deployed)).toBe("https://sba.test/api/v3");
    expect(serviceAddress("http://localhost:9", local)).toBe("http://localhost:9");
    expect(() => webhookAddress("https://chat.test/channels/1/2", deployed)).toThrow("Copy Webhook URL");
  });

  test("may end in its API's prefix, and cannot change without its token", async () => {
    const league = await connectedLeague();
    const { url } = (await admin(`/leagues/${league.id}`)).service;
    const put = (body) => [`/leagues/${league.id}/service`, { kind: "sba", sync_every_hours: null, ...body }, "PUT"];
    expect(await refusal(...put({ url: `${url}/api/v3` }))).toMatchObject({ field: "token" });
    await admin(...put({ url: `${url}/api/v3/`, token: league.service.token }));
    await admin(...put({ url: `${url}/api/v3` }));
    expect((await league.sync()).state).toBe("succeeded");
  });
});

test("no reply and no log holds a service's token or a webhook's address", async () => {
  const logs = ["log", "warn", "error"].map((level) => vi.spyOn(console, level));
  const league = await syncedLeague();
  const discord = await league.addWebhook();
  await admin(`/leagues/${league.id}/webhook/test`, {});
  expect(discord.messages[0].content).toContain("Dugout will post the results");
  discord.fail(/./, () => Promise.reject(new Error("Cannot reach /api/webhooks/1/webhook-secret")));
  league.service.fail(/./, FAULTS.blocked);
  await env.DB.exec("create trigger locked before insert on league_services begin select raise(abort, 'locked'); end");

  const said = [await refusal(`/leagues/${league.id}/webhook/test`, {}), await league.sync()];
  said.push(
    await refusal(
      `/leagues/${league.id}/service`,
      { kind: "pd", url: "https://pd.test", token: "new-secret-token" },
      "PUT",
    ),
  );
  said.push(
    await refusal(`/leagues/${league.id}/webhook`, { url: "http://chat.test/webhooks/1/webhook-secret" }, "PUT"),
  );
  await env.DB.exec("drop trigger locked");
  for (const path of ["/leagues", `/leagues/${league.id}`, `/leagues/${league.id}/file`, "/audit", "/sync-runs"])
    said.push(await admin(path));
  for (const path of ["/leagues", `/leagues/${league.id}`]) said.push(await ok(path));
  const logged = logs.flatMap((spy) => spy.mock.calls);
  expect(logged.length).toBeGreaterThanOrEqual(3);
  expect(JSON.stringify([said, logged])).not.toMatch(/secret/);
  vi.restoreAllMocks();
});

test("a commissioner's lists hold his own league alone, and he cannot leave it without one", async () => {
  const [own, other] = [await syncedLeague(), await syncedLeague()];
  const { token } = await commissioner(own.id);
  const leaguesIn = async (path, key) => [
    ...new Set((await ok(`/admin/${path}`, { token }))[key].map((row) => row.league_id ?? row.id)),
  ];
  for (const [path, key] of [
    ["leagues", "leagues"],
    ["sync-runs", "runs"],
    ["audit", "entries"],
  ]) {
    expect(await leaguesIn(path, key)).toEqual([own.id]);
  }
  expect((await call(`/admin/audit?league_id=${other.id}`, { token })).status).toBe(403);
  expect(
    (await call(`/admin/leagues/${own.id}/commissioners`, { token, method: "PUT", body: { people: [] } })).status,
  ).toBe(409);
});

test("a team has at most two managers, who exist or have a Discord id with all its digits", async () => {
  const league = await syncedLeague();
  const put = (...people) => [`/leagues/${league.id}/teams/1/managers`, { people }, "PUT"];
  const { user } = await guest("Connie");
  expect((await refusal(...put({ discord_id: "1" }, { discord_id: "2" }, { discord_id: "3" }))).message).toBe(
    "A team has one or two managers.",
  );
  expect((await refusal(...put({ discord_id: 2 ** 60 }))).message).toContain("written as a string");
  expect((await refusal(...put({ user_id: "nobody" }))).code).toBe("not_found");
  expect((await admin(...put({ user_id: user.id }, { user_id: user.id }))).people).toMatchObject([{ name: "Connie" }]);
  await admin(...put());
  expect((await ok(`/leagues/${league.id}/teams`)).teams.find(({ id }) => id === "1").owned).toBe(false);
});

test("an admin can make another, and take it back", async () => {
  const { token, user } = await guest("100% _Casey_");
  expect((await admin(`/users?q=${encodeURIComponent("% _cas")}`)).people).toMatchObject([{ id: user.id }]);
  await admin(`/users/${user.id}`, { is_admin: true }, "PATCH");
  expect((await ok("/admin/users", { token })).people).toMatchObject([{ id: user.id, is_admin: true }]);
  await admin(`/users/${user.id}`, { is_admin: false }, "PATCH");
  expect((await call("/admin/users", { token })).status).toBe(403);
});
