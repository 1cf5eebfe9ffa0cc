<!-- @component The title of an admin list, and the choice of a league, which is kept in the address. -->
<script lang="ts">
  import type { AdminLeague } from "@dugout/shared/protocol/admin";
  import { goto } from "$app/navigation";
  import { page } from "$app/state";
  import Meta from "#lib/ui/Meta.svelte";
  import type { Snippet } from "svelte";
  import { chosenLeague } from "./leagues.ts";

  let { title, leagues, children }: { title: string; leagues: AdminLeague[]; children: Snippet } = $props();

  const choose = (id: string) => goto(id ? `?league=${id}` : page.url.pathname, { replace: true, reset: false });
</script>

<Meta {title} />

<header class="row spread" style:--gap="12px">
  <div>
    <h1>{title}</h1>
    <p class="muted">{@render children()}</p>
  </div>
  {#if leagues.length > 1}
    <select aria-label="League" value={chosenLeague()} onchange={(event) => choose(event.currentTarget.value)}>
      <option value="">All leagues</option>
      {#each leagues as { id, name } (id)}<option value={id}>{name}</option>{/each}
    </select>
  {/if}
</header>

<style>
  select {
    width: 16rem;
  }
</style>
