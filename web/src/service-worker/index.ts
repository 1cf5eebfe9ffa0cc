// A game is live data, so no page is ever served from a cache. This only supplies the offline page and shows pushes.
import { version } from "$app/env";
import { self } from "$app/service-worker";
import type { PushedNotice } from "@dugout/shared/protocol/notices";

const CACHE = `offline-${version}`;
const OFFLINE_PAGE = "/offline/";

async function install(): Promise<void> {
  await (await caches.open(CACHE)).add(OFFLINE_PAGE);
  await self.skipWaiting();
}

async function activate(): Promise<void> {
  for (const name of await caches.keys()) if (name !== CACHE) await caches.delete(name);
  await self.clients.claim();
}

async function pageOrOffline(request: Request): Promise<Response> {
  try {
    return await fetch(request);
  } catch {
    return (await caches.match(OFFLINE_PAGE)) ?? Response.error();
  }
}

function show({ title, body, path }: PushedNotice): Promise<void> {
  // The tag makes a game's new notice replace its last one.
  const options = {
    body,
    tag: path,
    renotify: true,
    data: path,
    icon: "/icons/icon-192.png",
    badge: "/icons/badge-96.png",
  };
  return self.registration.showNotification(title, options);
}

async function bringUp(path: string): Promise<unknown> {
  const windows = await self.clients.matchAll({ type: "window" });
  const open = windows.find((each) => new URL(each.url).pathname === path);
  return open ? open.focus() : self.clients.openWindow(path);
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));

self.addEventListener("fetch", (event) => {
  const { mode, url } = event.request;
  if (mode === "navigate" && !new URL(url).pathname.startsWith("/api/"))
    event.respondWith(pageOrOffline(event.request));
});

self.addEventListener("push", (event) => {
  if (event.data) event.waitUntil(show(event.data.json()));
});

self.addEventListener("notificationclick", (event) => {
  event.notification.close();
  event.waitUntil(bringUp(event.notification.data));
});
