import type { Player, Ratings } from "../cards/card.ts";
import { battingCard } from "../cards/hitting-cards.ts";
import { chartsFor } from "../charts/charts.ts";
import type { Charts } from "../charts/schema.ts";
import { type Hand, OUTFIELD, type Position, POSITIONS } from "../game/baseball.ts";
import { battingHand, hasWeakPower, throwingHand } from "../game/ratings.ts";
import type { LeagueFile } from "../league/league-file.ts";
import { EVERY_STATE, isOn } from "./base-out.ts";
import { Scout } from "./calls/scout.ts";
import { blend } from "./chain/endings.ts";
import type { Glove } from "./chain/glove.ts";
import { solveHalfInning } from "./chain/half-inning.ts";
import { type Fielders, type Playbook, playbookFor } from "./chain/playbook.ts";
import { matchup, type Mix } from "./chain/readings.ts";
import {
  STANDARD_BATTING,
  STANDARD_PITCHING,
  STANDARD_RUNNING,
  STANDARD_WILDNESS,
  standardFielding,
} from "./chain/standard-card.ts";
import { leagueTilt } from "./league-tilt.ts";
import { mean, meanCard, playingTime, total, type Weighted } from "./playing-time.ts";
import type { RunModel } from "./run-model.ts";

const HANDS: readonly Hand[] = ["L", "R"];

/** Every batter against every pitcher, in the league's mean park. */
function leagueMix(file: LeagueFile, batters: Weighted, pitchers: Weighted): Mix {
  const parks = file.teams.map(({ park }) => (file.rules.ballparks ? park : undefined));
  const numbers = (kind: "homerun" | "single") => {
    const of = (bats: Hand) => parks.reduce((sum, park) => sum + (park?.[kind][bats] ?? 10), 0) / parks.length;
    return { L: of("L"), R: of("R") };
  };
  const park = { homerun: numbers("homerun"), single: numbers("single") };

  const [readings, shares]: [number[], number[]] = [[], []];
  for (const [throws, bats] of HANDS.flatMap((one) => HANDS.map((other) => [one, other] as const))) {
    const arms = pitchers.filter(([player]) => throwingHand(player) === throws);
    const pitcher: Ratings = {
      throws,
      pitching: meanCard(arms, ({ pitching }) => (bats === "L" ? pitching?.vs_l : pitching?.vs_r)),
    };
    for (const weak of [false, true]) {
      const group = batters.filter(
        ([player]) => battingHand(player, pitcher) === bats && hasWeakPower(player, throws) === weak,
      );
      const share = (total(arms) / total(pitchers)) * (total(group) / total(batters));
      if (share === 0) continue;
      const batting = meanCard(group, (player) => battingCard(player)[throws === "L" ? "vs_l" : "vs_r"]);
      const mix = matchup({ bats, batting, weak_power: weak ? [throws] : [] }, pitcher, false, park);
      readings.push(...mix.readings);
      shares.push(...mix.shares.map((each) => each * share));
    }
  }
  return { readings, shares };
}

/** Those who play there: as their first position, where any do. */
function regularsAt(men: Weighted, position: Position): Weighted {
  const able = men.filter(([player]) => player.fielding?.[position]);
  const first = able.filter(([{ positions }]) => positions?.[0] === position);
  return first.length > 0 ? first : able;
}

function meanGlove(book: Playbook, position: Position, men: Weighted): Glove {
  const usual = standardFielding(position);
  if (men.length === 0) return book.glove(position, usual.range, usual.error, usual.pb);
  const [glove, all] = [new Map<string, number>(), total(men)];
  for (const [player, weight] of men) {
    const { range = usual.range, error = 0, pb = 0 } = player.fielding?.[position] ?? {};
    for (const [result, chance] of book.glove(position, range, error, pb))
      glove.set(result, (glove.get(result) ?? 0) + (chance * weight) / all);
  }
  return glove;
}

/** `threats` are the shares of runners on first and on second who are held, which leaves holes in the infield. */
function solve(
  book: Playbook,
  mix: Mix,
  fielders: Fielders,
  running: number,
  threats: readonly number[] = [],
): RunModel {
  const plays = EVERY_STATE.map((state) => {
    const free = book.plainPage(state, running).swing(mix, fielders);
    const base = [1, 2].find((from) => isOn(state, from) && !isOn(state, from + 1));
    const held = threats[(base ?? 0) - 1];
    if (!base || !held) return free;
    const holding = book.page({ state, infield_depth: "normal", held: 1 << (base - 1), bats: "R", running });
    return blend([free, holding.swing(mix, fielders)], [1 - held, held]);
  });
  return solveHalfInning(plays);
}

/** Whether an ordinary battery would hold him: he can get a lead, and is then more likely safe than out. */
const isThreat = ({ steal }: Player, number: "high" | "low"): boolean =>
  steal !== undefined && (steal.auto || steal.lead.length > 0) && steal[number] > 10;

/** The run model of a league's own cards, each counted as much as its player plays. Null for a league without cards. */
export function leagueModel(file: LeagueFile): RunModel | null {
  const { batters, pitchers } = playingTime(file);
  if (batters.length === 0 || pitchers.length === 0) return null;
  const book = playbookFor(chartsFor(file.charts));
  const at = (position: Position) => regularsAt(position === "P" ? pitchers : batters, position);
  const gloves = POSITIONS.map((position) => meanGlove(book, position, at(position)));
  const wildness =
    mean(pitchers, (player) => player.wild_pitch, 0) + mean(at("C"), ({ fielding }) => fielding?.C?.pb, 0);
  const arms = OUTFIELD.map((position) => mean(at(position), ({ fielding }) => fielding?.[position]?.arm, 0));
  const running =
    mean(batters, (player) => player.running, STANDARD_RUNNING) + arms.reduce((sum, arm) => sum + arm) / arms.length;
  const threats = (["high", "low"] as const).map((number) =>
    mean(batters, (player) => Number(isThreat(player, number)), 0),
  );
  const model = solve(book, leagueMix(file, batters, pitchers), { gloves, wildness }, Math.round(running), threats);
  return { ...model, tilt: leagueTilt(file, new Scout(book, model), model) };
}

/** The model of the standard cards. standard-model.json holds it for the standard charts, so that no page needs the engine. */
export function standardModel(charts: Charts): RunModel {
  const book = playbookFor(charts);
  const mix = matchup({ batting: STANDARD_BATTING }, { pitching: STANDARD_PITCHING }, false, null);
  const gloves = POSITIONS.map((position) => meanGlove(book, position, []));
  return solve(book, mix, { gloves, wildness: STANDARD_WILDNESS }, STANDARD_RUNNING);
}
