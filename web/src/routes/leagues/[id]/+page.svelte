<script lang="ts">
  import Fixtures from "#lib/league/Fixtures.svelte";
  import { seriesOf } from "#lib/league/fixtures.ts";
  import { leaguePath } from "#lib/league/league.ts";
  import Moves from "#lib/league/Moves.svelte";
  import StandingsTable from "#lib/league/StandingsTable.svelte";
  import TeamGrid from "#lib/league/TeamGrid.svelte";
  import GameTile from "#lib/lobby/GameTile.svelte";
  import Meta from "#lib/ui/Meta.svelte";

  let { data } = $props();
  const { league, games, standings, transactions } = $derived(data);

  const SERIES_SHOWN = 2;
  const fixtures = $derived(seriesOf(data.fixtures).slice(0, SERIES_SHOWN).flat());
</script>

{#snippet heading(title: string, page: string, more: string)}
  <div class="row spread">
    <h2>{title}</h2>
    <a class="link small" href={leaguePath(league.id, page)}>{more}</a>
  </div>
{/snippet}

<Meta title={league.name} description="Scores, standings, teams and players of {league.name}." />

<div class="columns" class:two={standings}>
  <div class="stack" style:--gap="20px">
    {#if fixtures.length}
      <section class="stack" style:--gap="4px">
        {@render heading(league.viewer.team_ids.length ? "Your week" : "This week", "schedule", "Schedule")}
        <Fixtures {league} {fixtures} />
      </section>
    {/if}
    {#if games.length}
      <section class="stack" style:--gap="4px">
        {@render heading("Latest games", "scores", "All scores")}
        <div class="grid">
          {#each games as game (game.id)}<GameTile {game} />{/each}
        </div>
      </section>
    {/if}
    {#if !standings}
      <section class="stack">
        <div class="row spread">
          <h2>Teams</h2>
          {#if league.teams.length > 1}
            <a class="button primary" href="/games/new?league={encodeURIComponent(league.id)}">Play a game</a>
          {/if}
        </div>
        <TeamGrid {league} />
      </section>
    {/if}
    {#if transactions.length}
      <section class="stack" style:--gap="4px">
        {@render heading("Latest moves", "transactions", "All transactions")}
        <Moves {league} {transactions} />
      </section>
    {/if}
  </div>
  {#if standings}
    <section class="stack" style:--gap="4px">
      {@render heading("Standings", "standings", "In full")}
      <div class="stack">
        {#each standings.divisions as division (division.name)}<StandingsTable {league} {division} brief />{/each}
      </div>
    </section>
  {/if}
</div>

<style>
  .columns {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: start;
    gap: 20px;
  }

  @media (min-width: 56rem) {
    .two {
      grid-template-columns: minmax(0, 1fr) 23rem;
    }
  }
</style>
