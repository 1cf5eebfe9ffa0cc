<!-- @component The legal cardsets of a game. The order in which they are ticked is their priority. -->
<script lang="ts">
  import type { Cardsets } from "@dugout/shared/protocol/sync";

  interface Props extends Cardsets {
    ranked: boolean;
    chosen: string[];
  }

  let { cardsets, ranked, chosen = $bindable() }: Props = $props();

  function toggle(id: string) {
    chosen = chosen.includes(id) ? chosen.filter((each) => each !== id) : [...chosen, id];
  }
</script>

<fieldset>
  <legend>Legal cardsets</legend>
  <p class="muted small">
    With none ticked, all {ranked ? "that ranked games allow" : ""} are legal. Of two cards of one man, the one from the set
    ticked first plays.
  </p>
  {#each cardsets as { id, name, ranked_legal } (id)}
    <label class="check">
      <input
        type="checkbox"
        checked={chosen.includes(id)}
        disabled={ranked && !ranked_legal}
        onchange={() => toggle(id)}
      />
      {name}
      {#if !ranked_legal}<span class="badge">Not for ranked games</span>{/if}
      {#if chosen.includes(id)}<span class="badge good num">{chosen.indexOf(id) + 1}</span>{/if}
    </label>
  {/each}
</fieldset>
