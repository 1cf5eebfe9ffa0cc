import type { Side } from "@dugout/shared/game/baseball";
import type { Difficulty } from "@dugout/shared/game/state";
import type { CreatedGame, NewGame } from "@dugout/shared/protocol/games";
import type { Challenge } from "@dugout/shared/protocol/lobby";
import { api } from "#lib/api.ts";
import type { Terms } from "./terms.ts";

/** The ways to find an opponent. */
export const WAYS = [
  { value: "computer", label: "Computer", title: "Play the computer", action: "Play ball" },
  {
    value: "friend",
    label: "Friend",
    title: "Invite a friend",
    action: "Get the invite link",
    hint: "You get a link to send. Whoever accepts it takes the other dugout.",
  },
  {
    value: "challenge",
    label: "Challenge",
    title: "Make a challenge",
    action: "Post the challenge",
    hint: "It waits in the lobby for anyone, or for one manager. Your opponent picks his own team.",
  },
  {
    value: "quick",
    label: "Quick pairing",
    title: "Quick pairing",
    action: "Find an opponent",
    hint: "A live game against whoever comes next: automatic, two minutes a turn.",
  },
] as const;
export type Way = (typeof WAYS)[number]["value"];

/** The form for a new game. Each way uses some of it. */
export interface Plan extends Terms {
  league_id: string;
  team_id: string;
  rival_team_id: string;
  seat: Side;
  ai_difficulty: Difficulty;
  cardsets: string[];
  title: string;
  opponent: { id: string; name: string } | null;
}

/** Holds the league, team and level of his last game, so that the server can draw the form with them chosen. */
export const HABITS_COOKIE = "last_game";
const YEAR_SECONDS = 365 * 24 * 60 * 60;

function rememberHabits({ league_id, team_id, ai_difficulty }: Plan): void {
  const habits = encodeURIComponent(`${new URLSearchParams({ league_id, team_id, ai_difficulty })}`);
  document.cookie = `${HABITS_COOKIE}=${habits}; path=/games/new; max-age=${YEAR_SECONDS}; samesite=lax`;
}

/** Where a challenge leads: to its game once it has one. */
export const challengePath = ({ id, game_id }: Challenge): string =>
  game_id ? `/games/${game_id}` : `/challenges/${id}`;

/** Starts the game or posts the challenge, and gives the page to go to. */
export async function carryOut(way: Way, plan: Plan): Promise<string> {
  const { league_id, team_id, rival_team_id, seat, resolution, game_mode, visibility, clock_minutes } = plan;
  const cardsets = plan.cardsets.length > 0 ? plan.cardsets : undefined;
  const terms = { league_id, seat, resolution, game_mode, visibility, clock_minutes, cardsets };
  rememberHabits(plan);

  if (way === "quick") return challengePath(await api<Challenge>("/pairings", { body: { league_id, team_id } }));
  if (way === "challenge") {
    const body = { ...terms, team_id, title: plan.title.trim() || undefined, opponent_id: plan.opponent?.id };
    return challengePath(await api<Challenge>("/challenges", { body }));
  }
  const body: NewGame = {
    ...terms,
    home_team_id: seat === "home" ? team_id : rival_team_id,
    away_team_id: seat === "home" ? rival_team_id : team_id,
    opponent: way === "computer" ? "computer" : "human",
    ai_difficulty: plan.ai_difficulty,
  };
  return `/games/${(await api<CreatedGame>("/games", { body })).id}`;
}
