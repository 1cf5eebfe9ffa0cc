<!-- @component The cards of the batter and the pitcher of `game`, for the parent to lay out. The cell that `roll` hit is lit. -->
<script lang="ts">
  import { callOut, type Roll } from "@dugout/shared/dice/roll";
  import { battingSide, fieldingSide } from "@dugout/shared/game/baseball";
  import type { Game } from "@dugout/shared/game/state";
  import CardFace from "./CardFace.svelte";
  import { matchupOf } from "./matchup.ts";

  interface Props {
    game: Game;
    roll?: Roll;
    fitted?: boolean;
    /** Leaves out the card that the roll missed. */
    calledOnly?: boolean;
  }

  let { game, roll, fitted = false, calledOnly = false }: Props = $props();
  const { setup } = $derived(game);
  const matchup = $derived(matchupOf(game));
  const lit = $derived(roll && callOut(roll));
  const missed = $derived(calledOnly && lit && (lit.column <= 3 ? "pitching" : "batting"));
</script>

{#if matchup}
  {@const { batter, pitcher, bats, throws } = matchup}
  {#if missed !== "batting"}
    <CardFace
      {setup}
      {lit}
      {fitted}
      player={batter}
      kind="batting"
      vs={throws}
      color={setup.teams[battingSide(game)].color}
    />
  {/if}
  {#if pitcher && missed !== "pitching"}
    <CardFace
      {setup}
      {lit}
      {fitted}
      player={pitcher}
      kind="pitching"
      vs={bats}
      color={setup.teams[fieldingSide(game)].color}
    />
  {/if}
{/if}
