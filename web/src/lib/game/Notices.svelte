<!-- @component What lies over the top of the field: a lost connection, a refusal, or a passing note. -->
<script lang="ts">
  import { WifiOff, X } from "lucide";
  import Icon from "#lib/ui/Icon.svelte";
  import type { Table } from "./table.svelte.ts";

  let { table }: { table: Table } = $props();

  const TROUBLE = {
    lost: "Connection lost. Reconnecting…",
    crowded: "This game is open in too many of your tabs.",
    barred: "You can no longer watch this game.",
  };
  const NOTE_MS = 6000;

  let faded = $state<number>();
  const { note } = $derived(table.commentary);

  $effect(() => {
    const seq = note?.seq;
    const timer = setTimeout(() => (faded = seq), NOTE_MS);
    return () => clearTimeout(timer);
  });
</script>

<div class="notices">
  {#if table.line !== "open" && table.line !== "connecting"}
    <div class="notice warn" role="alert">
      <Icon icon={WifiOff} size={18} />
      <span>{TROUBLE[table.line]}</span>
      {#if table.line === "barred"}
        <a class="button quiet" href="/">Home</a>
      {:else}
        <button class="button quiet" onclick={() => table.retry()}>
          {table.line === "lost" ? "Try now" : "Use this tab"}
        </button>
      {/if}
    </div>
  {/if}
  {#if table.refusal && !table.sheet}
    <div class="notice bad" role="alert">
      <span>{table.refusal}</span>
      <button class="button icon" aria-label="Dismiss" onclick={() => (table.refusal = null)}><Icon icon={X} /></button>
    </div>
  {:else if note && note.seq !== faded && table.game.status !== "pending"}
    <p class="note">{note.text}</p>
  {/if}
</div>

<div class="sr-only" role="log" aria-label="Commentary" aria-live="polite">
  {#each table.commentary.spoken as { seq, text } (seq)}<p>{text}</p>{/each}
</div>

<style>
  .notices {
    position: absolute;
    inset: 6px 8px auto;
    z-index: 4;
    display: grid;
    gap: 6px;
    pointer-events: none;
  }

  .notice {
    display: flex;
    align-items: center;
    gap: 8px;
    padding: 2px 2px 2px 12px;
    box-shadow: var(--shadow-high);
    font-size: 0.875rem;
    font-weight: 550;
    line-height: 1.3;
    pointer-events: auto;
  }

  span {
    flex: 1;
    min-width: 0;
  }

  .note {
    justify-self: center;
    max-width: 100%;
    padding: 5px 12px;
    border-radius: var(--radius);
    background: var(--board);
    color: var(--on-board);
    box-shadow: 0 2px 8px #0006;
    font-size: 0.8rem;
    line-height: 1.3;
    text-align: center;
  }
</style>
