import { createECDH, randomBytes } from "node:crypto";
import { expect, test } from "vitest";
import { api, guest, url } from "./harness/api.support.ts";
import { audit } from "./harness/audit.support.ts";
import { phone, screenshot, visit } from "./harness/browser.support.ts";

async function withServiceWorker(who?, path = "/guide") {
  const page = await phone(who, { serviceWorkers: "allow" });
  await visit(page, path);
  await page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");
  return page;
}

test("the manifest has what installing needs, and its icons are the sizes that it says", async () => {
  const page = await phone();
  await visit(page, "/guide");
  const { errors, data } = await (await page.context().newCDPSession(page)).send("Page.getAppManifest");
  const manifest = JSON.parse(data);
  expect(errors).toEqual([]);
  expect(manifest).toMatchObject({ name: "Dugout", start_url: "/", display: "standalone" });
  expect(manifest.icons.map((icon) => icon.sizes)).toEqual(expect.arrayContaining(["192x192", "512x512"]));
  for (const { src, sizes } of manifest.icons) {
    const png = Buffer.from(await (await fetch(url + src)).arrayBuffer());
    expect(`${png.readUInt32BE(16)}x${png.readUInt32BE(20)}`).toBe(sizes);
  }
});

test("without a network any page gives the offline page, which leads back to it", async () => {
  const page = await withServiceWorker();
  await page.context().setOffline(true);
  await page.goto("/games/new");
  await page.getByRole("heading", { name: "You are offline" }).waitFor();
  await screenshot(page, "offline");
  expect(await audit(page)).toEqual([]);

  await page.context().setOffline(false);
  await page.getByRole("link", { name: "Try again" }).tap();
  await page.getByRole("heading", { name: "Play the computer" }).waitFor();
});

test("a manager turns notifications on and off, and a push is shown as plain text", async () => {
  const ada = await guest("Ada");
  const page = await phone(ada, { serviceWorkers: "allow" });
  const keys = {
    p256dh: createECDH("prime256v1").generateKeys("base64url"),
    auth: randomBytes(16).toString("base64url"),
  };
  // The browser's push service is an outside one. Ada has no game, so the server never posts to this address.
  await page.addInitScript(
    (subscription) => {
      Object.defineProperty(Notification, "permission", { value: "default" });
      Notification.requestPermission = async () => "granted";
      PushManager.prototype.getSubscription = async () => null;
      PushManager.prototype.subscribe = async () => ({ toJSON: () => subscription });
    },
    { endpoint: "https://fcm.googleapis.com/fcm/send/stand-in", keys },
  );
  await visit(page, "/account");
  const isOn = async () => (await api("/notices", ada)).push;
  await page.getByLabel("Notify this device").tap();
  await expect.poll(isOn).toBe(true);
  await visit(page);
  await page.getByLabel("Notify this device").uncheck();
  await expect.poll(isOn).toBe(false);

  const [worker] = page.context().serviceWorkers();
  const shown = await worker.evaluate(() => {
    const notice = { version: 1, title: "Your turn", body: "<b>Owls</b> 3, Anvils 2", path: "/games/abc" };
    return new Promise((resolve) => {
      self.registration.showNotification = async (title, options) => resolve({ title, ...options });
      self.dispatchEvent(new PushEvent("push", { data: JSON.stringify(notice) }));
    });
  });
  expect(shown).toMatchObject({
    title: "Your turn",
    body: "<b>Owls</b> 3, Anvils 2",
    tag: "/games/abc",
    data: "/games/abc",
  });
});
