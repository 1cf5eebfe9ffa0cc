import type { Fielding, Grade, Player, Ratings, StealRating } from "../cards/card.ts";
import { CANNOT_STEAL } from "../cards/steal.ts";
import { type Hand, isOutfield, OUTFIELD, type Position } from "./baseball.ts";
import type { RatingName } from "./question.ts";
import { type Participant, participant } from "./setup.ts";
import type { Game } from "./state.ts";

/** 88 reads as the worst error rating of any chart. */
export const OUT_OF_POSITION: Required<Fielding> = { range: 5, error: 88, arm: 5, pb: 20, overthrow: 20 };

/** For a rating that a digital card leaves out. */
const AVERAGE = { running: 10, wild_pitch: 0, balk: 0, hold: 0, range: 3, error: 0, arm: 0, pb: 0, overthrow: 0 };

/** A participant with the ratings that the managers have read off his card. */
export function rated(game: Game, id: string): Participant {
  const [loaded, entered] = [participant(game.setup, id), game.entered[id]];
  return entered ? { ...loaded, ...entered, fielding: loaded.fielding } : loaded;
}

/** What is known of him at a position. Only a manual game can know nothing. */
export function fieldingAt(game: Game, id: string, position: Position): Fielding {
  const { fielding } = participant(game.setup, id);
  const isRated = game.setup.resolution === "auto" || (fielding !== undefined && Object.keys(fielding).length > 0);
  let loaded = fielding?.[position] ?? (isRated ? OUT_OF_POSITION : undefined);
  if (loaded && loaded.arm === undefined && isOutfield(position)) {
    // One outfield arm holds for all three positions.
    loaded = { ...loaded, arm: OUTFIELD.map((each) => fielding?.[each]?.arm).find((arm) => arm !== undefined) };
  }
  const entered = game.entered[id]?.fielding?.[position];
  return entered ? { ...loaded, ...entered } : (loaded ?? {});
}

export const isFieldingRating = (name: RatingName) =>
  name === "range" || name === "arm" || name === "pb" || name === "overthrow";

export function isKnown(game: Game, id: string, name: RatingName, position?: Position): boolean {
  if (game.setup.resolution === "auto") return true;
  if (isFieldingRating(name)) return position !== undefined && fieldingAt(game, id, position)[name] !== undefined;
  const player = rated(game, id);
  return player[name] !== undefined || (name === "bunting" && player.batting_code !== undefined);
}

export const playerRating = (game: Game, id: string, name: "running" | "wild_pitch" | "balk" | "hold"): number =>
  rated(game, id)[name] ?? AVERAGE[name];

export const fieldingRating = (game: Game, id: string, position: Position, name: keyof Fielding): number =>
  fieldingAt(game, id, position)[name] ?? AVERAGE[name];

export const stealRating = (game: Game, id: string): StealRating => rated(game, id).steal ?? CANNOT_STEAL;

const GRADES: readonly Grade[] = ["A", "B", "C", "D"];

export const buntingGrade = (player: Ratings): Grade =>
  player.bunting ?? GRADES.find((grade) => player.batting_code?.endsWith(grade)) ?? "C";
export const hitAndRunGrade = (player: Ratings): Grade => player.hit_and_run ?? "D";

export const throwingHand = (pitcher: Ratings): Hand => pitcher.throws ?? "R";

/** A switch hitter bats opposite the pitcher's hand. */
export function battingHand(batter: Ratings, pitcher: Ratings): Hand {
  const bats = batter.bats ?? batter.batting_code?.[2];
  if (bats === "S") return throwingHand(pitcher) === "R" ? "L" : "R";
  return bats === "L" ? "L" : "R";
}

export function hasWeakPower(batter: Ratings, vs: Hand): boolean {
  if (batter.weak_power) return batter.weak_power.includes(vs);
  return !batter.batting && batter.batting_code?.[1] === "W";
}

const PITCHING_ROLES = ["P", "SP", "RP", "CP"];

export const isPitcher = (player: Player): boolean =>
  player.pitching !== undefined ||
  player.starter_rating !== undefined ||
  player.relief_rating !== undefined ||
  (player.positions?.some((role) => PITCHING_ROLES.includes(role)) ?? false);

/** A pitcher who is not resting. */
export const isFreshArm = (player: Participant): boolean => isPitcher(player) && !player.resting_arm;

/** A position player, or a two-way player. */
export const isHitter = (player: Player): boolean =>
  !isPitcher(player) ||
  (player.positions?.some((role) => !PITCHING_ROLES.includes(role)) ?? player.batting !== undefined);

export const canPlay = (player: Player, position: Position): boolean =>
  player.fielding?.[position] !== undefined || (player.positions?.includes(position) ?? false);
