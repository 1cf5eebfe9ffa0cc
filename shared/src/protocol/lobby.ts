import { z } from "zod";
import { id } from "../cards/card.ts";
import { GAME_MODES, RESOLUTIONS } from "../game/setup.ts";
import { typedLine } from "./auth.ts";
import { ClockMinutes, GameSummary, NewGame, VISIBILITIES } from "./games.ts";
import { orNull, side, time } from "./values.ts";

/** For anyone, for one named manager, a place in the quick-pairing queue, or another game after one that ended. */
const CHALLENGE_KINDS = ["open", "direct", "quick", "rematch"] as const;
const CHALLENGE_STATUSES = ["waiting", "accepted", "declined", "withdrawn", "expired"] as const;
const MAX_TITLE_LENGTH = 80;

export const NewChallenge = z
  .strictObject({
    league_id: id,
    team_id: id,
    seat: side,
    title: typedLine("A title", MAX_TITLE_LENGTH).optional(),
    opponent_id: id.optional().describe("The one user who may accept. Without it anyone may"),
    resolution: z.enum(RESOLUTIONS).optional().describe("The league's usual way, if left out"),
    visibility: z.enum(VISIBILITIES).default("public"),
    game_mode: z.enum(GAME_MODES).default("friendly"),
    clock_minutes: ClockMinutes.nullish(),
    cardsets: NewGame.shape.cardsets,
  })
  .meta({ id: "NewChallenge" });
export type NewChallenge = z.output<typeof NewChallenge>;

const Person = z.object({ id: z.string(), name: z.string() });

export const Challenge = z
  .object({
    id: z.string(),
    kind: z.enum(CHALLENGE_KINDS),
    title: z.string().nullable(),
    league: z.object({ id: z.string(), name: z.string() }),
    challenger: Person,
    team: z.object({ id: z.string(), code: z.string(), name: z.string(), color: z.string() }),
    seat: side.describe("The challenger's"),
    opponent: Person.nullable(),
    opponent_team_id: z.string().nullable().describe("Fixed in a rematch; otherwise he chooses on accepting"),
    role: z.enum(["challenger", "opponent"]).nullable().describe("The caller's part in it"),
    resolution: z.enum(RESOLUTIONS),
    visibility: z.enum(VISIBILITIES),
    game_mode: z.enum(GAME_MODES),
    clock_minutes: z.int().nullable(),
    cardsets: z.array(z.string()).nullable(),
    status: z.enum(CHALLENGE_STATUSES),
    reason: z.string().nullable().describe("Why it led to no game"),
    game_id: z.string().nullable(),
    created_at: time,
    expires_at: time,
  })
  .meta({ id: "Challenge" });
export type Challenge = z.infer<typeof Challenge>;

export const Acceptance = z.strictObject({ team_id: id.optional().describe("Needed unless it is a rematch") });

export const PairingRequest = z.strictObject({
  league_id: id,
  team_id: id.describe("He is given another if the manager who was waiting has this one"),
});

export const RematchOffer = z.object({ challenge: orNull(Challenge) });
export type RematchOffer = z.infer<typeof RematchOffer>;

export const Lobby = z.object({
  my_games: z.array(GameSummary).describe("The caller's unfinished games, those that wait for him first"),
  my_results: z.array(GameSummary).describe("His latest games that are over"),
  live_games: z.array(GameSummary).describe("Other people's public games in progress"),
  challenges: z.array(Challenge).describe("His own, those sent to him, and the open ones"),
});
export type Lobby = z.infer<typeof Lobby>;

export const ManagerQuery = z.object({
  q: z.string().trim().min(2, "Give at least two letters of the name.").max(40),
});

export const FoundManager = Person.extend({ guest: z.boolean(), created_at: time });
export type FoundManager = z.infer<typeof FoundManager>;

export const FoundManagers = z.object({ managers: z.array(FoundManager) });
export type FoundManagers = z.infer<typeof FoundManagers>;

export const OpenTeams = z.object({
  team_ids: z.array(z.string()).describe("The teams that the caller may manage, his own first"),
});
export type OpenTeams = z.infer<typeof OpenTeams>;
