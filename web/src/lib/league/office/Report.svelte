<!-- @component What a sheet does, row by row, with each problem under its row. Rows that need a look come first. -->
<script lang="ts">
  import type { RowOutcome, SheetProblem, SheetReport } from "@dugout/shared/protocol/sheets";
  import Choice from "#lib/ui/Choice.svelte";
  import type { Snippet } from "svelte";

  /** `more` adds to a row's entry. */
  let { report, saved, more }: { report: SheetReport; saved: boolean; more?: Snippet<[RowOutcome]> } = $props();

  const ROWS_AT_ONCE = 50;
  const TONES = { imported: "good", skipped: "", failed: "bad" };
  const words = $derived({ imported: saved ? "Imported" : "To import", skipped: "Skipped", failed: "Failed" });

  const problems = $derived(Map.groupBy(report.problems, ({ row }) => row));
  const troubled = $derived(report.rows.filter(({ row }) => problems.has(row)));
  const ofHeader = $derived(report.problems.filter(({ row }) => row < (report.rows[0]?.row ?? 0)));

  let everyRow = $state(false);
  let most = $state(ROWS_AT_ONCE);
  const listed = $derived(everyRow || troubled.length === 0 ? report.rows : troubled);
</script>

{#snippet problem({ column, message, severity }: SheetProblem)}
  <p class="notice {severity === 'error' ? 'bad' : 'warn'}">
    {#if column}<b>{column}:&nbsp;</b>{/if}{message}
  </p>
{/snippet}

<dl class="counts">
  {#each ["imported", "skipped", "failed"] as const as status (status)}
    <div class="panel">
      <dt class="muted small">{words[status]}</dt>
      <dd class="num">{report[status]}</dd>
    </div>
  {/each}
</dl>

{#each ofHeader as each, index (index)}{@render problem(each)}{/each}

{#if troubled.length}
  {@const options = [
    { value: false, label: `With problems (${troubled.length})` },
    { value: true, label: `Every row (${report.rows.length})` },
  ]}
  <Choice label="Rows to show" hideLabel {options} bind:value={everyRow} />
{/if}

<ul class="panel list" aria-label="Rows">
  {#each listed.slice(0, most) as outcome (outcome.row)}
    {@const { row, name, status, reason, player } = outcome}
    <li class="stack" style:--gap="6px">
      <div class="head">
        <span class="muted small num">Row {row}</span>
        <b class="truncate">{player?.name ?? name}</b>
        <span class="badge {TONES[status]}">{words[status]}</span>
      </div>
      {#if player && name && player.name !== name}<p class="muted small">The sheet has “{name}”.</p>{/if}
      {#if reason && status !== "failed"}<p class="muted small">{reason}</p>{/if}
      {#each problems.get(row) ?? [] as each, index (index)}{@render problem(each)}{/each}
      {@render more?.(outcome)}
    </li>
  {/each}
</ul>
{#if listed.length > most}
  <button class="button" type="button" onclick={() => (most *= 3)}>Show more of the {listed.length} rows</button>
{/if}

<style>
  .counts {
    display: grid;
    grid-template-columns: repeat(3, 1fr);
    gap: 8px;
  }

  .counts .panel {
    padding: 10px 12px;
  }

  dd {
    font: 700 1.6rem var(--display);
  }

  li {
    padding: 10px 14px;
    overflow-wrap: anywhere;
  }

  .head {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) auto;
    align-items: center;
    gap: 10px;
  }
</style>
