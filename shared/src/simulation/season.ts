import { chartsFor } from "../charts/charts.ts";
import { seededDraw } from "../dice/draw.ts";
import { quickDice } from "../dice/quick.ts";
import { type BySide, type Side, SIDES } from "../game/baseball.ts";
import type { GameEvent } from "../game/event.ts";
import { newSetup } from "../game/new-setup.ts";
import { isRefusal } from "../game/refusal.ts";
import { type GameSetup, participant, sourceId } from "../game/setup.ts";
import { homeRules } from "../league/home-rules.ts";
import type { LeagueFile } from "../league/league-file.ts";
import { leagueModel } from "../manager/league-model.ts";
import { contestantsCommand, playOut } from "../manager/play-out.ts";
import { adjustStyle, NEUTRAL_STYLE, type Style } from "../manager/style.ts";
import { type BoxScore, boxScore } from "../scoring/box-score.ts";
import { Clubhouse } from "./clubhouse.ts";
import { seasonFixtures } from "./fixtures.ts";
import type { Workloads } from "./workload.ts";

export interface PlayedGame {
  setup: GameSetup;
  log: GameEvent[];
  box: BoxScore;
  /** The manager's style after this game. */
  style: Style;
}

const SEATS = { away: "balanced", home: "balanced" } as const;

/** Games after which the manager's style is adjusted: a full day in a league of thirty. */
const DAY = 15;
/** A style that came with the league has been tuned for about this many days already. */
const TUNED_DAYS = 60;

function recordWork(clubhouse: Clubhouse, { setup, box }: Pick<PlayedGame, "setup" | "box">, side: Side): void {
  const source = (id: string) => sourceId(participant(setup, id));
  for (const { player } of box.batting_order[side]) clubhouse.batted(source(player), box.batting[player]?.pa ?? 0);
  box.pitchers[side].forEach((player, index) =>
    clubhouse.pitched(source(player), box.pitching[player]?.outs ?? 0, index === 0),
  );
  clubhouse.endDay();
}

/** Keeps the manager stealing, bunting, walking men and changing pitchers as often as the real season did. */
function styleKeeper({ replay }: LeagueFile) {
  const blank = () => ({ steals: 0, sacrifices: 0, intentional_walks: 0, pitchers: 0 });
  let [style, seen, games] = [replay?.style ?? NEUTRAL_STYLE, blank(), 0];
  const firstDay = replay?.style ? TUNED_DAYS : 0;
  return {
    current: () => style,
    watch(box: BoxScore) {
      for (const { sb, sh, ibb } of Object.values(box.batting)) {
        seen.steals += sb / (2 * DAY);
        seen.sacrifices += sh / (2 * DAY);
        seen.intentional_walks += ibb / (2 * DAY);
      }
      seen.pitchers += (box.pitchers.away.length + box.pitchers.home.length) / (2 * DAY);
      if (++games % DAY > 0 || !replay) return;
      style = adjustStyle(style, { seen, real: replay.tendencies, day: firstDay + games / DAY - 1 });
      seen = blank();
    },
  };
}

/** A season's fixtures. Dice use the streams from 0 up, so fixtures and rosters use those below. */
export const fixturesOf = (league: LeagueFile, seed: number, season: number) =>
  seasonFixtures(league, seededDraw(seed, -2 - 2 * season));

/**
 * Plays seasons one game at a time, and keeps none of them. The same league and seed give the same games. With
 * `carried`, clubs take up the work done so far from it, in place of starting each season afresh.
 */
export function* playSeasons(
  league: LeagueFile,
  seasons: number,
  seed: number,
  carried?: Workloads,
): Generator<PlayedGame, void> {
  const players = new Map(league.players.map((player) => [player.id, player]));
  const charts = chartsFor(league.charts);
  const rulesAt = new Map(
    league.teams.map((team) => [team.id, homeRules({ ...league.rules, resolutions: ["auto"] }, team)]),
  );
  const run_model = league.run_model ?? leagueModel(league);
  const keeper = styleKeeper(league);
  let played = 0;

  for (let season = 0; season < seasons; season++) {
    const draw = seededDraw(seed, -3 - 2 * season);
    const clubhouses = new Map(
      league.teams.map((team) => [team.id, new Clubhouse(team, league, players, draw, carried?.get(team.id))]),
    );
    for (const [team, { work }] of clubhouses) carried?.set(team, work);
    for (const fixture of fixturesOf(league, seed, season)) {
      const [away, home, rules] = [
        clubhouses.get(fixture.away),
        clubhouses.get(fixture.home),
        rulesAt.get(fixture.home),
      ];
      if (!away || !home || !rules) continue;
      const clubs: BySide<Clubhouse> = { away, home };
      const teams = { away: away.today(), home: home.today() };
      const setup = newSetup({
        id: `game-${played}`,
        league_id: league.name,
        resolution: "auto",
        rules,
        charts,
        run_model,
        teams,
      });
      if (isRefusal(setup)) {
        const short = teams.away.players.length < teams.home.players.length ? teams.away : teams.home;
        throw new Error(`${short.name} have fewer than nine players with cards, so the league cannot be simulated.`);
      }

      const plan = (side: Side) => ({
        style: keeper.current(),
        price: (id: string) => clubs[side].price(sourceId(participant(setup, id))),
      });
      const plans = { away: plan("away"), home: plan("home") };
      const { log } = playOut(setup, SEATS, quickDice(seed, played++), (game, side) =>
        contestantsCommand(game, side, plans[side]),
      );
      const box = boxScore(setup, log);
      for (const side of SIDES) recordWork(clubs[side], { setup, box }, side);
      keeper.watch(box);
      yield { setup, log, box, style: keeper.current() };
    }
  }
}
