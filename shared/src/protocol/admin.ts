import { z } from "zod";
import { id } from "../cards/card.ts";
import { chartsSchema } from "../charts/schema.ts";
import { color } from "../league/league-file.ts";
import { PRESET_NAMES, rulesSchema } from "../league/rules.ts";
import { typedLine } from "./auth.ts";
import { LeagueSummary, NewLeagueId } from "./leagues.ts";
import { Next, PageQuery } from "./paging.ts";
import { SERVICE_KINDS, SyncRun } from "./sync.ts";
import { time } from "./values.ts";

/** The query of an admin list. Without `league_id` it covers every league that the caller runs. */
export const LeagueFilter = PageQuery.extend({ league_id: id.optional() });

export const LeagueChanges = z
  .strictObject({
    name: typedLine("A league's name", 80),
    color: color.nullable(),
    second_color: color.nullable(),
    preset: z.enum(PRESET_NAMES).describe("Replaces all the rules"),
    rules: rulesSchema.partial().strict().describe("Laid over the preset, or over the rules that the league has"),
  })
  .partial();
export type LeagueChanges = z.infer<typeof LeagueChanges>;

export const NewLeague = LeagueChanges.extend({
  id: NewLeagueId.optional().describe("Made from the name if left out"),
  name: typedLine("A league's name", 80),
});
export type NewLeague = z.infer<typeof NewLeague>;

export const ChartsChoice = z.strictObject({
  charts: z.union(
    [z.enum(["standard", "alternate"]), z.record(z.string(), z.unknown()).describe("Any of the tables of `Charts`")],
    'Charts are "standard", "alternate" or a JSON object of tables.',
  ),
});

export const ChartsInUse = z.object({ charts: chartsSchema });

const sync_every_hours = z.int().min(1).max(168).nullable().describe("Null: only when a commissioner asks");

export const ServiceSettings = z.strictObject({
  kind: z.enum(SERVICE_KINDS),
  url: z.string().trim().max(300),
  token: z
    .string()
    .trim()
    .regex(/^[!-~]{1,2000}$/, "A token is one word of letters, digits and punctuation.")
    .optional()
    .describe("May be left out only when the address stays the same"),
  sync_every_hours: sync_every_hours.optional(),
});
export type ServiceSettings = z.infer<typeof ServiceSettings>;

export const WebhookSettings = z.strictObject({ url: z.string().trim().max(500) });

export const AdminLeague = LeagueSummary.omit({ credit: true })
  .extend({
    charts: z.enum(["standard", "alternate", "uploaded"]),
    service: z.object({ kind: z.enum(SERVICE_KINDS), url: z.string(), sync_every_hours }).nullable(),
    webhook: z.enum(["none", "set", "gone"]).describe("`gone`: Discord says that it has been deleted"),
    last_run: z.object({ state: SyncRun.shape.state, started_at: time }).nullable(),
  })
  .meta({ id: "AdminLeague" });
export type AdminLeague = z.infer<typeof AdminLeague>;

export const AdminLeagues = z.object({ leagues: z.array(AdminLeague), next: Next });
export type AdminLeagues = z.infer<typeof AdminLeagues>;
