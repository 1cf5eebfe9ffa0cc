import type { Claim } from "../db/schema/services.ts";
import { asText } from "../sync/fields.ts";
import { readGame } from "../sync/sba/schedule.ts";
import { ServiceError } from "../sync/service-error.ts";
import type { Query, Service } from "../sync/service.ts";
import { sbaGames } from "../sync/unconfirmed.ts";
import type { Scorecard } from "./scorecard.ts";

// What can be done to one game at the SBA service.

interface Series {
  season: number;
  week: number;
  away_team_id: string;
  home_team_id: string;
}

/** The filters are applied again here, since a service that ignored one would have us write over another game. */
export async function gamesOfSeries(service: Service, series: Series, filter: Query = {}) {
  const { season, week, away_team_id, home_team_id } = series;
  const rows = await sbaGames(service, { season, week, away_team_id, home_team_id, ...filter });
  return rows.flatMap((row) => {
    const game = readGame(row);
    const fits = game?.week === week && game.away_team_id === away_team_id && game.home_team_id === home_team_id;
    return fits ? [{ ...game, played: game.away_score !== null, scorecard_url: asText(row.scorecard_url, 500) }] : [];
  });
}

/** Whether the claimed game is still ours to undo. Someone may have entered his own result there since. */
export async function isStillOurs(service: Service, claim: Claim, gameId: string): Promise<boolean> {
  const game = (await gamesOfSeries(service, claim)).find(({ id }) => id === claim.id);
  if (!game) throw new ServiceError("malformed", `The service no longer lists its game ${claim.id}.`);
  if (!game.played) return true;
  if (game.scorecard_url) return game.scorecard_url.endsWith(`/games/${gameId}`);
  return game.away_score === claim.away_score && game.home_score === claim.home_score;
}

function nothingThere(error: unknown): void {
  if (!(error instanceof ServiceError && error.kind === "missing")) throw error;
}

export async function clearGame(service: Service, id: string): Promise<void> {
  const game = encodeURIComponent(id);
  await service.delete(`plays/game/${game}`).catch(nothingThere);
  await service.delete(`decisions/game/${game}`).catch(nothingThere);
  await service.post(`games/wipe/${game}`).catch(nothingThere);
}

export async function fillGame(service: Service, game_id: string | number, scorecard: Scorecard): Promise<void> {
  const { fixture, plays, decisions, line } = scorecard;
  const when = { game_id, season: fixture.season, week: fixture.week, game_num: line.game_num };
  await service.post("plays", { plays: plays.map((play) => ({ game_id, ...play })) });
  await service.patch(`games/${encodeURIComponent(game_id)}`, line);
  await service.post("decisions", { decisions: decisions.map((decision) => ({ ...when, ...decision })) });
}

export const recalculate = (service: Service, season: number) => service.post(`standings/s${season}/recalculate`);
