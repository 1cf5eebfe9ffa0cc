import { z } from "zod";

/** What `PushSubscription.toJSON()` gives in a browser. */
export const PushSubscription = z
  .object({
    endpoint: z.url({ protocol: /^https$/, error: "A push endpoint is an https address." }).max(2000),
    keys: z.object({
      p256dh: z.string().regex(/^B[\w-]{86}=?$/, "p256dh is a P-256 public key in base64url."),
      auth: z.string().regex(/^[\w-]{22}(==)?$/, "auth is 16 bytes in base64url."),
    }),
  })
  .meta({ id: "PushSubscription" });
export type PushSubscription = z.infer<typeof PushSubscription>;

export const NoticeSettings = z
  .object({
    push_key: z.string().nullable().describe("The VAPID public key; null when this server sends no pushes"),
    push: z.boolean().describe("Whether the device of this sign-in is subscribed"),
    discord: z.boolean().nullable().describe("Whether he is mentioned on Discord; null for a guest"),
  })
  .meta({ id: "NoticeSettings" });
export type NoticeSettings = z.infer<typeof NoticeSettings>;

export const NoticeChoice = z.strictObject({ discord: z.boolean() });

/** The payload of a web push, which the service worker shows. */
export type PushedNotice = { version: 1; title: string; body: string; path: string };
