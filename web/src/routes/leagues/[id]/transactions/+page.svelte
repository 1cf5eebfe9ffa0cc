<script lang="ts">
  import Moves from "#lib/league/Moves.svelte";
  import TeamFilter from "#lib/league/TeamFilter.svelte";
  import Empty from "#lib/ui/Empty.svelte";
  import Meta from "#lib/ui/Meta.svelte";
  import { ArrowLeftRight } from "lucide";

  let { data } = $props();
  const { league, transactions, team, next } = $derived(data);
</script>

<Meta title="Transactions, {league.name}" />

<div class="stack" style:max-width="38rem">
  <TeamFilter {league} />
  {#if transactions.length}
    <Moves {league} {transactions} />
  {:else}
    <Empty title="No transactions yet" icon={ArrowLeftRight}>
      {league.service ? "They arrive with each sync." : "Managers and commissioners move a player from his page."}
    </Empty>
  {/if}
  {#if next}<a class="button" href="?{new URLSearchParams({ team: team ?? '', cursor: next })}">Earlier moves</a>{/if}
</div>
