<!-- @component Finds one manager by the start of his name. Names are not unique, so each says what kind of account it is. -->
<script lang="ts">
  import type { FoundManagers } from "@dugout/shared/protocol/lobby";
  import { api } from "#lib/api.ts";
  import Icon from "#lib/ui/Icon.svelte";
  import Problem from "#lib/ui/Problem.svelte";
  import { relativeTime } from "#lib/ui/relative-time.ts";
  import { Search } from "#lib/ui/search.svelte.ts";
  import { X } from "lucide";

  let { chosen = $bindable() }: { chosen: { id: string; name: string } | null } = $props();
  const search = new Search(
    2,
    async (name, signal) => (await api<FoundManagers>("/managers", { query: { q: name }, signal })).managers,
  );
  const found = $derived(search.current);

  /** A name that was typed but not picked must not turn into a challenge to everyone. */
  function requirePick(input: HTMLInputElement) {
    input.setCustomValidity(search.query ? "Pick a manager from the list, or clear the name." : "");
  }

  function choose(manager: typeof chosen) {
    chosen = manager;
    search.typed = "";
  }
</script>

{#if chosen}
  <div class="notice good row spread">
    <span class="truncate">Only for <b>{chosen.name}</b></span>
    <button class="button icon" type="button" aria-label="Open it to anyone" onclick={() => choose(null)}>
      <Icon icon={X} />
    </button>
  </div>
{:else}
  <label class="field">
    For one manager (optional)
    <input
      type="search"
      bind:value={search.typed}
      maxlength="40"
      placeholder="Search by name"
      autocomplete="off"
      {@attach requirePick}
    />
  </label>
  <Problem message={search.problem} retry={search.retry} />
  {#if found?.length}
    <ul class="panel list" aria-label="Managers found">
      {#each found as manager (manager.id)}
        <li>
          <button class="item" type="button" onclick={() => choose(manager)}>
            <b class="truncate">{manager.name}</b>
            <span class="muted small">
              {manager.guest ? `Guest, joined ${relativeTime(manager.created_at)}` : "Discord"}
            </span>
          </button>
        </li>
      {/each}
    </ul>
  {:else if found}
    <p class="muted small" role="status">No manager's name begins like that.</p>
  {/if}
{/if}

<style>
  .notice {
    flex-wrap: nowrap;
    padding-block: 2px;
    padding-right: 2px;
  }

  .item span {
    flex: none;
    margin-left: auto;
  }
</style>
