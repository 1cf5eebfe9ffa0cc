<script lang="ts">
  import { goto } from "$app/navigation";
  import { page } from "$app/state";
  import { WAYS } from "#lib/lobby/new-game.ts";
  import NewGameForm from "#lib/lobby/NewGameForm.svelte";
  import Choice from "#lib/ui/Choice.svelte";
  import Credit from "#lib/ui/Credit.svelte";
  import Empty from "#lib/ui/Empty.svelte";
  import Meta from "#lib/ui/Meta.svelte";
  import { signInPath } from "#lib/site/sign-in.svelte.ts";
  import { Lock, Trophy } from "lucide";

  let { data } = $props();
  const way = $derived(WAYS.find(({ value }) => value === page.url.searchParams.get("with")) ?? WAYS[0]);

  function show(name: "with" | "league", value: string) {
    const query = new URLSearchParams({ ...Object.fromEntries(page.url.searchParams), [name]: value });
    goto(`?${query}`, { replace: true, reset: false });
  }
</script>

<Meta title={way.title} />

<div class="page narrow">
  <h1>{way.title}</h1>
  {#if data.table}
    {@const { league, open } = data.table}
    <Choice label="Opponent" hideLabel options={WAYS} value={way.value} onchange={(value) => show("with", value)} />
    {#if data.leagues.length > 1}
      <label class="field">
        League
        <select value={league.id} onchange={(event) => show("league", event.currentTarget.value)}>
          {#each data.leagues as { id, name } (id)}<option value={id}>{name}</option>{/each}
        </select>
      </label>
    {/if}

    {#if open.length === 0}
      <Empty title="Every team here has its manager" icon={Lock}>
        If one is yours, <a href={signInPath()}>sign in</a> with the account that the league knows.
      </Empty>
    {:else if way.value === "quick" && !league.rules.resolutions.includes("auto")}
      <Empty title="This league reads its cards by hand">
        Quick pairing is for automatic games. Make a challenge instead.
      </Empty>
    {:else}
      {#key league.id}<NewGameForm way={way.value} action={way.action} {...data.table} />{/key}
    {/if}
    <Credit text={league.credit} />
  {:else}
    <Empty title="There is no league yet" icon={Trophy}>
      An admin can load one on the <a href="/admin">admin page</a>.
    </Empty>
  {/if}
</div>

<style>
  .page {
    gap: 16px;
    padding-block: 20px 16px;
  }
</style>
