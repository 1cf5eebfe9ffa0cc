<!-- @component Finds a player by typing. The viewer's own club comes first, and is listed before he types. -->
<script lang="ts">
  import type { ListedPlayer, PlayerList } from "@dugout/shared/protocol/players";
  import type { LeagueHome } from "@dugout/shared/protocol/season";
  import { api } from "#lib/api.ts";
  import Loading from "#lib/ui/Loading.svelte";
  import Problem from "#lib/ui/Problem.svelte";
  import TeamBadge from "#lib/ui/TeamBadge.svelte";
  import { Search } from "#lib/ui/search.svelte.ts";
  import { clubOf, leaguePath } from "./league.ts";

  interface Props {
    league: LeagueHome;
    /** Without it, each match is a link to the player's page. */
    onpick?: (player: ListedPlayer) => void;
  }

  let { league, onpick }: Props = $props();
  const search = new Search(0, async (typed, signal) => {
    // An empty value would be left out of the query, and list everyone by id.
    const query = { q: typed || " ", limit: 30 };
    return (await api<PlayerList>(leaguePath(league.id, "players"), { query, signal })).players;
  });
  const found = $derived(search.found?.matches);
</script>

{#snippet line({ name, positions, teams: [team] }: ListedPlayer)}
  <TeamBadge team={team ? clubOf(league, team.id) : { code: "FA", color: "" }} />
  <b class="truncate">{name}</b>
  <span class="muted small positions">{positions.slice(0, 3).join(" ")}</span>
{/snippet}

<label class="field">
  Find a player
  <input
    type="search"
    maxlength="80"
    autocomplete="off"
    autocapitalize="off"
    spellcheck="false"
    bind:value={search.typed}
  />
</label>
<Problem message={search.problem} retry={search.retry} />
{#if found?.length}
  <ul class="panel list" aria-label="Players">
    {#each found as player (player.id)}
      <li>
        {#if onpick}
          <button class="item" type="button" onclick={() => onpick(player)}>{@render line(player)}</button>
        {:else}
          <a class="item" href={leaguePath(league.id, "players", player.id)}>{@render line(player)}</a>
        {/if}
      </li>
    {/each}
  </ul>
{:else if found}
  <p class="muted" role="status">
    {search.found?.query ? "Nobody in this league has such a name." : "This league has no players yet."}
  </p>
{:else if !search.problem}
  <Loading />
{/if}

<style>
  .positions {
    margin-left: auto;
    white-space: nowrap;
  }
</style>
