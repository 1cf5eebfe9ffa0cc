import type { Fielding } from "../../cards/card.ts";
import { OUTFIELD, POSITIONS } from "../../game/baseball.ts";
import { readNumber } from "../number.ts";
import { given, quoted, type RowReader } from "../row-reader.ts";
import { type Gloves, parseDatedField, parseFielding, parsePitcherField, unpackGlove } from "./notation.ts";

export const FIELDING = ["FIELDING"];
export const FIELD = ["FIELD", "FIELDING"];
const RANGE = ["Range"];
const ERROR = ["Error"];
const CA = ["CA"];
const CATCHER_ARM = ["cArm"];
const OUTFIELD_ARM = ["oArm"];

const PACKED = POSITIONS.filter((position) => position !== "P").map(
  (position) => [position, position === "C" ? ["d_CA", "d_C", "C", "CA"] : [`d_${position}`, position]] as const,
);

const MOST_ARM = 6;

/** `CA` is a catcher's arm in some sheets and his packed rating in others. The two cannot be mistaken. */
function armUnderCA(row: RowReader): number | undefined {
  const value = readNumber(row.text(CA) ?? "", row.columns.table);
  return value !== null && Number.isInteger(value) && Math.abs(value) <= MOST_ARM ? value : undefined;
}

function packedGloves(row: RowReader): Gloves {
  const gloves: Gloves = {};
  for (const [position, names] of PACKED) {
    if (position === "C" && armUnderCA(row) !== undefined && row.text(names) === row.text(CA)) continue;
    const unpack = (text: string) => unpackGlove(readNumber(text, row.columns.table) ?? NaN);
    const glove = row.value(names, unpack, "a range and an error rating such as 416");
    if (glove) gloves[position] = glove;
  }
  return gloves;
}

/** `FIELDING` is trusted. The position and arm columns are read only for what it does not say. */
export function readGloves(row: RowReader): Gloves {
  const gloves =
    row.value(FIELDING, parseFielding, "a fielding rating such as cf-3(-4)e0 rf-2e0 or c-2(-1)e4,T-1(pb-0)") ??
    packedGloves(row);

  const armless = OUTFIELD.flatMap((position) => gloves[position] ?? []).filter(({ arm }) => arm === undefined);
  const outfieldArm = armless.length ? row.whole(OUTFIELD_ARM, -MOST_ARM, MOST_ARM) : undefined;
  if (outfieldArm !== undefined) for (const glove of armless) glove.arm = outfieldArm;

  if (gloves.C && gloves.C.arm === undefined) {
    gloves.C = given({ ...gloves.C, arm: row.whole(CATCHER_ARM, -MOST_ARM, MOST_ARM) ?? armUnderCA(row) });
  }
  return gloves;
}

/** From `FIELD` as it was typed; failing that from `Range` and `Error`; failing those from the date that `FIELD` became. */
export function readPitcherGlove(row: RowReader): Fielding | undefined {
  const text = row.text(FIELD);
  const typed = text === undefined ? null : parsePitcherField(text);
  if (typed) return typed;

  const columns = given({ range: row.whole(RANGE, 1, 5), error: row.whole(ERROR, 0, 88) });
  if (columns.range !== undefined && columns.error !== undefined) return columns;

  const dated = row.value(FIELD, parseDatedField, "a range and an error rating such as 3-22");
  if (dated) {
    const reading = `It was read as range ${dated.range}, error ${dated.error}.`;
    row.report(FIELD, `A spreadsheet turned this into the date ${quoted(text ?? "")}. ${reading}`, "warning");
  }
  return dated ?? (Object.keys(columns).length ? columns : undefined);
}
