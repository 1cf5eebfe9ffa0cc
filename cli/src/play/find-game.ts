import type { Side } from "@dugout/shared/game/baseball";
import type { Difficulty } from "@dugout/shared/game/state";
import type { CreatedGame, NewGame } from "@dugout/shared/protocol/games";
import type { ServerApi } from "../server-api.ts";
import { reach, signedIn } from "./sign-in.ts";

export interface PlayOptions {
  url: string;
  name: string;
  league: string;
  team?: string;
  against?: string;
  seat: Side;
  level: Difficulty;
  invite?: boolean;
  manual?: boolean;
}

interface Team {
  id: string;
  code: string;
}

function pick(teams: readonly Team[], wanted: string | undefined, taken?: Team): Team {
  const free = teams.filter((team) => team !== taken);
  const named = (team: Team) => [team.id, team.code].some((name) => name.toLowerCase() === wanted?.toLowerCase());
  const team = wanted ? teams.find(named) : free[Math.floor(Math.random() * free.length)];
  if (team) return team;
  if (!wanted) throw new Error("The league has fewer than two teams.");
  throw new Error(`The league has no team "${wanted}". It has ${teams.map(({ code }) => code).join(", ") || "none"}.`);
}

async function startGame(server: ServerApi, options: PlayOptions): Promise<string> {
  const { teams } = await server.call<{ teams: Team[] }>(`/leagues/${encodeURIComponent(options.league)}/teams`);
  const theirs = options.against ? pick(teams, options.against) : undefined;
  const ours = pick(teams, options.team, theirs);
  const other = theirs ?? pick(teams, undefined, ours);
  const [away, home] = options.seat === "home" ? [other, ours] : [ours, other];
  const game: NewGame = {
    league_id: options.league,
    away_team_id: away.id,
    home_team_id: home.id,
    seat: options.seat,
    opponent: options.invite ? "human" : "computer",
    resolution: options.manual ? "manual" : "auto",
    ai_difficulty: options.level,
  };
  return (await server.call<CreatedGame>("/games", game)).id;
}

/** Starts a game, takes the seat that an invite link offers, or just finds the game. */
export async function findGame(
  game: string | undefined,
  options: PlayOptions,
): Promise<{ server: ServerApi; id: string }> {
  const link = game?.includes("://") ? URL.parse(game) : null;
  let server = await reach(link?.origin ?? options.url);
  const id = link ? /^\/games\/([^/]+)/.exec(link.pathname)?.[1] : game && encodeURIComponent(game);
  if (link && !id) throw new Error(`"${game}" is not a game's link, which reads ${link.origin}/games/ID.`);

  const invite_code = link?.searchParams.get("code");
  if (!id || invite_code) server = await signedIn(server, options.name);
  if (id && invite_code) await server.call(`/games/${id}/join`, { invite_code });
  return { server, id: id || (await startGame(server, options)) };
}
