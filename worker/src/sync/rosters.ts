import { rosterSpots } from "../db/schema/leagues.ts";
import { deleteRows, upsertChanged, type Write } from "./changed-rows.ts";
import type { Turn } from "./step.ts";

export type Spot = Pick<typeof rosterSpots.$inferSelect, "team_id" | "player_id" | "status">;

interface Change {
  clubs: readonly { id: string; name: string }[];
  stored: readonly Spot[];
  listed: readonly Spot[];
  /** Some rows of the reply could not be read, so a player who is not listed may well be one of them. */
  hasGaps: boolean;
}

/** Brings these clubs' rosters into line with the service's. A player who is now on another of them has simply moved. */
export function rosterWrites(turn: Turn, { clubs, stored, listed, hasGaps }: Change): Write[] {
  const clubOf = new Map(listed.map((spot) => [spot.player_id, spot.team_id]));
  const storedBy = Map.groupBy(stored, (spot) => spot.team_id);
  const leaving = clubs.flatMap((club) => {
    const had = storedBy.get(club.id) ?? [];
    const gone = had.filter((spot) => clubOf.get(spot.player_id) !== club.id);
    const moved = gone.filter((spot) => clubOf.has(spot.player_id));
    return !hasGaps && turn.mayLose(gone.length - moved.length, had.length, `The roster of ${club.name}`)
      ? gone
      : moved;
  });
  const key = ["team_id" as const, "player_id" as const];
  const doomed = leaving.map((spot) => [spot.team_id, spot.player_id]);
  turn.count("roster_spots", "read", listed.length);
  return [
    ...deleteRows(rosterSpots, turn.leagueId, key, doomed, "roster_spots"),
    ...upsertChanged(rosterSpots, turn.leagueId, listed, { key, tally: "roster_spots" }),
  ];
}
