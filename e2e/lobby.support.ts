import { api } from "./harness/api.support.ts";

/** Waits for the page of a game, and gives its id. */
export async function gameOpened(page) {
  await page.waitForURL(/\/games\/(?!new)[^/?]+$/, { waitUntil: "commit" });
  return new URL(page.url()).pathname.split("/")[2];
}

export const tap = (page, name, role = "button") => page.getByRole(role, { name }).tap();

/** A name that no other test on the shared server has. */
export const unique = (name) => `${name} ${crypto.randomUUID().slice(0, 6)}`;

export const command = ({ token }, id, command) =>
  api(`/games/${id}/commands`, { token, body: { id: crypto.randomUUID(), command } });

/** What a phone does when it wakes: pages that poll look again at once. */
export const wake = (page) => page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
