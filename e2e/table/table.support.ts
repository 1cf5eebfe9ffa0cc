import { expect } from "vitest";
import { demoLeague } from "../../shared/src/league/demo.ts";
import { api, guest, newGame, playOn } from "../harness/api.support.ts";
import { phone, visit } from "../harness/browser.support.ts";
import { ADMIN } from "../harness/server.support.ts";

export const live = (page) => page.locator("[data-line=open]").waitFor();
export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const padKey = (page, outcome) => page.getByRole("button", { name: `(${outcome})` });
export const mainButton = (page) => page.locator("[data-main]");
export const sheet = (page) => page.getByRole("dialog");
export const asked = (page, kind) => page.locator(`[data-prompt=${kind}]`).waitFor();
export const showing = (page, situation) => page.locator(`[data-situation="${situation}"]`).waitFor();
export const seqOf = async (page) => Number(await page.locator("[data-seq]").getAttribute("data-seq"));
export const syncOf = (id, who?) => api(`/games/${id}`, { token: who?.token });
export const eventsOf = async (id, type) => (await api(`/games/${id}/log`)).events.filter((each) => each.type === type);

/** The game's page, live, on a phone of its own. The computer's plays are not paced. `prepare` runs before it loads. */
export async function sit(id, who?, { prepare, ...options } = {}) {
  const page = await phone(who, options);
  await page.addInitScript(() => (localStorage["dugout.table"] ??= JSON.stringify({ dwell_ms: 0 })));
  await prepare?.(page);
  await visit(page, `/games/${id}`);
  await live(page);
  return page;
}

/** Sends a command over HTTP, naming the sender's prompt if he has one, and expects it to be applied. */
export async function act(id, who, command?) {
  const { prompt } = await syncOf(id, who);
  const body = { id: crypto.randomUUID(), prompt: prompt?.id, command: command ?? prompt.suggested };
  const reply = await api(`/games/${id}/commands`, { token: who.token, body });
  expect(reply).toMatchObject({ type: "ack" });
  return reply;
}

/** Two guests, and their game at the point where the away side may swing. */
export async function started(settings = {}, names = ["Hollis", "Avery"]) {
  const [home, away] = await Promise.all(names.map((name) => guest(name)));
  const { id } = await newGame({ home, away, ...settings });
  await playOn(id, [home, away], (game) => game.status === "active" && !game.time);
  return { id, home, away };
}

/** In a manual game's top half: records a hit with the bases empty, and has the defence play back and hold nobody. */
export async function reach({ id, home, away }, base) {
  const result = ["single", "double", "triple"][base - 1];
  await act(id, away, { type: "record_play", result, moves: [{ from: 0, to: base, out: false }] });
  if ((await syncOf(id, home)).prompt) await act(id, home, { type: "submit_defensive_decision", hold_runners: [] });
}

export const HOME_RUN = { type: "record_play", result: "homerun", moves: [{ from: 0, to: 4, out: false }] };
export const STRIKEOUT = { type: "record_play", result: "strikeout", moves: [{ from: 0, to: 1, out: true }] };

/** Loads two demo clubs as a league with no loose balls, weak power or pitchers' injuries, so that an entry plays as given. */
export async function smallLeague({ rules, player = (same) => same, ...rest } = {}) {
  const demo = demoLeague();
  const teams = demo.teams.slice(0, 2);
  const players = demo.players
    .filter(({ id }) => teams.some(({ roster }) => roster.some((spot) => spot.player === id)))
    .map((man) => ({ ...man, wild_pitch: 0, weak_power: [], pitcher_injury: 0 }))
    .map((man) => ({ ...man, fielding: { ...man.fielding, C: { ...man.fielding?.C, pb: 0 } } }))
    .map(player);
  const id = `table-${crypto.randomUUID().slice(0, 8)}`;
  const file = { ...demo, name: "Sandlot", teams, players, rules: { ...demo.rules, ...rules }, ...rest };
  await api(`/admin/leagues/${id}/file`, { method: "PUT", token: ADMIN, body: file });
  return id;
}

export async function fromMenu(page, entry) {
  await button(page, "Menu").click();
  await button(sheet(page), entry).click();
}

/** Puts the test between the page and the room. `cut` drops frames both ways without closing anything. */
export function wiretap() {
  const line = { cut: false, dropsReplies: false, sockets: 0, sent: [], prepare };
  function prepare(page) {
    return page.routeWebSocket(/\/socket/, (near) => {
      line.sockets++;
      if (line.cut) return near.close();
      const far = near.connectToServer();
      near.onMessage((frame) => {
        line.sent.push(frame);
        if (!line.cut) far.send(frame);
      });
      far.onMessage((frame) => line.cut || line.dropsReplies || near.send(frame));
    });
  }
  return line;
}
