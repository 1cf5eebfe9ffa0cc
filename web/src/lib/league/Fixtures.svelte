<!-- @component Scheduled games by series, the viewer's own first, with the ways to start, join and rule on them. -->
<script lang="ts">
  import type { Fixture, LeagueHome } from "@dugout/shared/protocol/season";
  import { involves, seriesOf } from "./fixtures.ts";
  import PlaySheet from "./PlaySheet.svelte";
  import RulingSheet from "./RulingSheet.svelte";
  import Series from "./Series.svelte";

  let {
    league,
    fixtures,
    showWeek = false,
  }: { league: LeagueHome; fixtures: Fixture[]; showWeek?: boolean } = $props();
  let playing = $state.raw<Fixture>();
  let ruling = $state.raw<Fixture>();

  const isOwn = (fixture: Fixture) => Number(involves(fixture, league.viewer.team_ids));
  const series = $derived(seriesOf(fixtures).toSorted(([a], [b]) => a.week - b.week || isOwn(b) - isOwn(a)));
</script>

<div class="grid" style:--min="19rem" style:align-items="start">
  {#each series as games (games[0].id)}
    <Series
      {league}
      {games}
      {showWeek}
      onplay={(fixture) => (playing = fixture)}
      onrule={(fixture) => (ruling = fixture)}
    />
  {/each}
</div>

{#if playing}<PlaySheet {league} fixture={playing} onclose={() => (playing = undefined)} />{/if}
{#if ruling}<RulingSheet {league} fixture={ruling} onclose={() => (ruling = undefined)} />{/if}
