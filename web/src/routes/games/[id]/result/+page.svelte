<script lang="ts">
  import GameTile from "#lib/lobby/GameTile.svelte";
  import ResultState from "#lib/results/ResultState.svelte";
  import Credit from "#lib/ui/Credit.svelte";
  import Empty from "#lib/ui/Empty.svelte";
  import Meta from "#lib/ui/Meta.svelte";
  import { Send } from "lucide";

  let { data } = $props();
  const { game, result } = $derived(data);
</script>

<Meta title="Result of {game.away.name} at {game.home.name}" />

<div class="page narrow">
  <h1>Result</h1>
  <GameTile {game} />
  <div class="panel">
    {#if result.state === "not_needed" && result.post_state === "not_needed"}
      <Empty title="Nothing to send" icon={Send}>
        A result goes out when its league has an SBA service and the game is on the schedule, or has a Discord webhook.
      </Empty>
    {:else}
      <ResultState gameId={game.id} confirmed={game.confirmed} known={result} />
    {/if}
  </div>
  <div class="row" style:--gap="20px">
    <a class="link" href="/games/{game.id}/box">Box score</a>
    <a class="link" href="/leagues/{game.league_id}">League home</a>
  </div>
  <Credit text={data.credit} />
</div>
