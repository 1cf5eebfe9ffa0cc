import { createECDH } from "node:crypto";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test } from "vitest";
import { checkAddress } from "./server.ts";
import { readSettings } from "./settings.ts";
import { welcome } from "./welcome.ts";

const started = process.cwd();
let folder;
beforeEach(() => process.chdir((folder = mkdtempSync(join(tmpdir(), "dugout-settings-")))));
afterEach(() => {
  process.chdir(started);
  rmSync(folder, { recursive: true });
});

test("secrets are made once for each data folder, and never printed", () => {
  const first = readSettings({});
  expect(first).toMatchObject({ host: "127.0.0.1", port: 8788 });
  expect(readSettings({}).variables).toEqual(first.variables);
  expect(readSettings({ DUGOUT_DATA: "other" }).variables.ADMIN_TOKEN).not.toBe(first.variables.ADMIN_TOKEN);

  const printed = welcome(first, new URL("http://127.0.0.1:8788"));
  expect(printed).toContain(first.adminTokenFile);
  expect(printed).not.toContain(first.variables.ADMIN_TOKEN);
});

test("the push keys are a pair", () => {
  const { VAPID_PRIVATE_KEY, VAPID_PUBLIC_KEY } = readSettings({}).variables;
  const curve = createECDH("prime256v1");
  curve.setPrivateKey(VAPID_PRIVATE_KEY, "base64url");
  expect(curve.getPublicKey("base64url")).toBe(VAPID_PUBLIC_KEY);
});

test("the environment wins over .dev.vars, and other programs' variables stay out of the Worker", () => {
  writeFileSync(".dev.vars", 'ADMIN_TOKEN=from-file\r\nDISCORD_CLIENT_ID="42"\r\n');
  const { variables, adminTokenFile } = readSettings({ ADMIN_TOKEN: "from-shell", EDITOR: "ed" });
  expect(variables).toMatchObject({ ADMIN_TOKEN: "from-shell", DISCORD_CLIENT_ID: "42" });
  expect(variables).not.toHaveProperty("EDITOR");
  expect(adminTokenFile).toBeNull();
});

test.each(["eighty", "-1", "70000", "80.5"])("PORT=%s is refused by name", (PORT) => {
  expect(() => readSettings({ PORT })).toThrow(`PORT must be from 0 to 65535, not "${PORT}"`);
});

test("a port in use is reported with what to do", async () => {
  const holder = createServer();
  await new Promise((listening) => holder.listen(0, "127.0.0.1", listening));
  const { port } = holder.address();
  await expect(checkAddress({ host: "127.0.0.1", port })).rejects.toThrow(`Port ${port} is in use`);
  holder.close();
});
