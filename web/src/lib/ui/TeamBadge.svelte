<!-- @component A team's code on its colour, like the badge of a cap. -->
<script lang="ts">
  import { teamStyle } from "./team-color.ts";

  let { team, large = false }: { team: { code: string; color: string }; large?: boolean } = $props();
</script>

<span class:large style={teamStyle(team.color)}>{team.code}</span>

<style>
  span {
    display: inline-grid;
    flex: none;
    place-items: center;
    min-width: 3.3em;
    height: 2em;
    padding-inline: 0.35em;
    border-radius: 0.45em;
    background: var(--team);
    color: var(--on-team);
    box-shadow: inset 0 0 0 1px light-dark(#00000014, #ffffff2e);
    font: 750 0.72rem / 1 var(--font);
    letter-spacing: 0.03em;
    white-space: nowrap;
  }

  .large {
    height: 3.3em;
    border-radius: 0.8em;
    font-size: 0.95rem;
  }
</style>
