<!-- @component Who has a seat, and whether he is here, idle or away. -->
<script lang="ts">
  import type { Side } from "@dugout/shared/game/baseball";
  import { Cpu } from "lucide";
  import Icon from "#lib/ui/Icon.svelte";
  import type { Table } from "./table.svelte.ts";

  let { table, side }: { table: Table; side: Side } = $props();
  const manager = $derived(table.game.managers[side]);
  const presence = $derived(table.line === "open" ? table.presence?.[side] : undefined);
</script>

{#if manager}
  {#if manager.user_id === null}
    <Icon icon={Cpu} size={13} label="Managed by the computer" />
  {:else if presence}
    <i class={presence} role="img" aria-label="{manager.name} is {presence}" title="{manager.name} is {presence}"></i>
  {/if}
  <span class="truncate">{manager.name}</span>
  {#if side === table.seat}<small>you</small>{/if}
{/if}

<style>
  /* Full, half and empty, so that the three differ by more than colour. */
  i {
    flex: none;
    width: 9px;
    height: 9px;
    border: 1.5px solid var(--on-board-muted);
    border-radius: 50%;
  }

  .here {
    border-color: #7fe0a3;
    background: #7fe0a3;
  }

  .idle {
    border-color: var(--bulb);
    background: linear-gradient(90deg, var(--bulb) 50%, transparent 50%);
  }

  span {
    font-size: 0.9em;
    font-weight: 550;
  }

  small {
    color: var(--on-board-muted);
    font-size: 0.75em;
    font-weight: 500;
  }

  @container (width < 420px) {
    span {
      display: none;
    }
  }
</style>
