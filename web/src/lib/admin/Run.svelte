<script lang="ts">
  import { counted } from "@dugout/shared/client/counted";
  import type { SyncRun } from "@dugout/shared/protocol/sync";
  import { leagueName } from "./leagues.ts";
  import { RUN_WORDS } from "./run-words.ts";
  import When from "./When.svelte";
  import { inWords } from "#lib/ui/words.ts";

  const COLUMNS = ["read", "written", "removed", "skipped"] as const;

  let { run, named, open }: { run: SyncRun; named: boolean; open: boolean } = $props();
  const counts = $derived(Object.entries(run.counts));
  const changes = $derived(counts.reduce((sum, [, { written, removed }]) => sum + written + removed, 0));
  const warnings = $derived(run.problems.filter(({ level }) => level === "warning"));
  const errors = $derived(run.problems.filter(({ level }) => level === "error"));
  const cause = $derived(run.state === "failed" || run.state === "waiting" ? errors.at(-1) : undefined);
  const rest = $derived(run.problems.filter((problem) => problem !== cause));
</script>

<details {open}>
  <summary>
    <span class="badge {RUN_WORDS[run.state].tone}">{RUN_WORDS[run.state].label}</span>
    {#if named}{leagueName(run.league_id)}{/if}
    <span class="muted small">
      <When at={run.started_at} />, {run.started_by ? `by ${run.started_by}` : "on schedule"} ·
      {run.state === "succeeded" ? counted(changes, "change") : `at ${run.step}`}
      {#if warnings.length > 0}· {counted(warnings.length, "warning")}{/if}
    </span>
  </summary>
  <div class="stack">
    {#if cause}
      <p class="notice bad">
        {cause.message}
        {#if run.retry_at}The next try is <When at={run.retry_at} />.{/if}
      </p>
    {/if}
    {#if counts.length > 0}
      <table class="table">
        <thead>
          <tr>
            <th>Rows</th>{#each COLUMNS as column (column)}<th>{inWords(column)}</th>{/each}
          </tr>
        </thead>
        <tbody>
          {#each counts as [things, count] (things)}
            <tr>
              <th scope="row" class="wrap">{inWords(things)}</th>
              {#each COLUMNS as column (column)}<td class:muted={count[column] === 0}>{count[column]}</td>{/each}
            </tr>
          {/each}
        </tbody>
      </table>
    {/if}
    {#if rest.length > 0}
      <ul class="stack small" style:--gap="6px">
        {#each rest as { step, level, message }, index (index)}
          <li>
            <span class="badge {level === 'error' ? '' : 'warn'}">{inWords(step)}</span>
            {level === "error" ? "On an earlier try: " : ""}{message}
          </li>
        {/each}
      </ul>
    {/if}
  </div>
</details>

<style>
  details {
    padding-inline: 16px;
  }

  .stack:not(ul) {
    padding-bottom: 14px;
    overflow-wrap: anywhere;
  }

  summary .muted {
    font-weight: 400;
  }

  table {
    max-width: 32rem;
  }

  th,
  td {
    padding-inline: 0 4px;
    overflow-wrap: normal;
  }
</style>
