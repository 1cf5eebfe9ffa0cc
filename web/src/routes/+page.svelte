<script lang="ts">
  import type { GameSummary } from "@dugout/shared/protocol/games";
  import type { Lobby } from "@dugout/shared/protocol/lobby";
  import { api } from "#lib/api.ts";
  import ChallengeRow from "#lib/lobby/ChallengeRow.svelte";
  import GameTile from "#lib/lobby/GameTile.svelte";
  import Welcome from "#lib/lobby/Welcome.svelte";
  import Empty from "#lib/ui/Empty.svelte";
  import Icon from "#lib/ui/Icon.svelte";
  import Meta from "#lib/ui/Meta.svelte";
  import { poll } from "#lib/ui/poll.ts";
  import { seatOf } from "#lib/site/seat.ts";
  import { BookOpen, ChevronRight, Megaphone, Plus, Radio } from "lucide";
  import { onMount } from "svelte";

  const REFRESH_MS = 10_000;

  let { data } = $props();
  let lobby = $derived(data.lobby);
  let stale = $state(false);

  const seatIn = (game: GameSummary) => seatOf(data.user, game);
  const myTurns = $derived(
    lobby.my_games.filter((game) => game.waiting_on.some((side) => side === seatIn(game))).length,
  );

  async function refresh() {
    const fresh = await api<Lobby>("/lobby").catch(() => null);
    stale = !fresh;
    if (fresh) lobby = fresh;
  }

  onMount(() => poll(REFRESH_MS, refresh));
</script>

{#snippet tiles(games: GameSummary[])}
  <ul class="grid">
    {#each games as game (game.id)}<li><GameTile {game} seat={seatIn(game)} /></li>{/each}
  </ul>
{/snippet}

<Meta title={myTurns ? `Your turn (${myTurns})` : undefined} />
<Welcome stranger={!data.user} />

<div class="page">
  {#if stale}<p class="notice warn" role="status">
      The connection is lost, so these lists may be out of date. Trying again…
    </p>{/if}

  {#if lobby.my_games.length > 0}
    <section class="stack" aria-labelledby="mine">
      <h2 id="mine">My games</h2>
      {@render tiles(lobby.my_games)}
    </section>
  {/if}

  {#if lobby.my_results.length === 0}
    <a class="panel item guide" href="/guide">
      <Icon icon={BookOpen} size={24} />
      <span><b>First game?</b> Learn to read a card in two minutes.</span>
      <Icon icon={ChevronRight} />
    </a>
  {/if}

  <div class="columns">
    <section class="stack" aria-labelledby="challenges">
      <div class="row spread">
        <h2 id="challenges">Challenges</h2>
        <a class="link" href="/games/new?with=challenge"><Icon icon={Plus} size={18} /> New challenge</a>
      </div>
      {#if lobby.challenges.length > 0}
        <ul class="panel list">
          {#each lobby.challenges as challenge (challenge.id)}<li><ChallengeRow {challenge} /></li>{/each}
        </ul>
      {:else}
        <Empty title="Nobody is waiting" icon={Megaphone}>
          Post a challenge, and it stays here until someone takes it.
        </Empty>
      {/if}
    </section>

    <section class="stack" aria-labelledby="live">
      <div class="row"><h2 id="live">Live games</h2></div>
      {#if lobby.live_games.length > 0}
        {@render tiles(lobby.live_games)}
      {:else}
        <Empty title="The parks are quiet" icon={Radio}>
          Other managers' public games show here while they are played.
        </Empty>
      {/if}
    </section>
  </div>

  {#if lobby.my_results.length > 0}
    <section class="stack" aria-labelledby="results">
      <h2 id="results">My results</h2>
      {@render tiles(lobby.my_results)}
    </section>
  {/if}
</div>

<style>
  .grid {
    --min: 19rem;
  }

  .columns {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(22rem, 100%), 1fr));
    gap: 16px 24px;
  }

  .columns .stack {
    --gap: 4px;
  }

  .columns .row {
    min-height: var(--tap);
  }

  .guide {
    padding-block: 12px;
    color: var(--clay);
  }

  .guide span {
    flex: 1;
    color: var(--text);
  }
</style>
