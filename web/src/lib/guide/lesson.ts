import type { CardOutcome } from "@dugout/shared/cards/outcome";
import { type Roll, throwDice } from "@dugout/shared/dice/roll";

/** What each reading on a card does, in a newcomer's words. `docs/rules.md` has the whole rule. */
export const MEANINGS: Partial<Record<CardOutcome, string>> = {
  homerun: "A home run. Everybody scores.",
  triple: "A triple. Every runner scores.",
  double_3: "A double, and runners take three bases.",
  double_2: "A double, and runners take two bases.",
  double_uncapped: "A double. A runner may try for an extra base.",
  single_2: "A single, and runners take two bases.",
  single_1: "A single, and runners take one base.",
  single_uncapped: "A single. A runner may try for an extra base.",
  bp_homerun: "A deep fly. One more die says whether it leaves this ballpark.",
  bp_single: "A liner. One more die says whether it drops in this ballpark.",
  walk: "A walk.",
  hbp: "Hit by the pitch.",
  strikeout: "A strikeout.",
  lineout: "A line drive, caught. Runners hold.",
  popout: "A pop-up. Runners hold.",
  flyout_a: "A long fly out. Every runner moves up.",
  flyout_b: "A fly out that scores a runner from third.",
  flyout_bq: "A fly out. A runner on third may try to score.",
  flyout_c: "A short fly out. Runners hold.",
  groundball_a: "A hard grounder: the double-play ball.",
  groundball_b: "A grounder that gets a force, but seldom two.",
  groundball_c: "A slow grounder. The batter is out and runners move up.",
  x_check: "A hard chance for that fielder. His range and his errors decide it.",
};

/** Practice dice. A game's dice come from its room, and can be checked. */
export const practiceRoll = (n: number): Roll =>
  throwDice((_, sides) => 1 + Math.floor(Math.random() * sides), n, "plate");
