import type { Player } from "../cards/card.ts";
import { onBaseAllowed, onBaseRate } from "../cards/on-base.ts";
import { battingSide, isPosition, otherSide, type Role, type Side } from "./baseball.ts";
import { bench, mayPitch, rolesToFill, slotOf } from "./club.ts";
import { canPlay, isFreshArm, isHitter, isPitcher } from "./ratings.ts";
import { findParticipant, type Participant, participant } from "./setup.ts";
import type { Game, LineupEntry } from "./state.ts";

/** The plain default's choices of men. */

const fits = (player: Player, role: Role): boolean => !isPosition(role) || canPlay(player, role);

/** Lower is better. */
function glove(player: Player, role: Role): number {
  if (!isPosition(role)) return 3;
  return canPlay(player, role) ? (player.fielding?.[role]?.range ?? 3) : 20;
}

/** Hitters before pitchers, and then by on-base rate. */
function bestBats<P extends Player>(players: readonly P[], vs?: "L" | "R"): P[] {
  const scored = players.map((player) => ({ player, score: Number(isHitter(player)) + onBaseRate(player, vs) }));
  return scored.sort((a, b) => b.score - a.score).map(({ player }) => player);
}

/** Relievers before starters, and then by the on-base rate that they allow. */
export function bestArms<P extends Player>(players: readonly P[], role: "starter" | "reliever"): P[] {
  const suits = (player: P) =>
    role === "starter"
      ? player.starter_rating !== undefined || player.positions?.includes("SP")
      : player.relief_rating !== undefined || player.positions?.includes("RP") || player.positions?.includes("CP");
  const score = (player: P) => onBaseAllowed(player) + (suits(player) ? 0 : 1) + (isHitter(player) ? 0.5 : 0);
  return players.filter(isFreshArm).sort((a, b) => score(a) - score(b));
}

export const bestReliever = (game: Game, side: Side): Participant | undefined =>
  bestArms(bench(game, side), "reliever")[0];

/** Takes the men in turn, each if the roles can be rearranged to hold him; then fills what is left with anyone. */
export function cover<P extends Player>(roles: readonly Role[], candidates: readonly P[]): Map<Role, P> {
  const placed = new Map<Role, P>();
  const place = (player: P, tried: Set<Role>): boolean =>
    roles.some((role) => {
      if (tried.has(role) || !fits(player, role)) return false;
      const holder = placed.get(role);
      tried.add(role);
      return (!holder || place(holder, tried)) && Boolean(placed.set(role, player));
    });
  const left = candidates.filter((player) => !(placed.size < roles.length && place(player, new Set())));
  for (const role of roles) {
    const anyone = placed.has(role) ? undefined : left.shift();
    if (anyone) placed.set(role, anyone);
  }
  for (const first of roles) {
    for (const second of roles) {
      const [a, b] = [placed.get(first), placed.get(second)];
      if (a && b && glove(a, second) + glove(b, first) < glove(a, first) + glove(b, second))
        placed.set(first, b).set(second, a);
    }
  }
  return placed;
}

/** The best nine bats that cover the positions, in order of on-base rate against the other side's starter. */
export function defaultLineup(game: Game, side: Side): LineupEntry[] {
  const { teams, rules } = game.setup;
  const fit = teams[side].players.filter((player) => !player.unavailable);
  const starter =
    fit.find((player) => player.id === teams[side].starter) ??
    bestArms(fit, "starter")[0] ??
    bestBats(fit).findLast((player) => mayPitch(game, side, player));
  if (!starter) return [];
  const opponent = teams[otherSide(side)];
  const vs = findParticipant(opponent, opponent.starter ?? "")?.throws;
  const dh = rules.dh && fit.length > 9;
  const others = bestBats(
    fit.filter((player) => player !== starter),
    vs,
  );
  const placed = cover(
    rolesToFill(dh).filter((role) => role !== "P"),
    others,
  );
  const designated = placed.get("DH");
  if (designated && isPitcher(starter) && isHitter(starter) && onBaseRate(starter, vs) > onBaseRate(designated, vs))
    placed.set("DH", starter);
  if (!dh) placed.set("P", starter);
  const roleOf = new Map([...placed].map(([role, player]) => [player, role]));
  const order = bestBats([...roleOf.keys()], vs).map((player, index) => ({
    player: player.id,
    order: index + 1,
    position: roleOf.get(player) ?? "DH",
  }));
  return dh ? [...order, { player: starter.id, order: null, position: "P" }] : order;
}

/** The fewest changes that put a man at every position. It needs nobody on the bench. */
export function defaultDefense(game: Game, side: Side): LineupEntry[] {
  const club = game.clubs[side];
  const pitcher = club.outing?.player;
  const open = new Set(rolesToFill(club.dh));
  const changes: LineupEntry[] = [];
  const entry = (player: string, old: Player, position: Role) => ({
    player,
    order: slotOf(club, old.id) + 1,
    position,
  });

  // Of two men at one position, the later arrival keeps it.
  const newestFirst = club.slots.toSorted((a, b) => club.used.indexOf(b.player) - club.used.indexOf(a.player));
  const loose = newestFirst.filter(
    ({ player, position }) => !((position !== "P" || player === pitcher) && open.delete(position)),
  );
  const men = loose.map(({ player }) => participant(game.setup, player));
  const placed = cover(
    [...open].filter((role) => role !== "P"),
    men,
  );
  const spare = men.find((man) => ![...placed.values()].includes(man));
  if (spare) {
    const anyone = () => [spare, ...bench(game, side)].find((man) => mayPitch(game, side, man)) ?? spare;
    changes.push(entry(pitcher ?? (bestReliever(game, side) ?? anyone()).id, spare, "P"));
  }

  for (const [role, man] of placed) {
    const reserves = bench(game, side).filter(
      (each) => isHitter(each) && !changes.some(({ player }) => player === each.id),
    );
    const better = fits(man, role) ? undefined : bestBats(reserves).find((each) => fits(each, role));
    changes.push(entry((better ?? man).id, man, role));
  }
  return changes;
}

/** Those who could take a hurt man's place, the best first. */
export function replacementsFor(game: Game, side: Side, hurt: string): LineupEntry[] {
  const club = game.clubs[side];
  const slot = slotOf(club, hurt);
  const reserves = bestBats(bench(game, side));
  if (side === battingSide(game)) {
    return reserves.map(({ id }) => ({
      player: id,
      order: slot + 1,
      position: game.bases.includes(hurt) ? "PR" : "PH",
    }));
  }
  if (hurt === club.outing?.player) {
    const arms = new Set([...bestArms(reserves, "reliever"), ...reserves.filter((man) => mayPitch(game, side, man))]);
    return [...arms].map(({ id }) => ({ player: id, order: club.dh ? null : slot + 1, position: "P" }));
  }
  const position = club.slots[slot]?.position ?? "DH";
  return reserves
    .toSorted((a, b) => Number(fits(b, position)) - Number(fits(a, position)))
    .map(({ id }) => ({ player: id, order: slot + 1, position }));
}
