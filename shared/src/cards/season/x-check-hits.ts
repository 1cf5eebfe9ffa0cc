import { STANDARD_CHARTS } from "../../charts/charts.ts";
import { rangeRow } from "../../charts/fielding.ts";
import { type Position, POSITIONS } from "../../game/baseball.ts";
import { type Line, lineOf } from "../make-side.ts";
import type { FieldingRatings } from "./fielders.ts";
import { recordedRate } from "./measure.ts";
import { type Season, sum } from "./season.ts";

/** A speed check is a single for an ordinary runner this often. */
const BEATS_IT_OUT = 0.6;

function hitChances(position: Position, range: number): Line {
  const codes = Array.from({ length: 20 }, (_, face) => rangeRow(STANDARD_CHARTS, position, face + 1)[range - 1] ?? "");
  const share = (start: string) => codes.filter((code) => code.startsWith(start)).length / 20;
  return {
    ...lineOf(() => 0),
    single: share("SI") + BEATS_IT_OUT * share("SPD"),
    double: share("DO"),
    triple: share("TR"),
  };
}

/** For each club, the chances on a pitcher's side that its fielders let through as hits. */
export function xCheckHits({ clubs, players }: Season, ratingsOf: (player: string) => FieldingRatings | undefined) {
  const stints = players.flatMap((player) =>
    player.fielding.map((stint) => ({
      ...stint,
      hits: hitChances(stint.position, ratingsOf(player.id)?.[stint.position]?.range ?? 3),
    })),
  );
  const groups = Map.groupBy(stints, ({ club, position }) => `${position} ${club}`);
  const allowed = (club: string) =>
    lineOf((event) =>
      sum(POSITIONS, (position) => {
        const mean = recordedRate(
          groups.get(`${position} ${club}`) ?? [],
          (stint) => stint.hits[event] * stint.outs,
          (stint) => stint.outs,
        );
        return (mean ?? hitChances(position, 4)[event]) * (STANDARD_CHARTS.x_chances[position] ?? 0);
      }),
    );
  const byClub = new Map(clubs.map(({ id }) => [id, allowed(id)]));
  return (club: string): Line => byClub.get(club) ?? allowed(club);
}
