<!-- @component Says what was just recorded or cleared, and whether the league's service has it. -->
<script lang="ts">
  import type { SavedInjury } from "@dugout/shared/protocol/injuries";

  let { saved }: { saved: SavedInjury | undefined } = $props();
</script>

{#if saved}
  {@const { injury, service_problem } = saved}
  <p class="notice {service_problem ? 'warn' : 'good'}" role="status">
    {injury.player_name}
    {injury.is_active ? `is out until ${injury.returns}` : "is cleared to play"}.
    {#if service_problem}The league's service does not have this yet, and the next sync will send it again. {service_problem}{/if}
  </p>
{/if}
