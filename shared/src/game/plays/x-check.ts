import {
  type ErrorResult,
  errorResult,
  errorTableName,
  listedErrorRating,
  rangeRow,
  rangeTableName,
  xCheckName,
  xCheckResults,
} from "../../charts/fielding.ts";
import type { RangeCode } from "../../charts/schema.ts";
import { face, type Roll, total } from "../../dice/roll.ts";
import { type Position, POSITIONS } from "../baseball.ts";
import type { Play } from "../play.ts";
import { fieldingAt, playerRating } from "../ratings.ts";
import { isHolding, isPlayingIn } from "./positioning.ts";
import type { Asking, Resolution } from "./resolution.ts";
import { type FinalCode, xCheckPlay } from "./x-check-play.ts";

interface Result {
  code: FinalCode;
  error: ErrorResult;
}

/** The speed test and the # conversion. */
function* settle(at: Resolution, code: RangeCode, position: Position): Asking<FinalCode> {
  if (code === "SPD") {
    yield* at.need(at.batter, "running");
    const settled = at.check("speed", [["running", playerRating(at.game, at.batter, "running")]], at.batter)
      ? "SI1"
      : "G3";
    at.change("speed test", code, settled);
    return settled;
  }
  if (code !== "G2#" && code !== "G3#") return code;
  const cause = isPlayingIn(at.settings, position)
    ? "playing in"
    : isHolding(at.game, position)
      ? "holding a runner"
      : null;
  const settled = cause ? "SI2" : code === "G2#" ? "G2" : "G3";
  at.change(cause ?? "playing back", code, settled);
  return settled;
}

function* parse(at: Resolution, name: string, position: Position): Asking<Result> {
  const [code, error = "NO"] = name.split("_") as [RangeCode, ErrorResult?];
  return { code: yield* settle(at, code, position), error };
}

/** What the charts say, or null if the fielder's ratings are not loaded. */
function* fromCharts(at: Resolution, roll: Roll, position: Position): Asking<Result | null> {
  const { charts, resolution } = at.game.setup;
  const player = at.fielder(position);
  const known = fieldingAt(at.game, player, position);
  if (resolution === "manual" && (known.range === undefined || known.error === undefined)) return null;
  const { range: rated = 3, error: rating = 0 } = known;

  const range = Math.min(5, rated + Number(isPlayingIn(at.settings, position)));
  if (range > rated) at.change("playing in", `range ${rated}`, `range ${range}`);
  const ranged = rangeRow(charts, position, face(roll))[range - 1] ?? "G1";
  at.trail.push({
    step: "chart",
    chart: "range",
    keys: [rangeTableName(position), face(roll), range],
    result: ranged,
    roll: roll.n,
    player,
  });
  const code = yield* settle(at, ranged, position);
  const error = errorResult(charts, position, rating, total(roll, 1));
  const keys = [errorTableName(position), listedErrorRating(charts, position, rating), total(roll, 1)];
  at.trail.push({ step: "chart", chart: "error", keys, result: error, roll: roll.n });
  return { code, error };
}

/** In a ranked game an override needs the other manager's consent. */
function* isAllowed(at: Resolution, replaced: string, chosen: string): Asking<boolean> {
  if (at.game.setup.game_mode !== "ranked") return true;
  const choices = [
    { choice: "allow", label: `Allow ${chosen}` },
    { choice: "refuse", label: `Keep ${replaced}` },
  ];
  return (
    (yield* at.choose(
      "allow_override",
      at.offense,
      `The defence wants ${chosen} in place of the chart's ${replaced}.`,
      choices,
      "refuse",
    )) === "allow"
  );
}

function* resultOf(at: Resolution, position: Position): Asking<Result> {
  const { charts, rules } = at.game.setup;
  const roll = at.roll("x_check");
  const charted = yield* fromCharts(at, roll, position);
  if (charted && rules.x_checks === "automatic") return charted;

  const replaced = charted && xCheckName(charted.code, charted.error);
  const kind = charted && rules.x_checks === "confirmed" ? "confirm_x_check" : "x_check_result";
  const { value, by } = yield* at.ask({
    kind,
    ...(charted && { side: at.defense }),
    text: `X-check for ${at.name(at.fielder(position))} at ${position}: d20 ${face(roll)}, 3d6 ${total(roll, 1)}.`,
    roll: roll.n,
    position,
    results: xCheckResults(charts, position),
    charted: replaced,
    range_row: rangeRow(charts, position, face(roll)),
  });
  if (charted && value === replaced) return charted;
  at.trail.push({ step: "entry", by, entered: value });
  const picked = yield* parse(at, value, position);
  const chosen = xCheckName(picked.code, picked.error);
  if (!charted || !replaced || chosen === replaced) return picked;
  if (!(yield* isAllowed(at, replaced, chosen))) return charted;
  at.ruling.override = { by, replaced, chosen };
  return picked;
}

const ERROR_NAMES = { NO: "no_error", E1: "plus_error_1", E2: "plus_error_2", E3: "plus_error_3", RP: "rare_play" };

/** Null when the batter rolls again. */
export function* xCheck(at: Resolution): Asking<Play | null> {
  const position = yield* at.locate(POSITIONS);
  const { code, error } = yield* resultOf(at, position);
  const made = yield* xCheckPlay(at, position, code, error);
  if (made) Object.assign(at.ruling, { check_pos: position, hit_type: `${code.toLowerCase()}_${ERROR_NAMES[error]}` });
  return made;
}
