<script lang="ts">
  import { clockLength, CLOCKS } from "./terms.ts";

  let { minutes = $bindable() }: { minutes: number | null } = $props();
</script>

<label class="field">
  Turn clock
  <select bind:value={minutes}>
    <option value={null}>No clock</option>
    {#each CLOCKS as each (each)}<option value={each}>{clockLength(each)} a turn</option>{/each}
  </select>
  <small>When it runs out, the computer makes that one decision.</small>
</label>
