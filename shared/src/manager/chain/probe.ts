import type { Charts } from "../../charts/schema.ts";
import { startingClub } from "../../game/apply-field.ts";
import { BASES, type Hand, POSITIONS } from "../../game/baseball.ts";
import type { Participant, TeamSetup } from "../../game/setup.ts";
import { type Defense, type GameState, newGame, STRAIGHT_UP } from "../../game/state.ts";
import { PRESETS } from "../../league/rules.ts";
import { isOn, outsIn } from "../base-out.ts";
import { standardFielding } from "./standard-card.ts";

/** What decides how a ball in play moves the runners. */
export interface Stance {
  state: number;
  infield_depth: Defense["infield_depth"];
  /** The held runners' bases, as bits. */
  held: number;
  bats: Hand;
  /** Every runner's rating, less the outfielders' arms. */
  running: number;
}

const team = (id: string, players: Participant[]): TeamSetup => ({
  id,
  code: id,
  name: id,
  color: "#000000",
  players,
  starter: null,
});

/** Passed balls are left to the actual catcher's glove. */
const FIELDERS = team(
  "home",
  POSITIONS.map((position) => ({
    id: position,
    name: position,
    fielding: { [position]: { ...standardFielding(position), pb: 0 } },
  })),
);

const lineupOf = ({ players }: TeamSetup) =>
  startingClub(POSITIONS.map((position, slot) => ({ player: players[slot]?.id ?? "", order: slot + 1, position })));

/** A first inning between ordinary men, for trying the engine's rules in. X-check results are entered, not rolled. */
export function probeGame(charts: Charts, { state, infield_depth, held, bats, running }: Stance): GameState {
  const batters = team(
    "away",
    POSITIONS.map((_, slot) => ({ id: `${slot}`, name: `${slot}`, bats, running })),
  );
  const runner = (base: number) => (isOn(state, base) ? `${base}` : null);
  const defense = { ...STRAIGHT_UP, infield_depth, hold_runners: BASES.filter((base) => isOn(held, base)) };
  return {
    ...newGame({
      version: 1,
      id: "probe",
      league_id: "probe",
      credit: null,
      resolution: "auto",
      game_mode: "practice",
      rules: { ...PRESETS.standard, x_checks: "assisted" },
      park: null,
      teams: { away: batters, home: FIELDERS },
      charts,
    } as const),
    status: "active",
    outs: outsIn(state),
    bases: [runner(1), runner(2), runner(3)],
    clubs: { away: lineupOf(batters), home: { ...lineupOf(FIELDERS), defense } },
  };
}
