import type { Charts } from "../../charts/schema.ts";
import { total } from "../../dice/roll.ts";
import { type Bases, fieldingSide, isForced, occupied } from "../baseball.ts";
import type { Play } from "../play.ts";
import { buntingGrade, playerRating, rated } from "../ratings.ts";
import type { Game } from "../state.ts";
import { batterUp } from "../club.ts";
import { BATTER_OUT, BATTER_SAFE, except, out, play, safe } from "./moves.ts";
import type { Asking, Resolution } from "./resolution.ts";

const GRADES = ["A", "B", "C", "D", "E"] as const;

/** A bunt drops a grade against a drawn-in infield or corners, and a squeeze drops another. */
export function buntGrade(game: Game, squeeze: boolean): keyof Charts["bunt"] {
  const drawnIn = game.clubs[fieldingSide(game)].defense.infield_depth !== "normal";
  return GRADES[GRADES.indexOf(buntingGrade(rated(game, batterUp(game)))) + Number(drawnIn) + Number(squeeze)] ?? "E";
}

/** On a plain bunt a runner on third holds unless forced, and so does one on second behind him. */
function runnersGoing(bases: Bases, squeeze: boolean): readonly number[] {
  return squeeze || !bases[2] || isForced(bases, 3) ? occupied(bases) : occupied(bases).filter((from) => from === 1);
}

export function* bunt(at: Resolution, squeeze: boolean): Asking<Play> {
  const { game, batter } = at;
  yield* at.need(batter, "bunting");
  const [own, grade] = [buntingGrade(rated(game, batter)), buntGrade(game, squeeze)];
  if (grade !== own) at.change(squeeze ? "squeeze" : "infield in", `grade ${own}`, `grade ${grade}`);
  const roll = at.roll("bunt");
  const result = game.setup.charts.bunt[grade][total(roll) - 2] ?? "sacrifice";
  at.trail.push({ step: "chart", chart: "bunt", keys: [grade, total(roll)], result, roll: roll.n });

  const upOne = runnersGoing(at.bases, squeeze).map((from) => safe(from, from + 1));
  const lead = upOne[0];
  if (result === "strikeout") return play("strikeout", [BATTER_OUT]);
  if (result === "popout") return play("air_out", [BATTER_OUT], "pop", "C");
  if (result === "double_play")
    return play("air_out", lead ? [out(lead.from, lead.from), BATTER_OUT] : [BATTER_OUT], "pop", "P");
  if (result === "speed_check") {
    yield* at.need(batter, "running");
    const beatsItOut = at.check(
      "speed",
      [
        ["running", playerRating(game, batter, "running")],
        ["bunt", -4],
      ],
      batter,
    );
    if (beatsItOut) return play("single", [...upOne, BATTER_SAFE], "ground", "3B");
  }
  if (!lead) return play("ground_out", [BATTER_OUT], "ground", "P");
  if (result === "lead_runner_out")
    return play("fielders_choice", except(upOne, out(lead.from, lead.to), BATTER_SAFE), "ground", "P");
  return play("sacrifice_bunt", [...upOne, BATTER_OUT], "ground", "P");
}
