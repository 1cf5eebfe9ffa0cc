import { isOutfield } from "@dugout/shared/game/baseball";
import { hitValue, type Move, type Play } from "@dugout/shared/game/play";
import { baseSpot, between, MOUND, PLATE, type Spot, usualSpot } from "./ballpark.ts";

/** A place that the ball passes. `height` is 0 on the ground and 1 at the top of a fly ball. */
export interface Waypoint {
  spot: Spot;
  height: number;
}

const BACKSTOP: Spot = [57, 99];
const TAGGED_SHORT = 0.8;

/** The bases that a runner touches. One who is out stops short of the last, and one picked off dives back. */
export function runnerPath({ from, to, out }: Move): Spot[] {
  if (to <= from) return [baseSpot(from), between(baseSpot(from), baseSpot(from + 1), 0.25), baseSpot(from)];
  const path = Array.from({ length: to - from + 1 }, (_, step) => baseSpot(from + step));
  return out ? path.with(-1, between(baseSpot(to - 1), baseSpot(to), TAGGED_SHORT)) : path;
}

/** A batter who strikes out, or whose ball is caught, does not run. */
export const batterRuns = ({ result }: Play): boolean => result !== "strikeout" && result !== "air_out";

function landing({ result, fielder }: Play): Spot {
  const spot = usualSpot(fielder ?? (result === "ground_out" || result === "fielders_choice" ? "SS" : "CF"));
  const deep = !fielder || isOutfield(fielder);
  if (result === "homerun") return between(PLATE, deep ? spot : usualSpot("CF"), 1.22);
  if (result === "sacrifice_bunt") return between(PLATE, fielder ? spot : MOUND, 0.45);
  if (result === "single" && deep) return between(PLATE, spot, 0.86);
  return hitValue(result) > 1 && deep ? between(PLATE, spot, 1.1) : spot;
}

/** The pitch, the batted ball, and a throw to each base at which a play was made. */
export function ballPath(play: Play): Waypoint[] {
  const low = (spot: Spot): Waypoint => ({ spot, height: 0 });
  const { result, batted } = play;
  const throws = play.moves
    .filter((move) => (move.out ? move.from > 0 || batterRuns(play) : move.cause === "steal"))
    .toSorted((one, other) => (one.out_order ?? 0) - (other.out_order ?? 0))
    .map((move) => low(baseSpot(move.to)));
  const pitch = [low(MOUND), low(PLATE)];

  if (result === "balk") return [];
  if (result === "pickoff") return [low(MOUND), ...throws];
  if (result === "wild_pitch" || result === "passed_ball") return [...pitch, low(BACKSTOP), ...throws];

  const inPlay = batted || hitValue(result) > 0 || /_out|bunt|choice|^error/.test(result);
  if (!inPlay) return [...pitch, ...throws];

  const down = landing(play);
  const inAir = batted ? batted !== "ground" : result === "air_out" || hitValue(result) > 1;
  const height = inAir ? (batted === "line" ? 0.35 : 1) : 0;
  return [...pitch, { spot: between(PLATE, down, 0.55), height }, low(down), ...throws];
}
