<!-- @component Whatever a person must read off a card or a chart before the play can go on. -->
<script lang="ts">
  import Clock from "../dock/Clock.svelte";
  import type { Table } from "../table.svelte.ts";
  import ChoicePad from "./ChoicePad.svelte";
  import OutcomePad from "./OutcomePad.svelte";
  import XCheckPad from "./XCheckPad.svelte";

  let { table }: { table: Table } = $props();
  const { pending } = $derived(table.game);
  const question = $derived(pending?.question);
  const roll = $derived(pending?.rolls.find(({ n }) => question && "roll" in question && n === question.roll));
</script>

{#if table.sync.deadline}<div class="clock"><Clock deadline={table.sync.deadline} /></div>{/if}

{#if question?.kind === "outcome" && roll}
  <OutcomePad {table} {roll} outcomes={question.outcomes} />
{:else if question && "range_row" in question && roll}
  <XCheckPad {table} {roll} {question} />
{:else if question}
  <ChoicePad {table} {question} />
{/if}

<style>
  .clock {
    position: absolute;
    top: -26px;
    right: 8px;
  }
</style>
