<script lang="ts">
  import Credit from "#lib/ui/Credit.svelte";
  import Icon from "#lib/ui/Icon.svelte";
  import type { LeagueImported } from "@dugout/shared/protocol/leagues";
  import { Dices, Download } from "lucide";
  import type { MadeLeague } from "./card-maker.ts";

  const WARNINGS_SHOWN = 10;

  let { league }: { league: LeagueImported & MadeLeague } = $props();
  let download = $state<string>();

  $effect(() => {
    const address = URL.createObjectURL(league.file);
    download = address;
    return () => URL.revokeObjectURL(address);
  });
</script>

<section class="panel stack">
  <div role="status"><h2>{league.name} is ready</h2></div>
  <p>
    {league.teams} teams and {league.players.toLocaleString("en-US")} players were {league.replaced
      ? "replaced"
      : "loaded"}.
  </p>
  {#each league.warnings.slice(0, WARNINGS_SHOWN) as warning, index (index)}<p class="notice warn">{warning}</p>{/each}
  {#if league.warnings.length > WARNINGS_SHOWN}<p class="muted">
      And {league.warnings.length - WARNINGS_SHOWN} more warnings.
    </p>{/if}
  <div class="row">
    <a class="button primary" href="/games/new?league={league.id}"><Icon icon={Dices} /> Start a game</a>
    <a class="button" href="/leagues/{league.id}">See the league</a>
    <a class="button" href={download} download="{league.id}.json"><Icon icon={Download} /> League file</a>
  </div>
  <Credit text={league.credit} />
</section>

<style>
  section {
    overflow-wrap: anywhere;
  }
</style>
