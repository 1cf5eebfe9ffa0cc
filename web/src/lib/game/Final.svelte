<!-- @component Over the field once the game has ended: the result, and where to go from here. -->
<script lang="ts">
  import { otherSide } from "@dugout/shared/game/baseball";
  import Rematch from "#lib/lobby/Rematch.svelte";
  import ResultState from "#lib/results/ResultState.svelte";
  import GameLinks from "./panels/GameLinks.svelte";
  import type { Table } from "./table.svelte.ts";

  let { table }: { table: Table } = $props();
  const { game } = $derived(table);
  const { winner, score, setup, confirmed } = $derived(game);
  const injured = $derived(
    table.history.moments.some(({ event }) => event.type === "injury_checked" && typeof event.result === "number"),
  );
</script>

<section class="final" class:late={table.action} aria-label="Result">
  <div class="panel stack">
    {#if winner && game.status === "completed"}
      <h2 class="num">
        {setup.teams[winner].name} win{game.reason === "resigned"
          ? " by resignation"
          : ` ${score[winner]}-${score[otherSide(winner)]}`}
      </h2>
    {:else}
      <h2>The game was cancelled</h2>
      {#if game.reason}<p class="muted">{game.reason}</p>{/if}
    {/if}
    {#if winner && table.seat}
      <ResultState gameId={setup.id} confirmed={confirmed.away && confirmed.home} />
      <Rematch game_id={setup.id} />
    {/if}
    {#if game.plays}<GameLinks {game} />{/if}
    {#if injured && table.seat && setup.game_mode !== "practice"}
      <a class="button quiet" href="/leagues/{encodeURIComponent(setup.league_id)}/injuries">Record the injury</a>
    {/if}
  </div>
</section>

<style>
  .final {
    position: absolute;
    inset: 0;
    display: grid;
    padding: 8px;
    overflow-y: auto;
  }

  /* The last play is acted out first. */
  .late {
    animation: appear calc(var(--motion, 1) * 300ms) calc(var(--motion, 1) * 1600ms) backwards;
  }

  .panel {
    --gap: 8px;
    width: min(100%, 24rem);
    margin: auto;
    padding: 12px 12px 4px;
    box-shadow: var(--shadow-high);
    text-align: center;
  }

  @keyframes appear {
    from {
      opacity: 0;
    }
  }
</style>
