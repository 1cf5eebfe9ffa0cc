import { expect, test } from "vitest";
import { api, guest, newGame, playOn } from "./harness/api.support.ts";
import { phone, screenshot, visit } from "./harness/browser.support.ts";
import { command, gameOpened, tap, unique, wake } from "./lobby.support.ts";

test("an open challenge shows its title as text in the lobby, and taking it brings both managers to the game", async () => {
  const title = unique("<i>Lunch</i>?");
  const [ada, bo] = [await phone(await guest("Ada")), await phone()];
  await visit(bo, "/");
  await visit(ada, "/");
  await tap(ada, "New challenge", "link");
  await ada.getByLabel("Title").fill(title);
  await tap(ada, "Post the challenge");
  await ada.getByText("Waiting for an opponent").waitFor();
  await screenshot(ada, "challenge-waiting");

  await wake(bo);
  await tap(bo, title, "link");
  await tap(bo, "Accept and play");
  const id = await gameOpened(bo);
  await wake(ada);
  expect(await gameOpened(ada)).toBe(id);
});

test("a challenge to a named manager reaches him, and his refusal comes back with its reason", async () => {
  const name = unique("Bo");
  const [ada, bo] = [await phone(await guest("Ada")), await phone(await guest(name))];
  await visit(ada, "/games/new?with=challenge");
  await ada.getByLabel("For one manager").fill(name.toLowerCase());
  await tap(ada, name);
  await tap(ada, "Post the challenge");
  await ada.getByText(`Waiting for ${name}`).waitFor();

  await visit(bo, "/");
  await tap(bo, "Ada challenges you", "link");
  await tap(bo, "Decline");
  await bo.waitForURL("/");
  await wake(ada);
  await ada.getByText(`${name} declined it.`).waitFor();
});

test("quick pairing brings two strangers to one game", async () => {
  const [first, second] = [await phone(), await phone()];
  for (const page of [first, second]) await visit(page, "/games/new?with=quick");
  await tap(first, "Find an opponent");
  await first.getByText("Waiting for an opponent").waitFor();
  await tap(second, "Find an opponent");
  expect(await gameOpened(first)).toBe(await gameOpened(second));
});

test("my games start with those that wait for me, and others see the public ones live", async () => {
  const name = unique("Ada");
  const [ada, bo] = [await guest(name), await guest("Bo")];
  const [mine, hidden] = [await newGame({ home: ada }), await newGame({ home: ada, visibility: "private" })];
  for (const { id } of [mine, hidden]) await playOn(id, [ada], (game) => game.status === "active");
  const theirs = await newGame({ home: ada, away: bo });
  const { prompt } = await api(`/games/${theirs.id}`, ada);
  await api(`/games/${theirs.id}/commands`, {
    ...ada,
    body: { id: "lineup", prompt: prompt.id, command: prompt.suggested },
  });
  const states = async () => (await api("/lobby", ada)).my_games.map((game) => `${game.status} ${game.waiting_on}`);
  await expect.poll(states).toEqual(["active home", "active home", "pending away"]);

  const page = await phone(ada);
  await visit(page, "/");
  const tiles = page.getByRole("region", { name: "My games" }).getByRole("link");
  expect((await tiles.allInnerTexts()).map((text) => text.includes("Your turn"))).toEqual([true, true, false]);
  expect(await page.title()).toBe("Your turn (2) · Dugout");

  const stranger = await phone();
  await visit(stranger, "/");
  await stranger.getByRole("region", { name: "Live games" }).getByRole("link", { name }).tap();
  expect(await gameOpened(stranger)).toBe(mine.id);

  await page.context().setOffline(true);
  await wake(page);
  await page.getByText("The connection is lost").waitFor();
  await page.context().setOffline(false);
  await page.getByText("The connection is lost").waitFor({ state: "detached" });
});

test("a rematch that one manager offers and the other accepts opens for both", async () => {
  const [ada, bo] = [await guest("Ada"), await guest("Bo")];
  const { id } = await newGame({ home: ada, away: bo });
  await playOn(id, [ada, bo], (game) => game.status === "active");
  await command(bo, id, { type: "resign" });
  const [hers, his] = [await phone(ada), await phone(bo)];
  await visit(hers, `/games/${id}`);
  await tap(hers, /^Rematch/);
  await hers.getByRole("button", { name: "Withdraw rematch offer" }).waitFor();
  await visit(his, `/games/${id}`);
  await tap(his, "Accept the rematch");

  await his.waitForURL((url) => !url.pathname.includes(id));
  await wake(hers);
  await hers.waitForURL(his.url());
  expect((await api(`/games/${await gameOpened(hers)}`, ada)).seat).toBe("away");
});
