<script lang="ts">
  import { beforeNavigate, refreshAll } from "$app/navigation";
  import { page } from "$app/state";
  import DropZone from "#lib/seasons/DropZone.svelte";
  import ImportedLeague from "#lib/seasons/ImportedLeague.svelte";
  import ImportForm from "#lib/seasons/ImportForm.svelte";
  import ImportProgress from "#lib/seasons/ImportProgress.svelte";
  import { LeagueImport } from "#lib/seasons/league-import.svelte.ts";
  import Meta from "#lib/ui/Meta.svelte";
  import Problem from "#lib/ui/Problem.svelte";
  import { onDestroy } from "svelte";
  import type { PageProps } from "./$types";

  let { data }: PageProps = $props();
  const job = new LeagueImport();

  // The list of leagues tells the next import whether it would replace one.
  $effect(() => void (job.loaded && refreshAll()));
  beforeNavigate(({ cancel, willUnload }) => {
    if (job.stage === "making" && (willUnload || !confirm("Leave, and stop making the cards?"))) cancel();
  });
  onDestroy(() => job.cancel());
</script>

<Meta title="Import a season" description="Make a league's cards from a real season's statistics." />

<div class="page narrow">
  <header class="stack" style:--gap="6px">
    <h1>Import a season</h1>
    <p class="muted">
      Make cards from any year of the Lahman Baseball Database, or from a season with platoon splits. The work is done
      in this browser, and only the finished league is sent.
    </p>
  </header>

  {#if !page.data.user?.is_admin}
    <p class="notice">Only an admin can import a season. <a href="/admin">Sign in as admin</a> first.</p>
  {:else}
    {#if job.loaded}<ImportedLeague league={job.loaded} />{/if}
    <DropZone take={(files) => job.add(files)} disabled={job.stage !== null} />

    {#if job.files.length > 0 && !job.loaded}
      <div class="row spread">
        <ul class="row" aria-label="Files">
          {#each job.files as { path, file } (path)}<li class="badge">
              <span class="truncate">{file.name}</span>
            </li>{/each}
        </ul>
        <button class="button quiet" disabled={job.stage !== null} onclick={() => job.clear()}>Start over</button>
      </div>
    {/if}
    <Problem message={job.problem} />
    {#if job.stage}<ImportProgress {job} />{/if}
    {#if job.years && !job.loaded}<ImportForm {job} years={job.years} leagues={data.leagues} />{/if}

    {#if job.files.length === 0}
      <dl class="stack small">
        <div>
          <dt>The Lahman database</dt>
          <dd class="muted">
            The CSV version, whole, as it was downloaded. Batting, Pitching and Teams are needed, with Fielding or
            Appearances. People gives names and hands.
          </dd>
        </div>
        <div>
          <dt>A season with platoon splits</dt>
          <dd class="muted">batting.csv, pitching.csv, fielding.csv and teams.csv, with league.json if you have it.</dd>
        </div>
      </dl>
    {/if}
  {/if}
</div>

<style>
  dt {
    font-weight: 600;
  }

  dd {
    margin: 0;
  }

  .badge span {
    max-width: 16rem;
  }
</style>
