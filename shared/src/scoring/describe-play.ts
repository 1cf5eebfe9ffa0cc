import { baseName, type Bases, isForced, isOutfield, runnerOn } from "../game/baseball.ts";
import type { PlayEvent } from "../game/event.ts";
import { hitValue, type Move, outsOn, runsOn } from "../game/play.ts";
import type { PublicSetup } from "../game/setup.ts";
import {
  batterMove,
  isAward,
  isForceOut,
  isGroundedIntoDoublePlay,
  isSacrificeFly,
  isStolenBase,
  type PlayInContext,
  scores,
} from "./credits.ts";
import { FIELDER_NAMES, fullName, listed, PLACE_NAMES, sentence, shortName } from "./names.ts";
import { positionNumber, putouts, relay } from "./putouts.ts";

interface Told extends PlayInContext {
  play: PlayEvent;
  setup: PublicSetup;
}

const HOME_RUNS = ["", "a home run", "a two-run homer", "a three-run homer", "a grand slam"];
const IN_THE_AIR = { fly: "flies", line: "lines", pop: "pops", ground: "flies" };
const CAUSES = { wild_pitch: "a wild pitch", passed_ball: "a passed ball", throw: "the throw" };

/** The rare plays of the X-check chart that their moves do not explain. */
const RARE_PLAYS: Record<string, string> = {
  g1_rare_play: "is out for interference",
  si1_rare_play: "is hit by the batted ball and is out",
  f2_rare_play: "leaves too soon and is out on appeal",
};

const toward = ({ fielder }: PlayEvent) => (fielder ? ` to ${PLACE_NAMES[fielder]}` : "");
const ON_THE_ERROR = "on the error";

function anError({ errors }: PlayEvent): string {
  const culprits = listed([...new Set(errors)].map((position) => `the ${FIELDER_NAMES[position]}`));
  return `${errors.length > 1 ? "errors" : "an error"} by ${culprits}`;
}

function doublePlay(told: Told): string {
  const hands = relay(putouts(told)).map(positionNumber).join("-");
  const kind = outsOn(told.play) === 3 ? "triple play" : "double play";
  if (hands.length === 1) return `an unassisted ${kind}`;
  return hands ? `${hands.startsWith("8") ? "an" : "a"} ${hands} ${kind}` : `a ${kind}`;
}

function single(play: PlayEvent): string {
  if (play.action.type === "bunt") return "bunts for a hit";
  const infield = play.fielder && !isOutfield(play.fielder);
  return `${infield ? "reaches on an infield single" : "singles"}${toward(play)}`;
}

function flyOut(told: Told): string {
  const { play } = told;
  if (isSacrificeFly(told)) return `hits a sacrifice fly${toward(play)}`;
  if (play.action.type === "bunt") return `pops up a bunt${toward(play)}`;
  const verb = play.hit_type?.startsWith("fo_") ? "fouls" : IN_THE_AIR[play.batted ?? "fly"];
  return `${verb} ${outsOn(play) > 1 ? `into ${doublePlay(told)}` : `out${toward(play)}`}`;
}

function grounder(told: Told, batter: Move): string {
  const { play, bases } = told;
  const verb = play.action.type === "bunt" ? "bunts" : "grounds";
  if (isGroundedIntoDoublePlay(told) || outsOn(play) === 3) return `${verb} into ${doublePlay(told)}`;
  if (play.result === "ground_out") return `${verb} out${toward(play)}`;
  const force = play.moves.some((move) => move !== batter && isForceOut(move, bases));
  if (!force) return `reaches on a fielder's choice${toward(play)}`;
  return play.fielder
    ? `${(play.batted ?? "ground") === "ground" ? verb : "hits one"}${toward(play)} and reaches on a force play`
    : "reaches on a force play";
}

/** What the batter did, as it follows his name. */
function battersPart(told: Told, batter: Move): string {
  const { play } = told;
  if (play.hit_type === "do3_rare_play" && batter.out) return "drives one deep, but misses first and is out on appeal";
  switch (play.result) {
    case "single":
      return single(play);
    case "double":
    case "triple":
      return `${play.result}s${toward(play)}`;
    case "homerun":
      return `hits ${HOME_RUNS[runsOn(play)]}${play.hit_type === "tr3_rare_play" ? " inside the park" : toward(play)}`;
    case "walk":
      return "walks";
    case "intentional_walk":
      return "is walked intentionally";
    case "hit_by_pitch":
      return "is hit by a pitch";
    case "interference":
      return "reaches on catcher's interference";
    case "strikeout":
      return play.action.type === "bunt" ? "strikes out trying to bunt" : "strikes out";
    case "air_out":
      return flyOut(told);
    case "sacrifice_bunt":
      return `lays down a ${play.moves.some(scores) ? "squeeze" : "sacrifice"} bunt${toward(play)}`;
    case "error":
      return `${isSacrificeFly(told) ? "hits a sacrifice fly and reaches" : "reaches"} on ${anError(play)}`;
    default:
      return grounder(told, batter);
  }
}

