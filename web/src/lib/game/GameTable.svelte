<!-- @component The game page. Every part has a fixed place, so nothing scrolls or jumps as the game goes on. -->
<script lang="ts">
  import { inProgress, scoreInWords, situationInWords, stage } from "@dugout/shared/client/situation";
  import type { Sync } from "@dugout/shared/protocol/socket";
  import { onMount, untrack } from "svelte";
  import { MediaQuery } from "svelte/reactivity";
  import Meta from "#lib/ui/Meta.svelte";
  import CardPair from "./CardPair.svelte";
  import Dock from "./dock/Dock.svelte";
  import Field from "./Field.svelte";
  import LastPlay from "./LastPlay.svelte";
  import Lazy from "./Lazy.svelte";
  import ManagerTag from "./ManagerTag.svelte";
  import Notices from "./Notices.svelte";
  import { PANELS } from "./panels/catalogue.ts";
  import OpenSheet from "./panels/OpenSheet.svelte";
  import Plates from "./Plates.svelte";
  import { loadPreferences, preferences } from "./preferences.svelte.ts";
  import { cardRoll, latestReading } from "./reading.ts";
  import Scoreboard from "./Scoreboard.svelte";
  import { runShortcut } from "./shortcuts.ts";
  import { Table } from "./table.svelte.ts";
  import TopBar from "./TopBar.svelte";
  import "./game-table.css";

  let { sync }: { sync: Sync } = $props();

  const table = new Table(untrack(() => sync));
  const { game, seat } = $derived(table);
  const reading = $derived(latestReading(game, table.history.moments));
  const roll = $derived(cardRoll(reading));
  const isWide = new MediaQuery("min-width: 1100px");
  const loadPregame = () => import("./pregame/Pregame.svelte");
  const loadFinal = () => import("./Final.svelte");
  const yourTurn = $derived(table.prompt && table.line === "open" ? "Your turn · " : "");

  onMount(() => {
    loadPreferences();
    return table.start();
  });
</script>

<svelte:window onkeydown={(event) => runShortcut(event, table)} />
<Meta
  title="{yourTurn}{scoreInWords(game)} · {stage(game)}"
  description="{situationInWords(game)}. Watch it on Dugout."
/>

<main
  class="game-table"
  class:watching={!seat}
  class:still={!preferences.motion}
  data-line={table.line}
  data-seq={table.sync.seq}
>
  <h1 class="sr-only">{game.setup.teams.away.name} at {game.setup.teams.home.name}</h1>
  <div class="board-area">
    <TopBar {table} />
    <Scoreboard {game}>
      {#snippet beside(side)}<ManagerTag {table} {side} />{/snippet}
    </Scoreboard>
  </div>

  {#if game.status === "pending"}
    <div class="pregame-area"><Lazy load={loadPregame} {table} /></div>
  {:else}
    <div class="field-area">
      <Field {game} play={table.action} />
      {#if inProgress(game)}<Plates {table} />{:else}<Lazy load={loadFinal} {table} />{/if}
    </div>
    <div class="last-area"><LastPlay {table} {reading} /></div>
    <section class="cards-area" aria-label={roll ? "The cards of the last roll" : "The cards of the next roll"}>
      <CardPair game={reading && roll ? reading.before : game} {roll} fitted />
    </section>
    <div class="dock-area"><Dock {table} /></div>
  {/if}
  <div class="notice-area"><Notices {table} /></div>

  {#if isWide.current && table.line !== "connecting"}
    <aside class="side-area" aria-label="Scorebook and chat">
      <div><Lazy load={PANELS.record.load} {table} /></div>
      <div><Lazy load={PANELS.chat.load} {table} /></div>
    </aside>
  {/if}
  <OpenSheet {table} />
</main>
