<script lang="ts">
  import Banner from "#lib/league/Banner.svelte";
  import { leaguePath } from "#lib/league/league.ts";
  import Credit from "#lib/ui/Credit.svelte";
  import Empty from "#lib/ui/Empty.svelte";
  import Meta from "#lib/ui/Meta.svelte";
  import { Trophy } from "lucide";

  let { data } = $props();
</script>

<Meta title="Leagues" />

<div class="page">
  <h1>Leagues</h1>
  {#if data.leagues.length === 0}
    <Empty title="There is no league yet" icon={Trophy}>
      An admin can make one on the <a href="/admin">admin page</a>.
    </Empty>
  {:else}
    <ul class="grid" style:align-items="start">
      {#each data.leagues as league (league.id)}
        <li class="stack" style:--gap="6px">
          <a href={leaguePath(league.id)}><Banner {league} teams={league.teams} heading="h2" /></a>
          <Credit text={league.credit} />
        </li>
      {/each}
    </ul>
    {#if data.next}<a class="button" href="?cursor={data.next}">More leagues</a>{/if}
  {/if}
</div>

<style>
  li > a {
    border-radius: var(--radius-large);
    text-decoration: none;
  }
</style>
