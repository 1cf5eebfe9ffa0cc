import { chartsFor } from "@dugout/shared/charts/charts";
import type { BySide, Side } from "@dugout/shared/game/baseball";
import { newSetup } from "@dugout/shared/game/new-setup";
import { isRefusal } from "@dugout/shared/game/refusal";
import type { GameMode, GameSetup, Resolution } from "@dugout/shared/game/setup";
import type { Difficulty, Manager } from "@dugout/shared/game/state";
import { homeRules } from "@dugout/shared/league/home-rules";
import type { CreatedGame, Visibility } from "@dugout/shared/protocol/games";
import { eq } from "drizzle-orm";
import { ApiError } from "../api/api-error.ts";
import { cardsetsOf } from "../db/cardsets.ts";
import { database, type Database } from "../db/database.ts";
import { loadTeam } from "../db/league-store.ts";
import { leagues } from "../db/schema/leagues.ts";
import { DAY } from "../durations.ts";
import type { Env } from "../env.ts";
import { randomHex } from "../people/secrets.ts";
import { unavailablePlayers } from "../season/availability.ts";
import type { Charter } from "./charter.ts";
import { foundRoom } from "./rooms.ts";
import { INVITATION_DAYS } from "./timeouts.ts";

export interface GameOptions {
  league_id: string;
  away_team_id: string;
  home_team_id: string;
  /** Null leaves a seat open for whoever has the invite code. */
  managers: BySide<Manager | null>;
  /** The league's usual way, if left out. */
  resolution?: Resolution;
  game_mode?: GameMode;
  visibility?: Visibility;
  clock_minutes?: number | null;
  cardsets?: string[];
  scheduled_game_id?: string | null;
  /** The probable starting pitchers, by their league's ids. */
  starters?: Partial<BySide<string>>;
  invite_expires_at?: number;
}

export const humanManager = ({ id, name }: { id: string; name: string }): Manager => ({
  user_id: id,
  name,
  ai_difficulty: null,
});

export const computerManager = (ai_difficulty: Difficulty = "balanced"): Manager => ({
  user_id: null,
  name: "Computer",
  ai_difficulty,
});

/** No vowels, so no words; and nothing that is misread when it is copied by eye. */
const ID_LETTERS = "23456789bcdfghjkmnpqrstvwxyz";

const newGameId = (): string =>
  Array.from(crypto.getRandomValues(new Uint16Array(12)), (value) => ID_LETTERS[value % ID_LETTERS.length]).join("");

async function teamFor(db: Database, options: GameOptions, side: Side) {
  const teamId = options[`${side}_team_id`];
  const [team, unavailable] = await Promise.all([
    loadTeam(db, options.league_id, teamId),
    unavailablePlayers(db, options.league_id, teamId, options.scheduled_game_id),
  ]);
  if (!team) return null;
  const players = team.players.map((player) =>
    unavailable.has(player.id) ? { ...player, unavailable: unavailable.get(player.id) } : player,
  );
  return { ...team, players, starter: options.starters?.[side] };
}

const unknown = (what: string, id: string, field: string) =>
  new ApiError(404, "not_found", `There is no ${what} with the id "${id}".`, field);

/** Those asked for, or by default all that the game's mode allows. */
async function legalCardsets(db: Database, { league_id, game_mode, cardsets }: GameOptions): Promise<string[]> {
  const known = await cardsetsOf(db, league_id);
  const legal = known.filter((set) => set.ranked_legal || game_mode !== "ranked").map((set) => set.id);
  const barred = cardsets?.find((id) => !legal.includes(id));
  if (barred !== undefined) {
    const name = known.find((set) => set.id === barred)?.name;
    if (!name) throw unknown("cardset in this league", barred, "cardsets");
    throw new ApiError(400, "not_allowed", `${name} is not legal in ranked games.`, "cardsets");
  }
  if (known.length > 0 && legal.length === 0) {
    throw new ApiError(400, "not_allowed", "No cardset of this league is legal in ranked games.", "game_mode");
  }
  return cardsets?.length ? cardsets : legal;
}

/** Freezes the league's rules, charts, rosters and cards as they are now. */
async function setupFor(db: Database, options: GameOptions): Promise<GameSetup> {
  const [league, away, home] = await Promise.all([
    db.select().from(leagues).where(eq(leagues.id, options.league_id)).get(),
    teamFor(db, options, "away"),
    teamFor(db, options, "home"),
  ]);
  if (!league) throw unknown("league", options.league_id, "league_id");
  if (!away) throw unknown(`team in ${league.name}`, options.away_team_id, "away_team_id");
  if (!home) throw unknown(`team in ${league.name}`, options.home_team_id, "home_team_id");

  // Two computers can play an overdue game even in a league whose managers read their own cards.
  const unattended = options.managers.away?.user_id === null && options.managers.home?.user_id === null;
  const rules = homeRules(unattended ? { ...league.rules, resolutions: ["auto"] } : league.rules, home);
  const setup = newSetup({
    id: newGameId(),
    league_id: league.id,
    credit: league.credit ?? undefined,
    resolution: options.resolution ?? rules.resolutions[0] ?? "auto",
    game_mode: options.game_mode,
    rules,
    charts: chartsFor(league.charts ?? undefined),
    run_model: league.run_model ?? undefined,
    cardsets: rules.cardsets ? await legalCardsets(db, options) : null,
    teams: { away, home },
  });
  if (isRefusal(setup)) throw new ApiError(400, setup.code, setup.message);
  return setup;
}

/** Makes a game and its room. The caller has checked that these managers may have these teams. */
export async function createGame(env: Env, options: GameOptions): Promise<CreatedGame> {
  const { managers, visibility = "public", clock_minutes = null, scheduled_game_id = null } = options;
  const setup = await setupFor(database(env), options);
  const created_at = Date.now();
  const expires_at = options.invite_expires_at ?? created_at + INVITATION_DAYS * DAY;
  const invite = managers.away && managers.home ? null : { code: randomHex(12), expires_at };
  const terms = { visibility, clock_minutes, scheduled_game_id, invite };
  const charter: Charter = { version: 1, ...terms, imported: false, created_at };
  await foundRoom(env, { charter, setup, managers });
  return { id: setup.id, invite_code: invite?.code ?? null };
}
