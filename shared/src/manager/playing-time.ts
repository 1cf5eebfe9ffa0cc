import type { Card, CardSide, Player } from "../cards/card.ts";
import { onBaseRate } from "../cards/on-base.ts";
import { CHANCES } from "../cards/outcome.ts";
import { isHitter } from "../game/ratings.ts";
import type { LeagueFile } from "../league/league-file.ts";

/** A player, and his share of the league's turns at bat or on the mound. */
export type Weighted = readonly (readonly [Player, number])[];

export const total = (men: Weighted): number => men.reduce((sum, [, weight]) => sum + weight, 0);

/** Over those who have the rating. */
export function mean(men: Weighted, rating: (player: Player) => number | undefined, otherwise: number): number {
  const having = men.filter(([player]) => rating(player) !== undefined);
  return total(having) > 0
    ? having.reduce((sum, [player, weight]) => sum + weight * (rating(player) ?? 0), 0) / total(having)
    : otherwise;
}

/** Without a record of who played: a club's best nine bats, its bench now and then, and starters for most innings. */
const UNRECORDED = { regular: 1, reserve: 0.15, starter: 1, reliever: 0.45, pitcherBatting: 0.55 };

export function playingTime({ teams, players, rules }: LeagueFile): { batters: Weighted; pitchers: Weighted } {
  const byId = new Map(players.map((player) => [player.id, player]));
  const isRecorded = teams.some(({ roster }) => roster.some(({ usage }) => usage?.pa));
  const [batters, pitchers]: [[Player, number][], [Player, number][]] = [[], []];
  for (const { roster, dh = rules.dh } of teams) {
    const spots = roster.flatMap(({ player, status, usage }) => {
      const man = byId.get(player);
      return man && (isRecorded || status === "active") ? { man, usage } : [];
    });
    const hitters = spots.map(({ man }) => man).filter((man) => man.batting && isHitter(man));
    const regulars = hitters.toSorted((a, b) => onBaseRate(b) - onBaseRate(a)).slice(0, dh ? 9 : 8);
    const staff = spots.filter(({ man }) => man.pitching).length;
    for (const { man, usage } of spots) {
      const bats = hitters.includes(man) ? UNRECORDED[regulars.includes(man) ? "regular" : "reserve"] : 0;
      const pitcherBats = !dh && man.pitching && hitters.length > 0 ? UNRECORDED.pitcherBatting / staff : 0;
      batters.push([man, isRecorded ? (usage?.pa ?? 0) : bats || pitcherBats]);
      if (man.pitching)
        pitchers.push([
          man,
          isRecorded ? (usage?.outs_pitched ?? 0) : UNRECORDED[man.starter_rating ? "starter" : "reliever"],
        ]);
    }
  }
  return { batters: batters.filter(([, weight]) => weight > 0), pitchers: pitchers.filter(([, weight]) => weight > 0) };
}

/** One card with these men's mean chances on both its sides. A swing's chances are linear in them, so nothing is lost. */
export function meanCard(men: Weighted, sideOf: (player: Player) => CardSide | undefined): Card {
  const chances: CardSide["chances"] = {};
  const all = total(men);
  for (const [player, weight] of men) {
    const own = sideOf(player)?.chances ?? {};
    for (const chance of CHANCES) chances[chance] = (chances[chance] ?? 0) + ((own[chance] ?? 0) * weight) / all;
  }
  return { vs_l: { chances }, vs_r: { chances } };
}
