<!-- @component The score, inning, outs and runners, as a television shows them. It links to the game. -->
<script lang="ts">
  import { inProgress, scoreInWords, situationInWords, stage } from "@dugout/shared/client/situation";
  import { baseBits, SIDES } from "@dugout/shared/game/baseball";
  import type { Game } from "@dugout/shared/game/state";
  import Bases from "#lib/ui/Bases.svelte";
  import { teamStyle } from "#lib/ui/team-color.ts";

  /** `stale` is while the connection is lost. */
  let { game, stale }: { game: Game; stale: boolean } = $props();
</script>

<a
  class="num"
  href="/games/{encodeURIComponent(game.setup.id)}"
  target="_blank"
  rel="noopener"
  title={game.setup.credit}
>
  {#each SIDES as side (side)}
    {@const team = game.setup.teams[side]}
    <span class="team" style={teamStyle(team.color)}>
      <b class="code">{team.code}</b>
      <span class="truncate">{team.name}</span>
      <b class="runs" data-score={side}>{game.score[side]}</b>
    </span>
  {/each}
  <span class="state">
    <b>{stage(game)}</b>
    {#if inProgress(game)}<Bases bases={baseBits(game.bases)} />{/if}
    {#if stale}
      <span>Reconnecting</span>
    {:else if inProgress(game)}
      <span>{game.status === "paused" ? "Paused" : `${game.outs} out`}</span>
    {/if}
  </span>
</a>
<p class="sr-only" role="status">{scoreInWords(game)}. {situationInWords(game)}.</p>

<style>
  a {
    display: grid;
    grid-template: 1fr 1fr / minmax(0, 1fr) 92px;
    min-height: 88px;
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
    color: var(--text);
    font-size: 0.85rem;
    text-decoration: none;
  }

  .team {
    display: flex;
    grid-column: 1;
    align-items: center;
    gap: 8px;
    padding-right: 10px;
  }

  .code {
    display: grid;
    flex: none;
    align-self: stretch;
    place-items: center;
    width: 48px;
    background: var(--team);
    color: var(--on-team);
  }

  .runs {
    margin-left: auto;
    font-size: 1.4rem;
  }

  .state {
    display: grid;
    grid-area: 1 / 2 / 3;
    place-content: center;
    justify-items: center;
    gap: 2px;
    background: var(--sunken);
    font-size: 0.78rem;
  }
</style>
