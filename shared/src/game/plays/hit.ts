import { type Bases, isOutfield, OUTFIELD, type Position } from "../baseball.ts";
import { runsToWin } from "../club.ts";
import { HITS, type Play, runsOn } from "../play.ts";
import { allAdvance, except, out, play, safe } from "./moves.ts";
import type { Asking, Resolution } from "./resolution.ts";
import { beatsThrow, extraBaseOdds, pickRunner, runnerFrom, sends, throwFor } from "./throws.ts";

/** The batter takes `value` bases, and every runner `advance`. */
export function hit(bases: Bases, value: number, advance: number, fielder?: Position): Play {
  const batted = value === 4 ? "fly" : fielder && (isOutfield(fielder) ? "line" : "ground");
  return play(
    HITS[value - 1] ?? "single",
    [...allAdvance(bases, advance), safe(0, value)],
    batted,
    value === 4 ? undefined : fielder,
  );
}

/** A single or double on which the lead runner, and then the man behind him, may try for one base more. */
export function* uncappedHit(at: Resolution, value: 1 | 2): Asking<Play> {
  const { game } = at;
  const plain = hit(at.bases, value, value, at.location);
  const [lead, trail] = plain.moves.filter((move) => move.to < 4);
  const stillNeeded = runsToWin(game) - runsOn(plain);
  if (!lead || !trail || stillNeeded <= 0) return plain;

  const fielder = yield* at.locate(OUTFIELD);
  const made = hit(at.bases, value, value, fielder);
  yield* at.need(runnerFrom(game, lead.from), "running");
  yield* at.need(at.fielder(fielder), "arm", fielder);
  const leadOdds = extraBaseOdds(game, lead.from, lead.to + 1, fielder, false);
  if (!(yield* sends(at, "send_lead_runner", leadOdds))) return made;

  // Against the winning run there is nothing to do but throw home.
  const isLastChance = leadOdds.to === 4 && stillNeeded === 1;
  if (!isLastChance) {
    const choices = [throwFor(at, "throw", leadOdds), { choice: "no_throw", label: "Hold the ball" }];
    const choice = yield* at.choose(
      "throw_for_lead_runner",
      at.defense,
      `${at.name(leadOdds.runner)} is going. Throw for him?`,
      choices,
      "throw",
    );
    if (choice === "no_throw") return { ...made, moves: except(made.moves, safe(lead.from, leadOdds.to)) };

    yield* at.need(runnerFrom(game, trail.from), "running");
    const trailOdds = extraBaseOdds(game, trail.from, trail.to + 1, fielder, true);
    if (yield* sends(at, "send_trail_runner", trailOdds)) {
      const target = yield* pickRunner(at, [leadOdds, trailOdds]);
      const isSafe = yield* beatsThrow(at, target);
      const leadMove = isSafe || target === trailOdds ? safe(lead.from, leadOdds.to) : out(lead.from, leadOdds.to);
      const trailMove =
        isSafe || target === leadOdds ? safe(trail.from, trailOdds.to, "throw") : out(trail.from, trailOdds.to);
      return { ...made, moves: except(made.moves, leadMove, trailMove) };
    }
  }
  const move = (yield* beatsThrow(at, leadOdds)) ? safe : out;
  return { ...made, moves: except(made.moves, move(lead.from, leadOdds.to)) };
}
