<!-- @component Two teams face to face, the visitors first. A side with no team is still to be chosen. -->
<script lang="ts">
  import TeamBadge from "#lib/ui/TeamBadge.svelte";

  interface Dugout {
    team?: { code: string; name: string; color: string };
    manager: string;
  }

  let { away, home, terms }: { away: Dugout; home: Dugout; terms: string } = $props();
</script>

{#snippet dugout({ team, manager }: Dugout)}
  <div class="dugout">
    {#if team}<TeamBadge {team} large />{:else}<span class="unknown" aria-hidden="true">?</span>{/if}
    <b>{team?.name ?? "Any team"}</b>
    <span>{manager}</span>
  </div>
{/snippet}

<div class="matchup">
  {@render dugout(away)}
  <span class="at">at</span>
  {@render dugout(home)}
  <p>{terms}</p>
</div>

<style>
  .matchup {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto minmax(0, 1fr);
    gap: 16px 8px;
    padding: 22px 12px 12px;
    border-radius: var(--radius-large);
    background: var(--board);
    color: var(--on-board-muted);
    box-shadow: inset 0 0 0 1px var(--board-line);
    color-scheme: dark;
    font-size: 0.875rem;
    text-align: center;
    overflow-wrap: anywhere;
  }

  .dugout {
    display: grid;
    align-content: start;
    justify-items: center;
  }

  b {
    margin-top: 10px;
    color: var(--on-board);
    font: 700 1.05rem / 1.25 var(--display);
  }

  .unknown {
    width: 50px;
    border: 1.5px dashed;
    border-radius: 12px;
    font: 700 1.2rem / 47px var(--font);
  }

  .at {
    color: var(--bulb);
    font: 700 1rem / 50px var(--display);
  }

  p {
    grid-column: 1 / -1;
    padding-top: 12px;
    border-top: 1px solid var(--board-line);
  }
</style>
