import type { BySide } from "../game/baseball.ts";
import { type GameEvent, rollsOf } from "../game/event.ts";
import { type Roll, ROLL_KINDS, throwDice } from "./roll.ts";
import { commitmentTo, seededDice } from "./seeded.ts";

/** The rolls made under one commitment. A game has a second only if it was reopened after its seed came out. */
export interface SeedRecord {
  commitment: string;
  /** Null until it is published. */
  seed: string | null;
  rolls: Roll[];
}

export interface Verdict {
  seeds: SeedRecord[];
  nonces: BySide<string>;
  /** Rolls that were recomputed from a published seed and agree, and rolls whose seed is still secret. */
  verified: number;
  unpublished: number;
  problems: string[];
}

const shown = ({ n, kind, dice }: Roll) => `die ${n} (${kind.replaceAll("_", " ")}: ${dice.join(", ")})`;

/** Sorts the rolls by seed, and holds them to one unbroken count, so that none was skipped or rolled twice. */
function gather(log: readonly GameEvent[], verdict: Verdict): void {
  const { seeds, problems } = verdict;
  const known = new Map<number, Roll>();
  const submitted: Partial<BySide<string | null>> = {};
  let [next, hasStarted] = [0, false];
  for (const event of log) {
    const current = seeds.at(-1);
    if (event.type === "dice_committed") {
      if (current && !current.seed) problems.push("A new seed was drawn before the old one was published.");
      seeds.push({ commitment: event.commitment, seed: null, rolls: [] });
    } else if (event.type === "seed_revealed" && current) {
      current.seed = event.seed;
    } else if (event.type === "lineup_submitted") {
      if (!current) problems.push("A lineup was taken before the seed was committed to.");
      submitted[event.side] = event.nonce;
    } else if (event.type === "game_started") {
      if (hasStarted) problems.push("The game starts twice, so its nonces could have been changed.");
      hasStarted = true;
      verdict.nonces = event.nonces;
      const changed = (["away", "home"] as const).find(
        (side) => (submitted[side] ?? event.nonces[side]) !== event.nonces[side],
      );
      if (changed) problems.push(`The ${changed} manager's nonce is not the one he sent.`);
    }
    for (const roll of rollsOf(event)) {
      const earlier = known.get(roll.n);
      if (earlier) {
        if (shown(earlier) !== shown(roll))
          problems.push(`The roll at ${shown(earlier)} appears again as ${shown(roll)}.`);
        continue;
      }
      if (roll.n !== next) problems.push(`The roll at ${shown(roll)} is out of sequence: die ${next} was next.`);
      if (!hasStarted) problems.push(`The roll at ${shown(roll)} was made before the nonces were in.`);
      if (!current || current.seed) problems.push(`The roll at ${shown(roll)} was made with no secret seed.`);
      known.set(roll.n, roll);
      next = roll.n + roll.dice.length;
      current?.rolls.push(roll);
    }
  }
}

/** Recomputes every roll of a log whose seed is published, void rolls too. */
export function verifyDice(log: readonly GameEvent[]): Verdict {
  const verdict: Verdict = { seeds: [], nonces: { away: "", home: "" }, verified: 0, unpublished: 0, problems: [] };
  gather(log, verdict);
  for (const { commitment, seed, rolls } of verdict.seeds) {
    if (seed === null) {
      verdict.unpublished += rolls.length;
    } else if (!/^[0-9a-f]{64}$/.test(seed) || commitmentTo(seed) !== commitment) {
      verdict.problems.push(`The published seed is not the one committed to as ${commitment}.`);
    } else {
      const dice = seededDice(seed, verdict.nonces);
      for (const roll of rolls) {
        const due = Object.hasOwn(ROLL_KINDS, roll.kind) ? throwDice(dice, roll.n, roll.kind).dice : [];
        if (due.length > 0 && due.join() === roll.dice.join()) verdict.verified++;
        else verdict.problems.push(`The roll at ${shown(roll)} should be ${due.join(", ") || "of a known kind"}.`);
      }
    }
  }
  return verdict;
}
