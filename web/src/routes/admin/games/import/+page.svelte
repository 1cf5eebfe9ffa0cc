<script lang="ts">
  import { counted } from "@dugout/shared/client/counted";
  import type { ImportedLog } from "@dugout/shared/protocol/scoring";
  import { api } from "#lib/api.ts";
  import Meta from "#lib/ui/Meta.svelte";
  import Problem from "#lib/ui/Problem.svelte";
  import { Task } from "#lib/ui/task.svelte.ts";
  import { page } from "$app/state";

  const task = new Task();
  let files = $state<FileList | null>(null);
  let loaded = $state<ImportedLog | null>(null);

  function onsubmit(event: SubmitEvent) {
    event.preventDefault();
    task.run(async () => {
      loaded = null;
      loaded = await api<ImportedLog>("/admin/games/import", { body: files?.[0] });
    });
  }
</script>

<Meta title="Load a game" />

<div class="page narrow">
  <header class="stack" style:--gap="6px">
    <h1>Load a game</h1>
    <p class="muted">
      Bring a game from another Dugout server. Save “Full log” from its box score there, and choose that file here.
      Every play is checked before anything is stored.
    </p>
  </header>

  {#if page.data.user?.is_admin}
    <form class="panel stack" {onsubmit}>
      <label class="field">Log file <input type="file" accept=".json,application/json" required bind:files /></label>
      <Problem message={task.problem} />
      <button class="button primary" disabled={task.busy}>{task.busy ? "Loading…" : "Load the game"}</button>
    </form>
    {#if loaded}
      <div class="notice good stack" role="status">
        <p>
          <b>{loaded.title}</b> is here, with {counted(loaded.plays, "play")}.
          {#if loaded.status !== "completed" && loaded.status !== "cancelled"}
            It is not over, and its managers' sign-ins stayed on the other server: give each his seat from the list of
            games.
          {/if}
        </p>
        <a class="button" href="/games/{loaded.id}/box">Open its box score</a>
      </div>
    {/if}
  {:else}
    <p class="notice">Only an admin can load a game. <a href="/admin">Sign in as admin</a> first.</p>
  {/if}
</div>
