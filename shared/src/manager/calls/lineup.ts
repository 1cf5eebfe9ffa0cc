import { onBaseRate } from "../../cards/on-base.ts";
import { isPosition, otherSide, type Role, type Side } from "../../game/baseball.ts";
import { rolesToFill } from "../../game/club.ts";
import { defaultLineup } from "../../game/defaults.ts";
import { canPlay, isHitter, throwingHand } from "../../game/ratings.ts";
import { findParticipant, type Participant } from "../../game/setup.ts";
import type { GameState, LineupEntry } from "../../game/state.ts";
import { carded } from "../chain/standard-card.ts";
import type { Level } from "../levels.ts";
import type { Plan } from "../style.ts";
import { type Advice, bestOf } from "./advice.ts";
import { cheapestAssignment } from "./assignment.ts";
import { scoutFor } from "./scout.ts";
import { BATTERS_AN_INNING } from "./stakes.ts";

/** The share of a lineup's turns that come against the starter. */
const AGAINST_THE_STARTER = 0.62;
/** The runs that a man out of position must be better by, beyond his glove: in the book it is not done. */
const OUT_OF_POSITION = { byTheBook: 3, byTheOdds: 0.1 };
/** A cost in runs that no choice of men makes up. */
const IMPOSSIBLE = 1000;

/** The other side's probable starter, who is public. Its lineup is never looked at. */
function opposingStarter(game: GameState, side: Side): Participant | undefined {
  const team = game.setup.teams[otherSide(side)];
  const starter = findParticipant(team, team.starter ?? "");
  return starter && carded(game, starter.id);
}

/** The runs that each man adds in a turn at bat today. */
function batsAgainst(game: GameState, side: Side): (player: string) => number {
  const [scout, starter] = [scoutFor(game), opposingStarter(game, side)];
  return (player) => {
    const man = carded(game, player);
    const usual = scout.bat(man);
    return starter ? usual + AGAINST_THE_STARTER * (scout.matchup(man, starter, false) - usual) : usual;
  };
}

const battersInGame = (game: GameState): number => game.setup.rules.innings * BATTERS_AN_INNING;

/** The runs that a lineup adds over a game, at bat and in the field. Each slot bats a ninth of a turn less than the last. */
export function lineupRuns(game: GameState, side: Side, lineup: readonly LineupEntry[]): number {
  const [scout, bat, batters] = [scoutFor(game), batsAgainst(game, side), battersInGame(game)];
  return lineup.reduce((sum, { player, order, position }) => {
    const turns = order === null ? 0 : (batters + 5 - order) / 9;
    return sum + turns * bat(player) - (position === "P" ? 0 : batters * scout.glove(game, player, position));
  }, 0);
}

/** The best four bat first, with the one who reaches most leading off and the one who reaches least cleaning up. */
function battingOrder(
  game: GameState,
  side: Side,
  players: readonly string[],
  bat: (player: string) => number,
): string[] {
  const starter = opposingStarter(game, side);
  const reaches = (player: string) => onBaseRate(carded(game, player), starter && throwingHand(starter));
  const ranked = players.toSorted((a, b) => bat(b) - bat(a));
  const top = ranked.slice(0, 4);
  // On-base that is not explained by his worth marks a table setter, and the lack of it a slugger.
  const setsTable = (player: string) => reaches(player) - 2 * bat(player);
  const leadoff = bestOf(top, setsTable);
  const cleanup = bestOf(top, (player) => (player === leadoff ? -Infinity : -setsTable(player)));
  const middle = top.filter((player) => player !== leadoff && player !== cleanup);
  return [leadoff, ...middle, cleanup, ...ranked.slice(4)].filter((player) => player !== undefined);
}

/** The men and positions that add most runs against the other side's starter, bat and glove together. */
export function bestLineup(game: GameState, side: Side, level: Level, { price }: Plan): LineupEntry[] {
  const team = game.setup.teams[side];
  const fit = team.players.filter((player) => !player.unavailable);
  const starter = fit.find(({ id }) => id === team.starter);
  const dh = game.setup.rules.dh && fit.length > 9;
  const roles = rolesToFill(dh).filter((role) => role !== "P");
  const hitters = fit.filter((player) => isHitter(player) && (dh || player !== starter));
  if (!starter || hitters.filter((player) => player !== starter).length < roles.length)
    return defaultLineup(game, side);

  const [scout, batters] = [scoutFor(game), battersInGame(game)];
  const batting = batsAgainst(game, side);
  const bats = new Map([...hitters, starter].map(({ id }) => [id, batting(id)]));
  const bat = (player: string) => bats.get(player) ?? 0;
  const own = hitters.map(({ id }) => (price?.(id) ?? 0) - (bat(id) * batters) / 9);
  const cost = (player: Participant, role: Role): number => {
    if (!isPosition(role)) return 0;
    // A starter who is also a hitter can only be his own DH.
    if (player === starter) return IMPOSSIBLE;
    if (canPlay(player, role)) return batters * scout.glove(game, player.id, role);
    return level.byTheBook
      ? OUT_OF_POSITION.byTheBook
      : OUT_OF_POSITION.byTheOdds + batters * scout.glove(game, player.id, role);
  };
  const picks = cheapestAssignment(
    roles.map((role) => hitters.map((player, at) => (own[at] ?? 0) + cost(player, role))),
  );

  const roleOf = new Map<string, Role>(roles.map((role, at) => [hitters[picks[at] ?? 0]?.id ?? "", role]));
  if (!dh) roleOf.set(starter.id, "P");
  const order = battingOrder(game, side, [...roleOf.keys()], bat);
  const lineup = order.map((player, at): LineupEntry => ({
    player,
    order: at + 1,
    position: roleOf.get(player) ?? "DH",
  }));
  return dh ? [...lineup, { player: starter.id, order: null, position: "P" }] : lineup;
}

export function lineupAdvice(game: GameState, side: Side, level: Level, plan: Plan): Advice {
  if (!level.manages) {
    return {
      command: { type: "submit_lineup", lineup: defaultLineup(game, side) },
      reason: "These are the best nine bats that cover the positions.",
    };
  }
  const starter = opposingStarter(game, side);
  const against = starter
    ? ` against the ${throwingHand(starter) === "L" ? "left" : "right"}-hander ${starter.name}`
    : "";
  return {
    command: { type: "submit_lineup", lineup: bestLineup(game, side, level, plan) },
    reason: `These nine add the most runs${against}, counting bats and gloves together.`,
  };
}
