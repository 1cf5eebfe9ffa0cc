import { otherSide, type Side } from "../game/baseball.ts";
import type { EventOf, GameEvent, ScoringEvent, SubstitutionEvent } from "../game/event.ts";
import type { PublicSetup } from "../game/setup.ts";
import type { Actor, Game } from "../game/state.ts";
import { describePlay } from "./describe-play.ts";
import { fullName, ordinal, ROLE_VERBS, sentence, shortName } from "./names.ts";

const who = (setup: PublicSetup, actor: Actor) => (actor === "admin" ? "An admin" : setup.teams[actor].name);
const because = (text: string, reason: string) => sentence(reason ? `${text}: ${reason}` : text);

function substitution(game: Game, { side, player, position, order, replaced }: SubstitutionEvent): string {
  const { setup } = game;
  const club = game.clubs[side];
  const name = fullName(setup, player);
  const old = replaced && shortName(setup, replaced);
  if (position === "PH" || position === "PR") return `${name} ${ROLE_VERBS[position]}s${old ? ` for ${old}` : ""}`;

  const slot = order && `batting ${ordinal(order)}`;
  const endsDh = club.dh && position === "P" && slot ? ", which ends the DH" : "";
  const held = club.slots[(order ?? 0) - 1];
  if (position === "P" && club.outing?.player === player && slot) return `${name} stays on the mound, ${slot}${endsDh}`;
  if (held?.player === player) {
    const stays = held.position === "PH" || held.position === "PR" || held.position === position;
    return `${name} ${stays ? "stays in" : "moves over"} to ${ROLE_VERBS[position]}${endsDh}`;
  }
  if (position !== "P") return `${name} comes in to ${ROLE_VERBS[position]}${old ? ` for ${old}` : ""}, ${slot}`;
  const relieved = club.outing ? `relieves ${shortName(setup, club.outing.player)}` : "comes in to pitch";
  return `${name} ${relieved}${slot ? `, ${slot}` : ""}${endsDh}`;
}

function injury(name: string, { result, leaves }: EventOf<"injury_checked">): string {
  if (result === "OK") return `${name} is shaken up, but stays in`;
  if (typeof result === "number") return `${name} is hurt and will miss ${result} game${result === 1 ? "" : "s"}`;
  return leaves ? `${name} is hurt and is out for the rest of the game` : `${name} is hurting, but can go on`;
}

function ending({ setup, inning }: Game, { winner, score, resigned }: EventOf<"game_ended">): string {
  const [won, lost] = [winner, otherSide(winner)].map((side: Side) => `${setup.teams[side].name} ${score[side]}`);
  if (resigned) return `${who(setup, otherSide(winner))} resigned in the ${ordinal(inning)}. ${won}, ${lost}`;
  return `Final${inning > setup.rules.innings ? ` in ${inning} innings` : ""}: ${won}, ${lost}`;
}

export function describeCorrection(setup: PublicSetup, { by, judgement, player, value, reason }: ScoringEvent): string {
  const name = player && fullName(setup, player);
  const earned = `charged ${name} with ${value} earned run${value === 1 ? "" : "s"}`;
  const decision = name ? `gave the ${judgement} to ${name}` : `took the ${judgement} away`;
  return because(`${who(setup, by)} ${judgement === "earned_runs" ? earned : decision}`, reason);
}

function words(game: Game, event: GameEvent): string | null {
  const { setup } = game;
  switch (event.type) {
    case "play":
      return describePlay(setup, game.bases, event);
    case "substitution":
      return substitution(game, event);
    case "half_inning_started":
      return event.runner && `${fullName(setup, event.runner)} starts the inning on second`;
    case "no_play":
      return `${fullName(setup, event.runner)} gets no jump and stays put`;
    case "pitcher_tired":
      return `${fullName(setup, event.player)} is tiring`;
    case "injury_checked":
      return injury(fullName(setup, event.player), event);
    case "game_ended":
      return ending(game, event);
    case "takeback": {
      const undone = event.kind === "correction" ? "is entered again" : "is taken back, with all that followed";
      return because(`Play ${event.play} ${undone}`, event.reason);
    }
    case "scoring_corrected":
      return describeCorrection(setup, event);
    case "game_paused":
      return because("The game is paused", event.reason);
    case "game_resumed":
      return "Play resumes";
    case "game_cancelled":
      return because("The game is called off", event.reason);
    case "announcement":
      return `Announcement: ${event.text}`;
    default:
      return null;
  }
}

/** An event as a line of the play-by-play, or null if it is not worth one. `game` is as it stood before the event. */
export function describeEvent(game: Game, event: GameEvent): string | null {
  const text = words(game, event);
  return text && sentence(text);
}
