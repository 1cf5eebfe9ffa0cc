<!-- @component Finds a player by typing. The viewer's own club comes first, and is listed before he types. -->
<script lang="ts">
  import type { ListedPlayer, PlayerList } from "@dugout/shared/protocol/players";
  import type { LeagueHome } from "@dugout/shared/protocol/season";
  import { api, messageOf } from "#lib/api.ts";
  import Loading from "#lib/ui/Loading.svelte";
  import Problem from "#lib/ui/Problem.svelte";
  import TeamBadge from "#lib/ui/TeamBadge.svelte";
  import { clubOf, leaguePath } from "./league.ts";

  interface Props {
    league: LeagueHome;
    /** Without it, each match is a link to the player's page. */
    onpick?: (player: ListedPlayer) => void;
  }

  let { league, onpick }: Props = $props();
  const TYPING_PAUSE_MS = 150;

  let typed = $state("");
  let tries = $state(0);
  let found = $state.raw<ListedPlayer[]>();
  let problem = $state<string>();

  $effect(() => {
    void tries;
    const [path, q, superseded] = [leaguePath(league.id, "players"), typed.trim(), new AbortController()];
    const timer = setTimeout(
      async () => {
        try {
          // An empty value would be left out of the query, and list everyone by id.
          const { players } = await api<PlayerList>(path, {
            query: { q: q || " ", limit: 30 },
            signal: superseded.signal,
          });
          [found, problem] = [players, undefined];
        } catch (failure) {
          if (!superseded.signal.aborted) problem = messageOf(failure);
        }
      },
      q ? TYPING_PAUSE_MS : 0,
    );
    return () => {
      clearTimeout(timer);
      superseded.abort();
    };
  });
</script>

{#snippet line({ name, positions, teams: [team] }: ListedPlayer)}
  <TeamBadge team={team ? clubOf(league, team.id) : { code: "FA", color: "" }} />
  <b class="truncate">{name}</b>
  <span class="muted small positions">{positions.slice(0, 3).join(" ")}</span>
{/snippet}

<label class="field">
  Find a player
  <input type="search" maxlength="80" autocomplete="off" autocapitalize="off" spellcheck="false" bind:value={typed} />
</label>
<Problem message={problem} retry={() => tries++} />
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
    {typed.trim() ? "Nobody in this league has such a name." : "This league has no players yet."}
  </p>
{:else if !problem}
  <Loading />
{/if}

<style>
  .positions {
    margin-left: auto;
    white-space: nowrap;
  }
</style>
