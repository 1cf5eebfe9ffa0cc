<!-- @component The credit that the league's data asks for. -->
<script lang="ts">
  import type { PublicSetup } from "@dugout/shared/game/setup";

  let { setup }: { setup: PublicSetup } = $props();
</script>

{#if setup.credit}<p class="muted">{setup.credit}</p>{/if}

<style>
  p {
    font-size: 0.75rem;
    overflow-wrap: anywhere;
  }
</style>
