import { type Outcome, OUTCOME_NAMES } from "../cards/outcome.ts";
import { callOut, type Roll } from "../dice/roll.ts";
import type { Step, Term } from "./play.ts";
import { participant, type PublicSetup } from "./setup.ts";

/** The wording of a trail: the answer to "why did that happen?". */

type Of<Kind extends Step["step"]> = Extract<Step, { step: Kind }>;

const named = (text: string): string => (Object.hasOwn(OUTCOME_NAMES, text) ? OUTCOME_NAMES[text as Outcome] : text);
const words = (text: string | number): string => `${text}`.replaceAll("_", " ");
const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

const GROUND_BALL_RESULTS = [
  "batter out, runners hold",
  "double play, second and first; others move up",
  "batter out, runners move up",
  "force at second, batter safe; others move up",
  "runners move up if it is hit to 2B or SS",
  "runners move up if it is hit to 1B or 2B",
  "batter out, only forced runners move",
  "batter out, only forced runners move",
  "batter out; third holds and first moves up",
  "double play, home and first; others move up",
  "lead runner out, batter safe; others move up",
  "the lead runner may try to advance",
  "outs at third and second if it is hit to C or 3B",
];

/** The name of each check, and what passing and failing it mean. */
const CHECKS: Partial<Record<Of<"check">["check"], readonly [string, string, string]>> = {
  wild_pitch: ["Wild-pitch check (chaos d20 of 1)", "it gets away", "blocked, roll again"],
  passed_ball: ["Passed-ball check", "it gets away", "blocked, roll again"],
  ballpark: ["Ballpark check", "a hit", "caught"],
  strategy: ["Strategy check", "the outcome changes", "no change"],
  speed: ["Speed test", "he beats it out", "thrown out"],
  throw: ["The throw", "safe", "out"],
  plate_block: ["Plate block", "the runner is safe", "the runner is out"],
  tag_up: ["Tagging up", "safe", "not safe"],
  steal: ["The steal", "safe", "out"],
  pickoff: ["Pickoff check", "picked off", "he gets back"],
  balk: ["Balk check", "a balk", "no balk"],
  overthrow: ["Overthrow check", "a wild throw", "a good throw"],
};

const CHOICES: Record<string, string> = {
  send: "send the runner",
  hold: "hold the runner",
  throw: "throw for the lead runner",
  no_throw: "hold the ball",
  first: "take the out at first",
  lead: "play on the lead runner",
  trail: "play on the trail runner",
  last: "play on the last runner",
  allow: "allow the override",
  refuse: "refuse the override",
};

const ERRORS: Record<string, string> = {
  NO: "no error",
  E1: "a one-base error",
  E2: "a two-base error",
  E3: "a three-base error",
  RP: "a rare play",
};

/** `running 14, arm -2, two outs +2` */
export const arithmetic = (terms: readonly Term[]): string =>
  terms.map(([name, value], index) => `${name} ${index > 0 && value >= 0 ? "+" : ""}${value}`).join(", ");

function chart({ chart: name, keys: [first = "", second, third], result }: Of<"chart">): string {
  switch (name) {
    case "ground_ball":
      return `Ground ball ${first}, infield ${second}, bases ${third}: result ${result}, ${GROUND_BALL_RESULTS[Number(result) - 1]}.`;
    case "range":
      return `Range chart (${first}), d20 ${second}, range ${third}: ${result}.`;
    case "error":
      return `Error chart (${`${first}`.replace("_", "/")}), rating ${second}, 3d6 ${third}: ${ERRORS[result]}.`;
    case "x_check_hit":
      return `${first} with ${ERRORS[second ?? "NO"]}, in bases: ${result}.`;
    case "jump":
      return `The jump, 2d6 ${first}: ${result}.`;
    case "injury":
      return `Injury chart ${first}, 3d6 ${second}: ${typeof result === "number" ? `out for ${result} ${result === 1 ? "game" : "games"}` : result}.`;
    default:
      return `${capital(words(name))} chart, grade ${first}, 2d6 ${second}: ${words(result)}.`;
  }
}

function sentence(setup: PublicSetup, rolls: readonly Roll[], step: Step): string {
  switch (step.step) {
    case "card": {
      const roll = rolls.find(({ n }) => n === step.roll);
      const { column, row, d20 } = callOut(roll ?? { n: 0, kind: "plate", dice: [] });
      const cell = `column ${column}, row ${row}, d20 ${d20}`;
      return `The ${step.card}'s card against ${step.vs === "L" ? "left" : "right"}-handers, ${cell}: ${named(step.outcome)}${step.location ? ` (${step.location})` : ""}.`;
    }
    case "entry":
      if (step.entered === "record_play") return `${setup.teams[step.by].name} entered the runners' moves by hand.`;
      return `${setup.teams[step.by].name} entered ${named(step.entered)}${step.location ? ` (${step.location})` : ""}.`;
    case "chart":
      return chart(step);
    case "check": {
      const [name, passed, failed] = CHECKS[step.check] ?? [capital(words(step.check)), "passed", "failed"];
      const who = step.player ? `, ${participant(setup, step.player).name}` : "";
      const range = step.target < 1 ? "nothing" : `1-${step.target}`;
      return `${name}${who}: d20 ${step.d20} against ${range} (${arithmetic(step.terms)}): ${step.d20 <= step.target ? passed : failed}.`;
    }
    case "change":
      return `${capital(step.rule)}: ${named(step.from)} becomes ${named(step.to)}.`;
    case "choice":
      return step.question === "hit_location"
        ? `It was hit to ${step.choice}.`
        : `${setup.teams[step.by].name} chose to ${CHOICES[step.choice] ?? step.choice}.`;
  }
}

/** A sentence for each step of a play, finished or in progress. */
export function explain(
  { setup }: { setup: PublicSetup },
  { rolls, trail }: { rolls: readonly Roll[]; trail: readonly Step[] },
): string[] {
  return trail.map((step) => sentence(setup, rolls, step));
}
