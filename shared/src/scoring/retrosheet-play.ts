/** One play in Retrosheet's notation: the basic play, its modifiers after slashes, and the advances after a full stop. */
import { occupied, type Position } from "../game/baseball.ts";
import { hitValue, type Move, outsOn } from "../game/play.ts";
import {
  batterMove,
  hasCause,
  isAward,
  isCaughtStealing,
  isForceOut,
  isGroundedIntoDoublePlay,
  isSacrificeFly,
  isStolenBase,
  isWalk,
  runsBattedIn,
  scores,
} from "./credits.ts";
import { isDoublePlay } from "./fielding.ts";
import { positionNumber, type Putout, putouts } from "./putouts.ts";
import type { ScoredPlay } from "./scorebook.ts";

/** A play part-way through being written. Each out, error and loose pitch must appear exactly once. */
interface Draft {
  scored: ScoredPlay;
  outs: Putout[];
  errors: Position[];
  loose: Set<"WP" | "PB">;
  /** Runners whose fate the basic play has given in full. */
  told: Set<Move>;
}

const UNKNOWN_FIELDERS = "99";
const TRAJECTORIES = { ground: "G", line: "L", fly: "F", pop: "P" };

const digits = (chain: readonly Position[]) => chain.map(positionNumber).join("") || UNKNOWN_FIELDERS;
const baseLetter = (base: number) => "B123H"[base];
const fieldedBy = ({ scored: { play } }: Draft) => (play.fielder ? positionNumber(play.fielder) : "");

function takeOut(draft: Draft, move: Move): readonly Position[] {
  draft.told.add(move);
  return draft.outs.find((out) => out.move === move)?.chain ?? [];
}

const takeError = ({ errors }: Draft, otherwise: Position) => `E${positionNumber(errors.shift() ?? otherwise)}`;

function steal(draft: Draft, move: Move): string {
  const base = baseLetter(move.from + 1);
  if (isStolenBase(move)) return `SB${base}`;
  return `CS${base}(${move.out ? digits(takeOut(draft, move)) : takeError(draft, "C")})`;
}

/** What happened on the bases, alone or after `K+` or `W+`. There is room for one kind; the advances carry the rest. */
function runningPlay(draft: Draft): string | null {
  const { result, moves } = draft.scored.play;
  const steals = moves.filter((move) => isStolenBase(move) || isCaughtStealing(move));
  if (steals.length > 0) return steals.map((move) => steal(draft, move)).join(";");
  const picked = moves.find((move) => move.out && (move.cause === "pickoff" || result === "pickoff"));
  if (picked) return `PO${picked.from}(${digits(takeOut(draft, picked))})`;
  const freed = result === "pickoff" && draft.errors.length > 0 ? moves.at(-1) : undefined;
  if (freed) return `PO${freed.from}(${takeError(draft, "P")})`;
  const [loose] = draft.loose;
  if (loose) draft.loose.delete(loose);
  return loose ?? null;
}

/** `64(1)3`: the force outs in order, each picking up from the man who made the last. Null if there were none. */
function forceOuts(draft: Draft): string | null {
  const firstTag = draft.outs.findIndex(({ move }) => !isForceOut(move, draft.scored.bases));
  const forces = firstTag < 0 ? draft.outs : draft.outs.slice(0, firstTag);
  const parts = forces.map(({ move }, index) => {
    const chain = takeOut(draft, move);
    const last = index === forces.length - 1;
    return digits(index > 0 ? chain.slice(-1) : chain) + (move.from === 0 && last ? "" : `(${baseLetter(move.from)})`);
  });
  return parts.join("") || null;
}

function basicPlay(draft: Draft, batter: Move | undefined): string {
  const { play } = draft.scored;
  const { result } = play;
  if (result === "balk") return "BK";
  if (result === "foul_error") return `FL${takeError(draft, "C")}`;
  if (!batter) return runningPlay(draft) ?? (result === "indifference" ? "DI" : "OA");
  if (result === "hit_by_pitch") return "HP";
  if (result === "interference") return `C/${takeError(draft, "C")}`;
  if (result === "error") return takeError(draft, play.fielder ?? "P");
  // A fielder after HR would mean that the ball stayed in the park.
  if (result === "homerun") return play.hit_type === "tr3_rare_play" ? `HR${fieldedBy(draft)}` : "HR";
  if (hitValue(result)) return `${"SDT"[hitValue(result) - 1]}${fieldedBy(draft)}`;
  if (result === "air_out") return digits(takeOut(draft, batter));
  if (result !== "strikeout" && !isWalk(play)) return forceOuts(draft) ?? `FC${fieldedBy(draft)}`;
  if (result === "strikeout" && batter.out && batter.to === 1) takeOut(draft, batter);
  const also = runningPlay(draft);
  return `${{ strikeout: "K", intentional_walk: "IW" }[result as string] ?? "W"}${also ? `+${also}` : ""}`;
}

