import type { Side } from "@dugout/shared/game/baseball";
import { participant } from "@dugout/shared/game/setup";
import type { Lineups } from "@dugout/shared/protocol/game-details";
import { lineupRows } from "@dugout/shared/scoring/lineup-rows";
import { scoreGame } from "@dugout/shared/scoring/scorebook";
import type { Journal } from "./journal.ts";

/** A pitcher who does not bat is listed after the nine who do. */
const LAST = 10;

/** Who is in, out and on the bench. Until both lineups are in, everyone is on the bench. */
export function lineupSheet(journal: Journal): Lineups {
  const { setup } = journal.head.state;
  const rows = lineupRows(scoreGame(setup, journal.history().events));

  function sheetOf(club: Side): Lineups[Side] {
    const own = rows.filter((row) => row.side === club);
    const named = ({ side, number, is_active, ...row }: (typeof own)[number]) => ({
      name: participant(setup, row.player_id).name,
      ...row,
    });
    const playing = own.filter((row) => row.is_active);
    const latest = new Map(own.map((row) => [row.player_id, row]));
    const gone = [...latest.values()].filter((row) => !playing.some((each) => each.player_id === row.player_id));
    return {
      in: playing.sort((a, b) => (a.batting_order ?? LAST) - (b.batting_order ?? LAST)).map(named),
      out: gone.map(named),
      bench: setup.teams[club].players
        .filter(({ id }) => !latest.has(id))
        .map(({ id, name, unavailable }) => ({ player_id: id, name, unavailable: unavailable ?? null })),
    };
  }
  return { away: sheetOf("away"), home: sheetOf("home") };
}
