<script lang="ts">
  import { winCurve } from "@dugout/shared/manager/win-curve";
  import { ArrowLeft, Rewind } from "lucide";
  import { reelOf } from "#lib/replay/reel.ts";
  import Replay from "#lib/replay/Replay.svelte";
  import Credit from "#lib/ui/Credit.svelte";
  import Empty from "#lib/ui/Empty.svelte";
  import Icon from "#lib/ui/Icon.svelte";
  import Meta from "#lib/ui/Meta.svelte";
  import type { PageProps } from "./$types";

  let { data }: PageProps = $props();

  const { setup, events } = $derived(data.log);
  const frames = $derived(reelOf(setup, events));
  const teams = $derived(`${setup.teams.away.name} at ${setup.teams.home.name}`);
</script>

<div class="page">
  <header>
    <a class="link small" href="/games/{encodeURIComponent(setup.id)}"><Icon icon={ArrowLeft} size={16} /> The game</a>
    <h1 class="sr-only">Replay: {teams}</h1>
  </header>
  {#if frames.length > 1}
    {#key setup.id}<Replay {setup} {frames} curve={winCurve(setup, events)} />{/key}
  {:else}
    <Meta title="Replay: {teams}" />
    <Empty title="Nothing to replay yet" icon={Rewind}>Each play can be seen again here once it is made.</Empty>
  {/if}
  <Credit text={setup.credit} />
</div>

<style>
  .page {
    gap: 8px;
    padding-top: 4px;
  }
</style>
