<script lang="ts">
  import type { LeagueImport } from "./league-import.svelte.ts";

  let { job }: { job: LeagueImport } = $props();

  const trials = $derived(job.stage === "making" ? job.progress : null);
  const doing = $derived(
    job.stage === "saving"
      ? "Saving the league"
      : trials
        ? "Playing trial games to tune the cards"
        : "Reading the files",
  );
</script>

<section class="panel stack">
  <div class="row spread">
    <strong role="status">{doing}</strong>
    {#if trials}<span class="muted num">
        {trials.done.toLocaleString("en-US")} of {trials.total.toLocaleString("en-US")}
      </span>{/if}
  </div>
  {#if trials}
    <progress aria-label={doing} value={trials.done} max={trials.total}></progress>
  {:else}
    <progress aria-label={doing}></progress>
  {/if}
  {#if job.stage !== "saving"}
    <div class="row spread">
      <span class="muted small">Keep this page open.</span>
      <button class="button" onclick={() => job.cancel()}>Cancel</button>
    </div>
  {/if}
</section>

<style>
  progress {
    width: 100%;
    accent-color: var(--accent);
  }
</style>
