import type { Grade } from "../../cards/card.ts";
import { total } from "../../dice/roll.ts";
import { fieldingSide, occupied } from "../baseball.ts";
import { batterUp } from "../club.ts";
import type { Play } from "../play.ts";
import { hitAndRunGrade, rated } from "../ratings.ts";
import type { Game } from "../state.ts";
import { groundResult } from "./ground-ball.ts";
import { hit } from "./hit.ts";
import { BATTER_OUT, forcedAdvance, out, play } from "./moves.ts";
import { isHeld } from "./positioning.ts";
import type { Asking, Resolution } from "./resolution.ts";
import { inMotion } from "./steal.ts";

const ONE_BETTER: Record<Grade, Grade> = { A: "A", B: "A", C: "B", D: "C" };

/** The batter gains a grade against a held runner or a drawn-in infield. */
export function gradeToHitAndRun(game: Game): Grade {
  const own = hitAndRunGrade(rated(game, batterUp(game)));
  const hasHoles =
    game.clubs[fieldingSide(game)].defense.infield_depth === "infield_in" ||
    occupied(game.bases).some((base) => isHeld(game, base));
  return hasHoles ? ONE_BETTER[own] : own;
}

export function* hitAndRun(at: Resolution): Asking<Play> {
  const { game, bases } = at;
  yield* at.need(at.batter, "hit_and_run");
  const [own, grade] = [hitAndRunGrade(rated(game, at.batter)), gradeToHitAndRun(game)];
  if (grade !== own) at.change("holes in the infield", `grade ${own}`, `grade ${grade}`);
  const roll = at.roll("hit_and_run");
  const result = game.setup.charts.hit_and_run[grade][total(roll) - 2] ?? "popout";
  at.trail.push({ step: "chart", chart: "hit_and_run", keys: [grade, total(roll)], result, roll: roll.n });
  switch (result) {
    case "single":
      return { ...hit(bases, 1, 2, "RF"), batted: "ground" };
    case "runners_advance":
      return groundResult(game, 3, "2B");
    case "popout":
      return play("air_out", [BATTER_OUT], "pop", "2B");
    case "lineout_double_play":
      return play("air_out", [out(1, 1), BATTER_OUT], "line", "2B");
    case "missed_pitch":
      // The runner on first is in motion, and so is anyone whom he pushes on.
      return yield* inMotion(
        at,
        forcedAdvance(bases).map((move) => move.from),
      );
  }
}
