import { given } from "../game/scorecard.support.ts";
import { ORDINARY } from "./cards.support.ts";
import { advise } from "./computer.ts";

/** An automatic game between men with the standard cards. */
export const at = (situation, options = {}) =>
  given(situation, { resolution: "auto", ...options, players: { ...ORDINARY, ...options.players } });
export const move = ({ state }, side, level = "expert") => advise(state, side, level)?.command;
export const seated = (game, side, ai_difficulty = "balanced") =>
  game.send("admin", { type: "seat_manager", side, manager: { user_id: null, name: "Computer", ai_difficulty } });
const batting = (game, side, ahead = 0) => `${side[0]}${((game.state.clubs[side].up + ahead) % 9) + 1}`;

/** The same situation, with these cards for the man who is up and the men after him. */
export function withBatters(situation, cards, options = {}) {
  const plain = at(situation, options);
  const players = Object.fromEntries(cards.map((each, ahead) => [batting(plain, plain.offense, ahead), each]));
  return at(situation, { ...options, players: { ...options.players, ...players } });
}
