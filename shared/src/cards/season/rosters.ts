import { isHitter, isPitcher } from "../../game/ratings.ts";
import { coverPositions, staffSize } from "../../league/active-roster.ts";
import type { Team, Usage } from "../../league/league-file.ts";
import type { Player } from "../card.ts";
import { plateAppearances, type SeasonClub, type SeasonPlayer, sum } from "./season.ts";

/** The most that a league file allows. */
const LONGEST_ROSTER = 500;
/** A man is in the rotation if he started this share of what its busiest starter did. */
const ROTATION_SHARE = 0.35;

function usageOf({ batting, pitching }: SeasonPlayer, club: string): Usage | null {
  const batted = batting.filter((stint) => stint.club === club);
  const pitched = pitching.filter((stint) => stint.club === club);
  if (batted.length + pitched.length === 0) return null;
  return {
    games: Math.max(
      sum(batted, (stint) => stint.games),
      sum(pitched, (stint) => stint.games),
    ),
    pa: Math.round(sum(batted, plateAppearances)),
    ...(pitched.length > 0 && {
      pitched: sum(pitched, (stint) => stint.games),
      starts: sum(pitched, (stint) => stint.starts),
      outs_pitched: sum(pitched, (stint) => stint.outs),
      saves: sum(pitched, (stint) => stint.saves),
    }),
  };
}

interface Setting {
  players: readonly SeasonPlayer[];
  cards: ReadonlyMap<string, Player>;
  activeRoster: number;
  pitchersPerGame: number;
}

/**
 * Everyone who played for a club, with how much. A traded player is on each of his clubs. The active roster is those
 * who played most, with every position covered.
 */
export function rosterOf(
  club: SeasonClub,
  { players, cards, activeRoster, pitchersPerGame }: Setting,
): Pick<Team, "roster" | "rotation"> {
  const members = players.flatMap((player) => {
    const [usage, card] = [usageOf(player, club.id), cards.get(player.id)];
    return usage && card ? [{ card, usage }] : [];
  });
  const most = (plays: (card: Player) => boolean, work: (usage: Usage) => number | undefined) =>
    members
      .filter(({ card }) => plays(card))
      .map((member) => ({ card: member.card, work: work(member.usage) ?? 0 }))
      .sort((a, b) => b.work - a.work);

  const starters = most(isPitcher, (usage) => usage.starts).slice(0, 5);
  const rotation = starters
    .filter(({ work }) => work > 0 && work >= ROTATION_SHARE * (starters[0]?.work ?? 0))
    .map(({ card }) => card);
  const bullpen = most(
    isPitcher,
    ({ pitched = 0, starts = 0, outs_pitched = 0 }) => pitched - starts + outs_pitched / 30,
  );
  const staff = [...new Set([...rotation, ...bullpen.map(({ card }) => card)])].slice(
    0,
    staffSize(pitchersPerGame, activeRoster),
  );
  const batters = most(isHitter, (usage) => usage.pa).map(({ card }) => card);
  const batterSpots = activeRoster - staff.filter((card) => !isHitter(card)).length;
  const active = [...new Set([...coverPositions(batters, batterSpots), ...staff])];
  // A two-way player who is on the staff but not among the batters takes the last batter's spot.
  while (active.length > activeRoster)
    active.splice(
      active.findLastIndex((card) => !staff.includes(card)),
      1,
    );

  const place = (card: Player) => (active.includes(card) ? active.indexOf(card) : active.length);
  return {
    rotation: rotation.map((card) => card.id),
    roster: members
      .sort((a, b) => place(a.card) - place(b.card))
      .slice(0, LONGEST_ROSTER)
      .map(({ card, usage }) => ({ player: card.id, status: active.includes(card) ? "active" : "reserve", usage })),
  };
}
