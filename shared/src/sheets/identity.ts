import { INJURY_RATING_FORM, isInjuryRating } from "../charts/injury.ts";
import { splitHandMark } from "./names.ts";
import { quoted, type RowReader } from "./row-reader.ts";

/** The columns that say who a row is about, in ratings and roster sheets alike. */
export const NAME = ["Name", "Player", "Player name", "Hitters", "Pitchers", "Hitter", "Batter", "Pitcher"];
export const PLAYER_ID = ["player_id"];
export const TEAM = ["Team", "TM", "Team code", "Abbrev", "Club"];
const LOCATION = ["Location"];
const INJURY = ["Injury", "Injury rating"];

const HANDS = new Map<string, "L" | "R" | "S">([
  ["l", "L"],
  ["left", "L"],
  ["r", "R"],
  ["right", "R"],
  ["s", "S"],
  ["b", "S"],
  ["switch", "S"],
  ["both", "S"],
]);

export const parseHand = (text: string): "L" | "R" | "S" | undefined => HANDS.get(text.toLowerCase());

/** The name without its mark, and the hand that the mark gives. Null, and reported, when there is no usable name. */
export function readName(row: RowReader): ReturnType<typeof splitHandMark> | null {
  const named = splitHandMark(row.text(NAME) ?? "");
  if (named.name === "") row.report(NAME, "This row has no name.");
  else if (named.name.length > 80) row.report(NAME, `${quoted(named.name)} is over 80 characters long.`);
  else if (!/\p{L}.|.\p{L}/u.test(named.name)) row.report(NAME, `${quoted(named.name)} is not a name.`);
  else if (/^#[A-Z/0]+[!?]?$/.test(named.name)) row.report(NAME, `${named.name} is a formula's error, not a name.`);
  else return named;
  return null;
}

/** A traded player has a row for his season, and one for each of his clubs with `M` under Location. */
export const isStint = (row: RowReader): boolean => row.text(LOCATION)?.toUpperCase() === "M";

export function readInjuryRating(row: RowReader): string | undefined {
  const text = row.text(INJURY);
  if (text === undefined || isInjuryRating(text.toLowerCase())) return text?.toLowerCase();
  return row.report(INJURY, `${quoted(text)} cannot be read. ${INJURY_RATING_FORM}`);
}
