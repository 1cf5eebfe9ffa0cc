<script lang="ts">
  import { goto } from "$app/navigation";
  import { seasonLabel } from "#lib/league/league.ts";
  import StandingsTable from "#lib/league/StandingsTable.svelte";
  import Empty from "#lib/ui/Empty.svelte";
  import Meta from "#lib/ui/Meta.svelte";
  import { ListOrdered } from "lucide";

  let { data } = $props();
  const { league, season, seasons, divisions } = $derived(data);
</script>

<Meta title="Standings, {league.name}" />

{#if seasons.length === 0}
  <Empty title="No standings yet" icon={ListOrdered}>
    They count the games of the league's schedule, once it has one.
  </Empty>
{:else}
  <div class="stack">
    {#if seasons.length > 1}
      <div class="grid" style:--min="15rem">
        <select
          aria-label="Season"
          value={season}
          onchange={({ currentTarget }) => goto(`?season=${currentTarget.value}`, { replace: true, reset: false })}
        >
          {#each seasons as each (each)}<option value={each}>{seasonLabel(each)}</option>{/each}
        </select>
      </div>
    {/if}
    {#each divisions as division (division.name)}<StandingsTable {league} {division} />{/each}
    <p class="muted small">Ties are broken by the games among the tied clubs, and then by run differential.</p>
  </div>
{/if}