/** The opening of a play that leaves the batter up, where the runners' moves do not tell it. */
function pitchersPart({ play, setup }: Told): string | null {
  const pitcher = shortName(setup, play.pitcher);
  if (play.result === "wild_pitch") return `Wild pitch by ${pitcher}`;
  if (play.result === "passed_ball") return "Passed ball";
  if (play.result === "balk") return `${pitcher} balks`;
  if (play.result === "foul_error") return `${fullName(setup, play.batter)}'s foul fly is dropped for ${anError(play)}`;
  return play.result === "pickoff" && !outsOn(play) ? "The pickoff goes wrong" : null;
}

function putOut({ play, bases }: Told, move: Move): string {
  const base = baseName(move.to);
  const rare = RARE_PLAYS[play.hit_type ?? ""];
  if (rare && move.from > 0) return rare;
  if (isStolenBase(move)) return `steals ${baseName(move.from + 1)} but is thrown out at ${base}`;
  if (move.cause === "steal") return `is caught stealing ${base}`;
  if (move.cause === "pickoff" || (play.result === "pickoff" && move.to === move.from)) {
    return `is picked off ${baseName(move.from)}`;
  }
  if (move.to === move.from) return `is ${play.result === "air_out" ? "doubled" : "caught"} off ${base}`;
  const onTheGround = play.result === "ground_out" || play.result === "fielders_choice";
  const place = move.to === 4 ? "the plate" : base;
  if (move.from === 0 && move.to === hitValue(play.result)) return `is caught off ${base}`;
  return `is ${onTheGround && isForceOut(move, bases) ? "forced" : "thrown"} out at ${place}`;
}

/** `many` is for several men who share the verb, which only those who score can do. */
function advance({ play, bases }: Told, move: Move, many = false): string {
  const { from, to, cause } = move;
  const goes =
    to === 4 ? (many ? "score" : "scores") : `${from === 0 && to === 1 ? "reaches" : "takes"} ${baseName(to)}`;
  const onError = move.error_from !== undefined && move.error_from !== to;
  if (move.error_from === "out" && from > 0) return `${to === 4 ? goes : `is safe at ${baseName(to)}`} ${ON_THE_ERROR}`;
  if (cause === "steal") {
    return `steals ${baseName(from + 1)}${to > from + 1 ? ` and ${goes}${onError ? ` ${ON_THE_ERROR}` : ""}` : ""}`;
  }
  if (play.result === "indifference") return `${goes} on defensive indifference`;
  if (onError || cause === "error") return `${goes} ${ON_THE_ERROR}`;
  if (cause && cause !== "pickoff" && cause !== play.result) return `${goes} on ${CAUSES[cause]}`;
  if (from === 3 && isAward(play) && isForced(bases, 3)) return "is forced in";
  return from > 0 && to < 4 && play.result !== "other_advance" ? `to ${baseName(to)}` : goes;
}

/** Whether the batter ended where his result says that he would. */
function goesWithoutSaying({ play }: Told, batter: Move): boolean {
  if (batter.to !== (hitValue(play.result) || 1)) return false;
  if (play.result === "strikeout" || play.result === "sacrifice_bunt") return batter.out;
  return batter.out === (play.result === "ground_out" || play.result === "air_out");
}

function runnersPart(told: Told): { who: string; did: string }[] {
  const { play, bases, setup } = told;
  const gidp = isGroundedIntoDoublePlay(told);
  const worthTelling = play.moves.filter((move) => {
    if (move.from === 0) return !goesWithoutSaying(told, move);
    if (move.out) return !gidp || move.from > 1 || !batterMove(play)?.out;
    // Once the side is out, nobody cares where the others stood.
    return move.to === 4 || (move.to !== move.from && (told.outs + outsOn(play) < 3 || move.cause === "steal"));
  });
  const name = (move: Move) => shortName(setup, runnerOn(bases, move.from) ?? play.batter);
  const tell = (move: Move) => (move.out ? putOut(told, move) : advance(told, move));

  const groups: [Move, ...Move[]][] = [];
  for (const move of worthTelling) {
    const last = groups.at(-1);
    if (last && scores(move) && move.cause !== "steal" && tell(move) === tell(last[0])) last.push(move);
    else groups.push([move]);
  }
  return groups.map((group) => ({
    who: listed(group.map(name)),
    did: group.length > 1 ? advance(told, group[0], true) : tell(group[0]),
  }));
}

/** A play in a broadcaster's words. `bases` are the runners before it. */
export function describePlay(setup: PublicSetup, bases: Bases, play: PlayEvent): string {
  const told = { setup, bases, play, outs: play.outs_before };
  const batter = batterMove(play);
  const opening = batter ? `${fullName(setup, play.batter)} ${battersPart(told, batter)}` : pitchersPart(told);
  const runners = runnersPart(told);

  // The error is named where it is first mentioned.
  const unnamed = play.errors.length > 0 && !["error", "interference", "foul_error"].includes(play.result);
  const helped = unnamed ? runners.find(({ did }) => did.endsWith(ON_THE_ERROR)) : undefined;
  if (helped) helped.did = helped.did.replace(ON_THE_ERROR, `on ${anError(play)}`);

  return [
    opening,
    runners.map(({ who, did }) => `${who} ${did}`).join("; "),
    unnamed && !helped && `There ${play.errors.length > 1 ? "are" : "is"} ${anError(play)} on the play`,
    play.result === "strikeout" && outsOn(play) > 1 && "Double play",
  ]
    .flatMap((text) => (text ? sentence(text) : []))
    .join(" ");
}
