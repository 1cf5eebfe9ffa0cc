import { z } from "zod";
import { orNull, time } from "./values.ts";

/** Control characters, and the marks that turn the direction of the text around them. */
const UNPRINTABLE = /[\p{Cc}\u202a-\u202e\u2066-\u2069]/u;
const VISIBLE = /[\p{L}\p{N}\p{P}\p{S}]/u;

/** One line that a person typed, to be shown to others. */
export const typedLine = (what: string, most: number) =>
  z
    .string(`${what} is needed.`)
    .trim()
    .max(most, `${what} can have ${most} characters at most.`)
    .refine((text) => VISIBLE.test(text), `${what} is needed.`)
    .refine((text) => !UNPRINTABLE.test(text), `${what} cannot have line breaks or control characters.`);

export const MAX_NAME_LENGTH = 40;

export const Named = z.strictObject({ name: typedLine("A name", MAX_NAME_LENGTH) });

export const Account = z
  .object({
    id: z.string(),
    ids: z
      .array(z.string())
      .describe("`id`, and the ids that he had as a guest. A seat or a game under any of them is his"),
    name: z.string(),
    discord_id: z.string().nullable().describe("Null for a guest"),
    is_admin: z.boolean(),
  })
  .meta({ id: "Account" });
export type Account = z.infer<typeof Account>;

export const SignedIn = z.object({ token: z.string(), user: Account });
export type SignedIn = z.infer<typeof SignedIn>;

export const Me = z.object({
  user: orNull(Account),
  commissioner_of: z.array(z.object({ id: z.string(), name: z.string() })),
  teams: z.array(z.object({ league_id: z.string(), league_name: z.string(), id: z.string(), name: z.string() })),
  discord_sign_in: z.boolean().describe("Whether this server has Discord sign-in set up"),
});
export type Me = z.infer<typeof Me>;

export const Credential = z
  .object({
    id: z.string(),
    label: z.string(),
    created_at: time,
    last_used_at: time.describe("Right to within a day"),
    expires_at: time,
    current: z.boolean().describe("The one that made this request"),
  })
  .meta({ id: "Credential" });
export type Credential = z.infer<typeof Credential>;

export const Credentials = z.object({ sign_ins: z.array(Credential), api_tokens: z.array(Credential) });
export type Credentials = z.infer<typeof Credentials>;

export const NewApiToken = z.strictObject({ label: typedLine("A label", 60) });

export const ApiToken = z.object({ id: z.string(), token: z.string() });
export type ApiToken = z.infer<typeof ApiToken>;

export const DeviceLink = z.object({ url: z.string(), expires_at: time });
export type DeviceLink = z.infer<typeof DeviceLink>;

export const Secret = z.strictObject({
  token: z.string("A token is needed.").trim().min(1, "A token is needed.").max(500),
});

export const Done = z.object({ done: z.literal(true) });

/** Why a Discord sign-in came back to /account?problem= unfinished. */
export type SignInProblem =
  "not_configured" | "wrong_client" | "declined" | "expired" | "discord_busy" | "discord_down";
