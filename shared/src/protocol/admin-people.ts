import { z } from "zod";
import { id } from "../cards/card.ts";
import { MAX_NAME_LENGTH, typedLine } from "./auth.ts";
import { Next, PageQuery } from "./paging.ts";

export const Person = z
  .object({ id: z.string(), name: z.string(), discord_id: z.string().nullable(), is_admin: z.boolean() })
  .meta({ id: "Person" });
export type Person = z.infer<typeof Person>;

export const People = z.object({ people: z.array(Person) });
export type People = z.infer<typeof People>;

export const UsersQuery = PageQuery.extend({
  q: z.string().trim().max(80).optional().describe("Left out: the admins"),
});

export const UserList = People.extend({ next: Next });

const DISCORD_ID = "A Discord id is up to 20 digits, written as a string so that none is lost.";

export const Appointee = z.union(
  [
    z.strictObject({ user_id: id }),
    z.strictObject({
      discord_id: z.string(DISCORD_ID).regex(/^[1-9]\d{0,19}$/, DISCORD_ID),
      name: typedLine("A name", MAX_NAME_LENGTH).optional().describe("Shown until he first signs in"),
    }),
  ],
  `A person is {"user_id"} or {"discord_id"}. ${DISCORD_ID}`,
);
export type Appointee = z.infer<typeof Appointee>;

export const Commissioners = z.strictObject({
  people: z.array(Appointee).max(20, "A league has 20 commissioners at most."),
});
export const Managers = z.strictObject({ people: z.array(Appointee).max(2, "A team has one or two managers.") });

export const LeaguePeople = z.object({
  commissioners: z.array(Person),
  teams: z.array(
    z.object({
      id: z.string(),
      code: z.string(),
      name: z.string(),
      color: z.string(),
      managers: z.array(Person),
      assigned: z.enum(["by_hand", "by_service"]).nullable(),
    }),
  ),
});
export type LeaguePeople = z.infer<typeof LeaguePeople>;
