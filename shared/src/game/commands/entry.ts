import type { Ratings } from "../../cards/card.ts";
import { parseSteal } from "../../cards/steal.ts";
import { INJURY_RATING_FORM, injuryResult, isInjuryRating } from "../../charts/injury.ts";
import { type Dice, throwDice, total } from "../../dice/roll.ts";
import type { CommandOf } from "../../protocol/commands.ts";
import { aftermath } from "../aftermath.ts";
import { apply } from "../apply.ts";
import { fieldingSide, type Side, SIDES } from "../baseball.ts";
import { isDefenseComplete, isInGame } from "../club.ts";
import type { GameEvent } from "../event.ts";
import { checkPlay } from "../legality.ts";
import type { Cause, Move, Play, Result } from "../play.ts";
import { playEvent } from "../plays/resolve.ts";
import { RATING_VALUES } from "../question.ts";
import { isFieldingRating } from "../ratings.ts";
import { type Refusal, refuse } from "../refusal.ts";
import { findParticipant, participant } from "../setup.ts";
import type { Game, GameState } from "../state.ts";
import { injuredInPlay } from "../turn.ts";
import { run } from "./pitch.ts";

/** What the managers of a manual game bring from their own cards and charts. */

const IMPLIED_CAUSES: Partial<Record<Result, Cause>> = {
  stolen_base: "steal",
  caught_stealing: "steal",
  pickoff: "pickoff",
  wild_pitch: "wild_pitch",
  passed_ball: "passed_ball",
};

/** Lead runner first, and with the result's own cause where the entry gives none at all. */
function recorded({ result, batted, fielder, moves, errors = [] }: CommandOf<"record_play">): Play {
  const cause = moves.some((move) => move.cause) ? undefined : IMPLIED_CAUSES[result];
  const retiresRunner = result === "caught_stealing" || result === "pickoff";
  const caused = (move: Move): Move => (cause && move.out === retiresRunner ? { ...move, cause } : move);
  return { result, batted, fielder, errors, moves: moves.map(caused).sort((a, b) => b.from - a.from) };
}

export function recordPlay(game: Game, side: Side, command: CommandOf<"record_play">): GameEvent[] | Refusal {
  const { inning = game.inning, half = game.half, outs_before = game.outs } = command;
  if (inning !== game.inning || half !== game.half || outs_before !== game.outs) {
    return refuse(
      "stale_prompt",
      `It is the ${game.half} of inning ${game.inning} with ${game.outs} out, not the ${half} of inning ${inning} with ${outs_before}.`,
    );
  }
  if (!isDefenseComplete(game.clubs[fieldingSide(game)]))
    return refuse("defense_incomplete", "The defence must fill all nine positions before the next pitch.");
  const hurt = SIDES.map((each) => injuredInPlay(game, each)).find(Boolean);
  if (hurt) return refuse("not_allowed", `${participant(game.setup, hurt).name} is hurt, and must be replaced first.`);
  const play = recorded(command);
  const { rolls = [], trail = [] } = game.pending ?? {};
  return (
    checkPlay(game, play) ??
    aftermath(
      game,
      playEvent(game, play, { type: "recorded", by: side }, rolls, [
        ...trail,
        { step: "entry", by: side, entered: "record_play" },
      ]),
    )
  );
}

function ratingsWith(known: Ratings, { rating, position, value }: CommandOf<"submit_rating">): Ratings | Refusal {
  if (rating === "steal") {
    const steal = parseSteal(`${value}`);
    return steal
      ? { ...known, steal }
      : refuse("invalid_rating", "A steal rating reads like *2-6/11 (17-13), or -/- (---) for none.");
  }
  const values = RATING_VALUES[rating];
  const read = values.find((each) => `${each}` === `${value}`.trim().toUpperCase().replace(/^\+/, ""));
  if (read === undefined)
    return refuse(
      "invalid_rating",
      `A ${rating.replaceAll("_", " ")} rating goes from ${values[0]} to ${values.at(-1)}.`,
    );
  if (!isFieldingRating(rating)) return { ...known, [rating]: read };
  if (!position) return refuse("invalid_rating", `Give the position that this ${rating} rating is for.`);
  return { ...known, fielding: { ...known.fielding, [position]: { ...known.fielding?.[position], [rating]: read } } };
}

/** During a play only the rating that it asks for; between plays any, to mend a misreading. */
export function enterRating(
  game: GameState,
  side: Side,
  command: CommandOf<"submit_rating">,
  dice: Dice,
): GameEvent[] | Refusal {
  const { player, rating } = command;
  if (!SIDES.some((each) => findParticipant(game.setup.teams[each], player)))
    return refuse("not_in_roster", `Nobody in this game has the id "${player}".`);
  const question = game.pending?.question;
  if (question && !(question.kind === "rating" && question.player === player && question.rating === rating)) {
    return refuse("play_in_progress", `Finish the play first. ${question.text}`);
  }
  const ratings = ratingsWith(game.entered[player] ?? {}, {
    ...command,
    position: question?.position ?? command.position,
  });
  if ("code" in ratings) return ratings;
  const event: GameEvent = { type: "rating_entered", by: side, player, ratings };
  return game.pending ? [event, ...run(apply(game, event), game.pending, dice)] : [event];
}

/** A batter's card calls for an injury check. */
export function callInjury(game: GameState, command: CommandOf<"call_injury">, dice: Dice): GameEvent[] | Refusal {
  if (!game.setup.rules.injuries) return refuse("not_allowed", "This league plays without in-game injuries.");
  const player = game.last_batter;
  const side = SIDES.find((each) => player !== null && isInGame(game.clubs[each], player));
  if (!player || !side) return refuse("not_allowed", "An injury is called once, for the man who has just batted.");
  const rating = [participant(game.setup, player).injury_rating, command.rating].find(
    (each) => each && isInjuryRating(each),
  );
  if (!rating) return refuse("invalid_rating", `Give his injury rating. ${INJURY_RATING_FORM}`);
  const roll = throwDice(dice, game.dice.next, "injury");
  const result = injuryResult(game.setup.charts, rating, total(roll));
  const { outing } = game.clubs[side];
  // For a pitcher, out for the rest of the game means tired.
  const tires = result === "REM" && outing?.player === player;
  const leaves = result !== "OK" && !tires;
  const checked: GameEvent = { type: "injury_checked", side, player, rating, result, leaves, rolls: [roll] };
  return tires && !outing.tired ? [checked, { type: "pitcher_tired", side, player }] : [checked];
}
