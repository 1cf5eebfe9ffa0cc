import type { Player } from "@dugout/shared/cards/card";
import { demoLeague } from "@dugout/shared/league/demo";
import type { PageServerLoad } from "./$types";

/** Made once for each isolate, from the seed, so the guide works on a server that has no demo league loaded. */
let examples: ReturnType<typeof chooseExamples> | undefined;

function chooseExamples() {
  const { teams, players } = demoLeague();
  function from(index: number, fits: (player: Player) => boolean) {
    const team = teams[index];
    const player = players.find((each) => fits(each) && team?.roster.some((spot) => spot.player === each.id));
    if (!team || !player) throw new RangeError("The demo league has no player to use as an example.");
    return { player, color: team.color };
  }
  return {
    batter: from(0, (player) => !!player.batting && player.bats !== "S"),
    pitcher: from(1, (player) => !!player.starter_rating),
  };
}

export const load: PageServerLoad = () => (examples ??= chooseExamples());
