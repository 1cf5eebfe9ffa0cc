<script lang="ts">
  import { onMount } from "svelte";
  import { suggestName } from "./guest.ts";

  let { name = $bindable() }: { name: string } = $props();

  onMount(() => (name ||= suggestName()));
</script>

<label class="field">
  Your name
  <input
    bind:value={name}
    required
    maxlength="40"
    autocomplete="nickname"
    onfocus={(event) => event.currentTarget.select()}
  />
</label>
