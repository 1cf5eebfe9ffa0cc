import type { Card, Fielding, Ratings } from "../../cards/card.ts";
import { errorRow } from "../../cards/error-rating.ts";
import { type Line, makeSide } from "../../cards/make-side.ts";
import { grade, rating } from "../../cards/scale.ts";
import { leadTotals } from "../../cards/steal.ts";
import type { Draw } from "../../dice/draw.ts";
import { clamp, isOutfield, type Position } from "../../game/baseball.ts";
import type { Club } from "./clubs.ts";

/** A bell curve with a spread of 1 and no far tails. */
const bell = (draw: Draw) => (draw() + draw() + draw() - 1.5) * 2;

/** An ordinary fielder's chance of an error on an X-check. */
// prettier-ignore
const ERROR_CHANCE: Record<Position, number> = {
  P: 0.25, C: 0.08, "1B": 0.12, "2B": 0.06, "3B": 0.16, SS: 0.09, LF: 0.07, CF: 0.05, RF: 0.07,
};
/** Speed and glove go with the hard positions, and power with the easy ones. */
// prettier-ignore
const ATHLETE: Record<Position, number> = {
  P: 0, C: -0.6, "1B": -0.8, "2B": 0.4, "3B": -0.2, SS: 0.7, LF: -0.2, CF: 0.9, RF: -0.2,
};

function fielding(position: Position, glove: number, draw: Draw): Fielding {
  const arm = rating(-glove - bell(draw) * 1.3, -4, 3);
  return {
    range: rating(2.8 - glove * 0.8, 1, 5),
    error: errorRow(position, ERROR_CHANCE[position] * Math.exp(bell(draw) * 0.3 - glove * 0.2)).rating,
    ...(isOutfield(position) && { arm }),
    ...(position === "C" && { arm, pb: rating(3 - glove, 0, 8), overthrow: rating(5 + bell(draw) * 2, 1, 12) }),
  };
}

/** `edge` is 1 for the side that favours the batter and -1 for the other. */
function bothSides(favoured: "L" | "R" | null, side: (edge: number) => Card["vs_l"]): Card {
  const edge = favoured === null ? 0 : favoured === "L" ? 1 : -1;
  return { vs_l: side(edge), vs_r: side(-edge) };
}

/** `standing` is how far above an ordinary regular he is; his first position is his best. */
export function demoBatter(club: Club, positions: readonly Position[], standing: number, draw: Draw): Ratings {
  const { character } = club;
  const athlete = ATHLETE[positions[0] ?? "LF"];
  const talent = (lean = 0, base = standing) => base + lean + bell(draw) * 0.7;
  const [contact, eye] = [talent(character.contact), talent(character.eye)];
  const power = talent(character.power) - athlete * 0.6;
  const [speed, glove] = [talent(character.speed, athlete), talent(character.glove, athlete * 0.4)];
  const throwsRight = positions.some((position) => position !== "1B" && !isOutfield(position));
  const bats = draw() < 0.1 ? "S" : draw() < club.lefties ? "L" : "R";
  const platoon = 0.15 + draw() * 0.5;
  const homers = (edge: number) => 3.6 + 2 * (power + edge * platoon);

  const batting = bothSides(bats === "S" ? null : bats === "L" ? "R" : "L", (edge) => {
    const line: Line = {
      single: 16.5 + 3.6 * (contact + edge * platoon) - power,
      double: 5.2 + 0.9 * contact + 0.7 * (power + edge * platoon),
      triple: 0.55 + 0.45 * speed,
      homerun: homers(edge),
      walk: 9.5 + 3.8 * (eye + edge * platoon * 0.6),
      hbp: 1,
      strikeout: 21 - 6 * (contact + edge * platoon) + 4 * power,
    };
    const shape = { ground: 0.48 - 0.05 * power, double_play: clamp(0.45 - 0.1 * speed, 0.1, 0.8), advance: 0.45 };
    return makeSide(line, { ...shape, pull: clamp(0.44 + 0.05 * power, 0.3, 0.6) }, "batting");
  });

  const high = rating(14 + 2 * speed, 8, 19);
  const running = rating(12.5 + 2.2 * speed, 8, 17);
  return {
    bats,
    throws: bats === "L" && !throwsRight ? "L" : "R",
    batting,
    ...(homers(0) < 1 && { weak_power: ["L", "R"] }),
    running,
    bunting: grade(speed * 0.5 - power * 0.6),
    hit_and_run: grade(contact - power * 0.4 - 0.3),
    steal: {
      auto: speed > 1.4,
      lead: leadTotals(0.22 + 0.16 * speed),
      picked_off: speed > 0.5 ? [12] : [],
      high,
      low: high - rating(5 - speed, 3, 7),
    },
    fielding: Object.fromEntries(
      positions.map((position, index) => [position, fielding(position, glove - index * 0.5, draw)]),
    ),
  };
}

export type Job = "SP" | "RP" | "CP";

export function demoPitcher(club: Club, job: Job, standing: number, draw: Draw): Ratings {
  const { character } = club;
  const quality = standing + ((job === "SP" ? character.starters : character.bullpen) ?? 0);
  const [stuff, control] = [quality + bell(draw) * 0.6, quality * 0.6 + bell(draw) * 0.7];
  const sink = (character.grounders ?? 0) + bell(draw) * 0.7;
  const throws = draw() < club.lefties ? "L" : "R";
  const platoon = 0.15 + draw() * (job === "SP" ? 0.3 : 0.7);

  const pitching = bothSides(throws === "L" ? "R" : "L", (edge) => {
    const hittable = edge * platoon - stuff;
    const line: Line = {
      single: 10.5 + 2.8 * hittable + 0.8 * sink,
      double: 3.7 + 0.9 * hittable,
      triple: 0.3,
      homerun: 2.7 + 0.7 * hittable - 0.6 * sink,
      walk: 8.5 - 2.8 * control + edge * platoon,
      hbp: 1,
      strikeout: 22 - 7 * hittable - 3 * sink,
    };
    return makeSide(
      line,
      { ground: clamp(0.38 + 0.13 * sink, 0.15, 0.8), double_play: 0.45, advance: 0.45 },
      "pitching",
    );
  });

  return {
    bats: throws,
    throws,
    pitching,
    running: rating(10 + bell(draw), 8, 13),
    bunting: "C",
    batting_code: `${rating(2.5 + bell(draw) * 1.5, 1, 8)}W${throws}-C`,
    fielding: { P: fielding("P", (character.glove ?? 0) * 0.5 + bell(draw), draw) },
    wild_pitch: rating(7 - control * 2.5, 0, 20),
    balk: rating(2 + bell(draw) * 2, 0, 8),
    hold: rating(bell(draw) * 2 + (throws === "L" ? -1.5 : 0.5), -6, 9),
    ...(job === "SP"
      ? { starter_rating: rating(5.8 + quality * 0.7, 5, 8) }
      : { relief_rating: job === "CP" ? 1 : rating(1.7 - standing * 1.5, 1, 3) }),
    ...(job !== "SP" && standing >= 0.5 && { closer_rating: job === "CP" ? 6 : 2 }),
  };
}
