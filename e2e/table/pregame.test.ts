import { expect, test } from "vitest";
import { api, guest, newGame } from "../harness/api.support.ts";
import { audit } from "../harness/audit.support.ts";
import { screenshot, SMALL_PHONE } from "../harness/browser.support.ts";
import { button, fromMenu, sit, syncOf } from "./table.support.ts";

const rows = (page) => page.getByRole("list", { name: "Batting order" }).getByRole("listitem");
const order = (page) => rows(page).locator(".name b").allTextContents();
const number = (page, slot) => page.getByRole("button", { name: new RegExp(`^${slot}: `) });

test("the invite link shows until the seat is taken, and the game can be cancelled", async () => {
  const [hollis, avery] = await Promise.all([guest("Hollis"), guest("Avery")]);
  const { id, invite_code } = await newGame({ home: hollis, opponent: "human" });
  const [home, stands] = await Promise.all([sit(id, hollis, { viewport: SMALL_PHONE }), sit(id)]);
  expect(await home.getByLabel("Invite link").inputValue()).toContain(`/games/${id}/join?code=${invite_code}`);
  await stands.getByText("Waiting for a second manager").waitFor();
  expect(await stands.content()).not.toContain(invite_code);
  await screenshot(home, "table-invite");
  expect(await audit(home)).toEqual([]);

  await api(`/games/${id}/join`, { token: avery.token, body: { invite_code } });
  await home.getByLabel("Invite link").waitFor({ state: "detached" });
  await fromMenu(home, "Cancel");
  await home.getByLabel("Reason").fill("Rain");
  await button(home, "Cancel the game").tap();
  await stands.getByRole("region", { name: "Result" }).getByText("Rain").waitFor();
});

test("a lineup is set by drag and by tap, saved against each hand, and proposed again in the next game", async () => {
  const hollis = await guest("Hollis");
  const first = await sit((await newGame({ home: hollis })).id, hollis);
  await rows(first).first().waitFor();
  const [a, b, c, d, e, ...rest] = await order(first);

  await number(first, 1).dragTo(number(first, 3));
  await expect.poll(() => order(first)).toEqual([b, c, a, d, e, ...rest]);
  await number(first, 4).tap();
  await number(first, 5).tap();
  expect(await order(first)).toEqual([b, c, a, e, d, ...rest]);
  await button(first, "Save against LHP").tap();
  await first.getByText("Saved as your lineup against LHP").waitFor();
  const against = { L: await order(first) };

  await rows(first).first().locator(".name").tap();
  await screenshot(first, "table-lineup");
  await first
    .getByRole("group", { name: `In place of ${b}` })
    .getByRole("button")
    .first()
    .tap();
  await button(first, "Save against RHP").tap();
  await first.getByText("Saved as your lineup against RHP").waitFor();
  against.R = await order(first);
  expect(against.R).not.toContain(b);

  const { id } = await newGame({ home: hollis });
  const next = await sit(id, hollis);
  const { teams } = (await syncOf(id)).game.setup;
  const { throws } = teams.away.players.find((player) => player.id === teams.away.starter);
  await next.getByText(`This is your lineup against ${throws}HP`).waitFor();
  expect(await order(next)).toEqual(against[throws]);

  const other = throws === "L" ? "R" : "L";
  await button(next, `Load against ${other}HP`).tap();
  await button(next, "Hand in the lineup").tap();
  await next.getByRole("img", { name: /^The field/ }).waitFor();
  const { slots } = (await syncOf(id)).game.clubs.home;
  expect(slots.map(({ player }) => teams.home.players.find((man) => man.id === player).name)).toEqual(against[other]);
});