function modifiers({ scored }: Draft, basic: string): string[] {
  const { play } = scored;
  const found: string[] = [];
  if (play.result === "sacrifice_bunt") found.push("SH");
  if (isSacrificeFly(scored)) found.push("SF");
  if (isGroundedIntoDoublePlay(scored)) found.push("GDP");
  else if (isDoublePlay(scored) && basic !== "DI") found.push(outsOn(play) === 3 ? "TP" : "DP");
  else if (play.result === "fielders_choice" && !basic.startsWith("FC")) found.push("FO");
  const bunt = play.result === "sacrifice_bunt" || play.action.type === "bunt";
  const batted = play.batted ?? (play.result === "ground_out" ? "ground" : undefined);
  const inPlay = batterMove(play) && !isAward(play) && play.result !== "strikeout";
  if (batted && inPlay) found.push(`${bunt ? "B" : ""}${TRAJECTORIES[batted]}`);
  return found;
}

/** The marks that ride on an advance: errors and loose pitches that the basic play had no room for. */
function riders({ scored, errors, loose, told }: Draft): Map<Move, string[]> {
  const { play, bases } = scored;
  const open = play.moves.filter((move) => !told.has(move));
  const standing = occupied(bases).find((base) => !play.moves.some((move) => move.from === base));
  const fallback = open.at(-1) ?? (standing && { from: standing, to: standing, out: false });
  const marks = new Map<Move, string[]>(open.map((move) => [move, []]));
  const put = (move: Move | undefined, mark: string) => move && marks.set(move, [...(marks.get(move) ?? []), mark]);

  const spared = open.filter((move) => move.error_from === "out" && play.result !== "error");
  const helped = [
    ...new Set([...spared, ...open.filter((move) => move.cause === "error" || move.error_from !== undefined)]),
  ];
  for (const [index, position] of errors.entries()) {
    put(helped[index] ?? helped.at(-1) ?? fallback, `E${positionNumber(position)}`);
  }
  for (const mark of loose) {
    put(open.find((move) => move.cause === (mark === "WP" ? "wild_pitch" : "passed_ball")) ?? fallback, mark);
  }
  return marks;
}

function advances(draft: Draft): string[] {
  const { scored } = draft;
  const { play, trips } = scored;
  const battedIn = runsBattedIn(scored);
  const written: string[] = [];
  for (const [move, marks] of [...riders(draft)].sort(([a], [b]) => b.from - a.from)) {
    if (move.out) marks.unshift(digits(takeOut(draft, move)));
    // An error takes the presumed RBI from every run at or behind it, so then each must be spelt out.
    if (scores(move) && batterMove(play) && !battedIn.includes(move)) marks.push("NR");
    else if (battedIn.includes(move) && (play.errors.length > 0 || draft.loose.size > 0)) marks.push("RBI");
    if (scores(move) && !trips[move.from]?.earned) marks.push("UR");

    const implied = isStolenBase(move) && (!batterMove(play) || isWalk(play) || play.result === "strikeout");
    const byResult = move.from === 0 && (hitValue(play.result) > 0 || isAward(play));
    const plain = byResult ? move.to === (hitValue(play.result) || 1) : implied && move.to === move.from + 1;
    if (plain && marks.length === 0) continue;
    const way = `${baseLetter(move.from)}${move.out ? "X" : "-"}${baseLetter(move.to)}`;
    written.push(way + marks.map((mark) => `(${mark})`).join(""));
  }
  return written;
}

export function retrosheetPlay(scored: ScoredPlay): string {
  const { play } = scored;
  const draft: Draft = { scored, outs: putouts(scored), errors: [...play.errors], loose: new Set(), told: new Set() };
  if (hasCause(play, "wild_pitch")) draft.loose.add("WP");
  if (hasCause(play, "passed_ball")) draft.loose.add("PB");
  const basic = basicPlay(draft, batterMove(play));
  const head = [basic, ...modifiers(draft, basic)].join("/");
  const moved = advances(draft);
  return moved.length > 0 ? `${head}.${moved.join(";")}` : head;
}
