import type { Hand } from "../../game/baseball.ts";
import { HITS } from "../../game/play.ts";
import type { Card, Player, Ratings } from "../card.ts";
import { lineOf, makeSide, type Shape } from "../make-side.ts";
import { shapeRater } from "./batted-balls.ts";
import { batterRater } from "./batters.ts";
import { type Dials, hitLeeway } from "./dials.ts";
import { fieldingRater, type FieldingRatings } from "./fielders.ts";
import { fitChances } from "./fit.ts";
import type { Draft } from "./opposition.ts";
import type { Parks } from "./parks.ts";
import { pickHittingCards } from "./pitchers-batting.ts";
import { pitcherRater } from "./pitchers.ts";
import { byHand, HANDS, rateAll, type Rated, ratesOf } from "./rates.ts";
import type { RealTotals } from "./real-totals.ts";
import { getsBattingCard, getsPitchingCard, type Season, type SeasonPlayer, sum } from "./season.ts";
import { xCheckHits } from "./x-check-hits.ts";

/** Below this share of the league's home-run rate, the pitchers' cards alone would give him too many. */
const WEAK_POWER = 0.3;
const FULL_SCHEDULE = 162;

function draftAll(season: Season, parks: Parks, length: number) {
  const { players } = season;
  const faced = (among: readonly SeasonPlayer[]) =>
    sum(among, ({ pitching }) => sum(pitching, (stint) => stint.counts.pa));
  const batted = (hand: string) =>
    sum(players, ({ bats, batting }) => (bats === hand ? sum(batting, (stint) => stint.counts.pa) : 0));
  const lefties = faced(players.filter((player) => player.throws === "L")) / faced(players);
  const [left, right, switching] = [batted("L"), batted("R"), batted("S")];
  const setting = { parkEffect: parks.effect, length };
  const asBatters = (among: readonly SeasonPlayer[]) =>
    rateAll(
      among.map(({ id, bats, batting }) => ({ id, hand: bats, stints: batting })),
      { ...setting, leftShare: () => lefties },
    );
  const pitchers = rateAll(
    players.filter(getsPitchingCard).map(({ id, throws, pitching }) => ({ id, hand: throws, stints: pitching })),
    { ...setting, leftShare: (hand) => (left + (hand === "R" ? switching : 0)) / (left + right + switching) },
  );
  return {
    batters: asBatters(players.filter(getsBattingCard)),
    atThePlate: asBatters(players.filter((player) => !getsBattingCard(player))),
    pitchers,
  };
}

const draft = (rated: Rated, kind: Draft["kind"], weak: readonly Hand[] = [], chances = lineOf(() => 0)): Draft => ({
  ...rated,
  kind,
  weak,
  chances: byHand(() => chances),
});

const cardOf = ({ chances, kind }: Draft, shape: Shape): Card => ({
  vs_l: makeSide(chances.L, shape, kind),
  vs_r: makeSide(chances.R, shape, kind),
});

function positionsOf(
  player: SeasonPlayer,
  { pitching, closer_rating = 0 }: Ratings,
  fielding: FieldingRatings,
): string[] {
  const starts = sum(player.pitching, (stint) => stint.starts);
  const mound = starts * 2 >= sum(player.pitching, (stint) => stint.games) ? "SP" : closer_rating >= 3 ? "CP" : "RP";
  const field = Object.keys(fielding).filter((position) => position !== "P");
  return [...(getsBattingCard(player) ? (field.length ? field : ["DH"]) : []), ...(pitching ? [mound] : [])];
}

/** Returns a maker of every player's cards and ratings, for any setting of the dials. */
export function playerMaker(season: Season, totals: RealTotals, parks: Parks): (dials: Dials) => Player[] {
  const length = Math.max(...season.clubs.map((club) => club.games)) / FULL_SCHEDULE;
  const league = ratesOf(totals.counts);
  const rated = draftAll(season, parks, length);
  const everyBatter = season.players.flatMap((player) => player.batting);
  const everyPitcher = season.players.filter(getsPitchingCard).flatMap((player) => player.pitching);
  const hittingCards = pickHittingCards(
    season.players.filter((player) => !getsBattingCard(player)),
    league,
  );
  const onOwnCards = [...rated.batters, ...rated.atThePlate.filter(({ id }) => !hittingCards.has(id))];
  const byId = (drafts: readonly Draft[]) => new Map(drafts.map((each) => [each.id, each]));

  return (dials) => {
    const rateFielding = fieldingRater(season, totals, dials);
    const gloves = new Map(season.players.map((player) => [player.id, rateFielding(player)]));
    const weakAgainst = ({ rates }: Rated) => HANDS.filter((vs) => rates[vs].homerun < WEAK_POWER * league.homerun);
    const batters = onOwnCards.map((batter) => draft(batter, "batting", weakAgainst(batter)));
    const pitchers = rated.pitchers.map((pitcher) => draft(pitcher, "pitching"));
    const fixedBatters = rated.atThePlate.flatMap((pitcher) => {
      const card = hittingCards.get(pitcher.id);
      return card ? [draft(pitcher, "batting", card.weak ? HANDS : [], card.chances)] : [];
    });
    const target = lineOf(
      (event) => league[event] * dials.events[event] * (HITS.some((hit) => hit === event) ? hitLeeway(dials) : 1),
    );
    fitChances({
      season,
      batters,
      fixedBatters,
      pitchers,
      target,
      xCheckHits: xCheckHits(season, (id) => gloves.get(id)),
    });

    const [batterDrafts, pitcherDrafts] = [byId(batters), byId(pitchers)];
    const [rateBatter, ratePitcher] = [
      batterRater(everyBatter, totals, dials),
      pitcherRater(everyPitcher, length, dials),
    ];
    const [batterShape, pitcherShape] = [
      shapeRater(season, everyBatter, dials),
      shapeRater(season, everyPitcher, dials),
    ];

    return season.players.map((player): Player => {
      const { id, name, bats, throws } = player;
      const [batter, pitcher, hitting] = [batterDrafts.get(id), pitcherDrafts.get(id), hittingCards.get(id)];
      const skills = rateBatter(player.batting);
      const { pull, ...pitched } = pitcherShape(player.pitching);
      const ratings: Ratings = {
        ...(batter && { batting: cardOf(batter, batterShape(player.batting)), ...skills }),
        ...(batter?.weak.length && { weak_power: [...batter.weak] }),
        ...(pitcher && { pitching: cardOf(pitcher, pitched), ...ratePitcher(player.pitching, throws) }),
        ...(hitting && {
          batting_code: `${hitting.number}${hitting.weak ? "W" : "N"}${bats}-${skills.bunting}`,
          running: Math.max(8, (skills.running ?? 10) - 3),
        }),
      };
      const { P, ...field } = gloves.get(id) ?? {};
      const fielding = { ...(pitcher && P && { P }), ...(getsBattingCard(player) && field) };
      return {
        id,
        name: name.slice(0, 80),
        positions: positionsOf(player, ratings, fielding),
        bats,
        throws,
        ...ratings,
        fielding,
      };
    });
  };
}
