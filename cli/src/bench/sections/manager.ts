import { quickDice } from "@dugout/shared/dice/quick";
import { demoLeague } from "@dugout/shared/league/demo";
import { fixtures } from "@dugout/shared/manager/duel";
import { contestantsCommand, playOut } from "@dugout/shared/manager/play-out";
import { leagueModel } from "@dugout/shared/manager/league-model";
import { reviewGame } from "@dugout/shared/manager/review/review";
import type { Section } from "../sections.ts";

const GAMES = 100;
const REVIEWS = 10;

/** Of this thread alone, so that a busy machine and the compiler's own threads do not count. */
function cpuMs(work: () => void): number {
  const before = process.threadCpuUsage();
  work();
  const { user, system } = process.threadCpuUsage(before);
  return (user + system) / 1000;
}

/** The expert in both seats of demo games, from a cold start: what it learns from the engine on the way is counted. */
const manager: Section = async () => {
  const league = demoLeague();
  const fixture = fixtures({ ...league, run_model: leagueModel(league) ?? undefined });
  let decisions = 0;
  const counting: typeof contestantsCommand = (game, side) => {
    decisions++;
    return contestantsCommand(game, side);
  };

  const played: ReturnType<typeof playOut>[] = [];
  const playing = cpuMs(() => {
    for (let game = 0; game < GAMES; game++) {
      const setup = fixture(game, game + 1 + (game % 7), game);
      played.push(playOut(setup, { away: "expert", home: "expert" }, quickDice(1, game), counting));
    }
  });
  const reviewing = cpuMs(() => played.slice(0, REVIEWS).forEach(({ game, log }) => reviewGame(game.setup, log)));
  // The engine's own time for each command is left in.
  return { expert_decisions: decisions, expert_decision_ms: playing / decisions, review_ms: reviewing / REVIEWS };
};

export default manager;
