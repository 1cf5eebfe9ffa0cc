<script lang="ts">
  import { api } from "#lib/api.ts";
  import { keepFresh } from "#lib/league/refresh.ts";
  import { fetchScoreboard } from "#lib/league/scoreboard.ts";
  import GameTile from "#lib/lobby/GameTile.svelte";
  import Empty from "#lib/ui/Empty.svelte";
  import Meta from "#lib/ui/Meta.svelte";
  import { Tv } from "lucide";

  let { data } = $props();
  let board = $derived(data.board);
  const sections = $derived(
    [
      { title: "Live", games: board.live },
      { title: "Final", games: board.final },
      { title: "Paused", games: board.paused },
    ].filter(({ games }) => games.length),
  );

  $effect(() => {
    const { id } = data.league;
    return keepFresh(
      () => fetchScoreboard(id, (query) => api("/games", { query })),
      (fresh) => (board = fresh),
    );
  });
</script>

<Meta title="Scores, {data.league.name}" description="Live and recent games in {data.league.name}." />

{#each sections as { title, games } (title)}
  <section class="stack" aria-label={title}>
    <h2>{title}</h2>
    <div class="grid">
      {#each games as game (game.id)}<GameTile {game} />{/each}
    </div>
  </section>
{:else}
  <Empty title="No games yet" icon={Tv}>
    Public games show here from their first pitch, and keep themselves up to date.
  </Empty>
{/each}
