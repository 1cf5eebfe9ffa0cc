import { otherSide, type Side } from "../../game/baseball.ts";
import type { GameEvent } from "../../game/event.ts";
import { standingEvents } from "../../game/log.ts";
import type { GameSetup } from "../../game/setup.ts";
import type { CurvePoint, Decision, Report, Review, Swing } from "../../protocol/review.ts";
import { rounded, winCurve } from "../win-curve.ts";
import { modelOf, winProbability } from "../win-probability.ts";
import { summary, title } from "./headline.ts";
import { type Entry, Ledger } from "./ledger.ts";

const TURNING_POINTS = 5;
const ROLLS = 3;
/** In win probability: the least that is listed. */
const NOTABLE = 0.001;
/** The least cost of each verdict, the worst first. Under the last, the choice is as good as the best. */
// prettier-ignore
const VERDICTS = [["blunder", 0.05], ["mistake", 0.02], ["inaccuracy", 0.005], ["close", 0.0005]] as const;

const sum = <Item>(items: readonly Item[], value: (item: Item) => number): number =>
  items.reduce((total, item) => total + value(item), 0);

function decisionsOf(entries: readonly Entry[]): Decision[] {
  const decisions: Decision[] = [];
  for (const { spot, area, chosen, best, plain } of entries) {
    const [cost, gain] = [best.value - chosen.value, chosen.value - plain.value];
    // Leaving a man in, batter after batter, is one decision. A pitcher's cost grows with each; a runner's does not.
    const isSame = (each: Decision) =>
      each.area === area && each.chosen === chosen.label && each.inning === spot.inning && each.half === spot.half;
    const earlier = area === "bullpen" || area === "lineup" ? decisions.findLast(isSame) : undefined;
    if (!earlier)
      decisions.push({ ...spot, area, chosen: chosen.label, best: best.label, cost, gain, verdict: "best" });
    else if (area === "bullpen") Object.assign(earlier, { cost: earlier.cost + cost, gain: earlier.gain + gain });
  }
  return decisions.map((each) => ({
    ...each,
    verdict: VERDICTS.find(([, least]) => each.cost >= least)?.[0] ?? "best",
  }));
}

function report({ game, decisions: entries, rolls }: Ledger, side: Side): Report {
  const { code, name, color } = game.setup.teams[side];
  const decisions = decisionsOf(entries.filter((entry) => entry.side === side));
  const own = rolls.filter((roll) => roll.side === side);
  return {
    code,
    name,
    color,
    manager: game.managers[side]?.name ?? null,
    score: game.score[side],
    decisions: decisions.length,
    sound: decisions.filter(({ verdict }) => verdict === "best" || verdict === "close").length,
    cost: rounded(sum(decisions, ({ cost }) => cost)),
    gain: rounded(sum(decisions, ({ gain }) => gain)),
    notable: decisions
      .filter(({ cost, gain, verdict }) => (verdict === "best" ? gain : cost) >= NOTABLE)
      .map((each) => ({ ...each, cost: rounded(each.cost), gain: rounded(each.gain) })),
    batting_luck: { wins: rounded(sum(own, ({ wins }) => wins)), runs: rounded(sum(own, ({ runs }) => runs)) },
  };
}

const swing = (play: number, side: Side, worth: number): Swing => ({
  play,
  side: worth < 0 ? otherSide(side) : side,
  worth: rounded(Math.abs(worth)),
});

const largest = (swings: Swing[], count: number): Swing[] =>
  swings
    .filter(({ worth }) => worth >= NOTABLE)
    .sort((a, b) => b.worth - a.worth)
    .slice(0, count);

function turningPoints(curve: readonly CurvePoint[]): Swing[] {
  return largest(
    curve.map(({ play, home }, at) => swing(play, "home", home - (curve[at - 1]?.home ?? 0.5))),
    TURNING_POINTS,
  );
}

/** The review of a game that was won, after at least one play. Null for any other. */
export function reviewGame(setup: GameSetup, log: readonly GameEvent[]): Review | null {
  const ledger = new Ledger(setup, standingEvents(log));
  const { game } = ledger;
  const { winner } = game;
  if (!winner || game.plays === 0) return null;

  const sides = { away: report(ledger, "away"), home: report(ledger, "home") };
  const [won, lost] = [sides[winner], sides[otherSide(winner)]];
  const onTheField = winProbability(modelOf(setup), { ...game, winner: null });
  const resignation = game.reason === "resigned" ? rounded(winner === "home" ? 1 - onTheField : onTheField) : 0;
  const [dice, managing] = [rounded(won.batting_luck.wins - lost.batting_luck.wins), rounded(lost.cost - won.cost)];

  const curve = winCurve(setup, log);
  const turning_points = turningPoints(curve);
  const others = ledger.rolls.flatMap(({ play, side, wins }) =>
    play === null || turning_points.some((turn) => turn.play === play) ? [] : swing(play, side, wins),
  );
  const facts = {
    version: 1,
    league_id: setup.league_id,
    credit: setup.credit,
    winner,
    sides,
    curve,
    turning_points,
    rolls: largest(others, ROLLS),
    account: { dice, managing, cards: rounded(0.5 - dice - managing - resignation), resignation },
  } as const;
  return { ...facts, title: title(game, facts), summary: summary(facts) };
}
