import type { NoticeSettings } from "@dugout/shared/protocol/notices";
import { api } from "#lib/api.ts";

/** Why this browser cannot be sent pushes, or null if it can. */
export function pushObstacle(): string | null {
  if (!isSecureContext) return "Browsers allow notifications only on an https address.";
  if (!("PushManager" in window))
    return "This browser has no notifications. On an iPhone, add Dugout to the Home Screen first.";
  return Notification.permission === "denied"
    ? "Notifications are blocked. Allow them in this site's settings in your browser."
    : null;
}

async function dropSubscription(): Promise<void> {
  const registration = await navigator.serviceWorker.getRegistration();
  await (await registration?.pushManager.getSubscription())?.unsubscribe();
}

export async function turnPushOn(applicationServerKey: string): Promise<NoticeSettings> {
  // First, because Safari shows the question only straight after a tap.
  if ((await Notification.requestPermission()) !== "granted") throw new Error("Notifications were not allowed.");
  const { pushManager } = await navigator.serviceWorker.ready;
  // A subscription that was made with another key would block the new one.
  await dropSubscription();
  const subscription = await pushManager.subscribe({ userVisibleOnly: true, applicationServerKey }).catch(() => {
    throw new Error("This browser could not reach its notification service. Try again later.");
  });
  return api<NoticeSettings>("/notices/push", { method: "PUT", body: subscription.toJSON() });
}

export async function turnPushOff(): Promise<NoticeSettings> {
  const settings = await api<NoticeSettings>("/notices/push", { method: "DELETE" });
  await dropSubscription();
  return settings;
}
