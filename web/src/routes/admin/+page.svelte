<script lang="ts">
  import { counted } from "@dugout/shared/client/counted";
  import NewLeague from "#lib/admin/NewLeague.svelte";
  import { RUN_WORDS, SERVICE_NAMES } from "#lib/admin/run-words.ts";
  import When from "#lib/admin/When.svelte";
  import Empty from "#lib/ui/Empty.svelte";
  import Meta from "#lib/ui/Meta.svelte";
  import { teamStyle } from "#lib/ui/team-color.ts";
  import { Trophy } from "lucide";

  let { data } = $props();
</script>

<Meta title="Admin" />

<div class="page">
  <header class="row spread">
    <h1>Leagues</h1>
    {#if data.is_admin}<NewLeague />{/if}
  </header>

  {#if data.leagues.length > 0}
    <ul class="panel list">
      {#each data.leagues as { id, name, color, teams, season, service, webhook, last_run } (id)}
        <li>
          <a class="item" href="/admin/leagues/{id}" style={teamStyle(color)}>
            <span class="stripe"></span>
            <span class="what">
              <strong>{name}</strong>
              <span class="muted small">
                {[counted(teams, "team"), season && `season ${season}`, service && SERVICE_NAMES[service.kind]]
                  .filter(Boolean)
                  .join(" · ")}
              </span>
            </span>
            <span class="state muted small">
              {#if webhook === "gone"}<span class="badge bad">Webhook gone</span>{/if}
              {#if service && last_run}
                <span class="badge {RUN_WORDS[last_run.state].tone}">{RUN_WORDS[last_run.state].label}</span>
                <When at={last_run.started_at} />
              {/if}
            </span>
          </a>
        </li>
      {/each}
    </ul>
  {:else}
    <div class="panel"><Empty title="No leagues yet" icon={Trophy}>Create one, or import a season.</Empty></div>
  {/if}

  <nav class="row" style:--gap="0 24px" aria-label="More">
    {#if data.is_admin}
      <a class="link" href="/admin/import">Import a season or a league file</a>
      <a class="link" href="/admin/games/import">Import a game's log</a>
    {/if}
    <a class="link" href="/reference">API reference</a>
  </nav>
</div>

<style>
  .stripe {
    align-self: stretch;
    width: 5px;
    border-radius: 3px;
    background: var(--team);
  }

  .state {
    display: grid;
    justify-items: end;
  }
</style>
