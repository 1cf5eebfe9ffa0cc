<script lang="ts">
  import { inProgress, situationInWords, stage } from "@dugout/shared/client/situation";
  import { BASES, runnerOn } from "@dugout/shared/game/baseball";
  import { ordinal } from "@dugout/shared/scoring/names";
  import { ClipboardList, Eye, Menu, MessageCircle } from "lucide";
  import Icon from "#lib/ui/Icon.svelte";
  import Logo from "#lib/ui/Logo.svelte";
  import type { Table } from "./table.svelte.ts";

  let { table }: { table: Table } = $props();
  const { game } = $derived(table);
  const watchers = $derived(table.presence?.watchers ?? 0);
  const BAGS = { 1: [19.5, 13], 2: [13, 6.5], 3: [6.5, 13] };
</script>

<header>
  <a class="button icon" href="/" aria-label="Dugout home"><Logo size={22} /></a>

  <p class="situation num" data-situation={situationInWords(game)}>
    {#if inProgress(game)}
      <span class="sr-only">{situationInWords(game)}</span>
      <svg viewBox="0 0 10 10" width="11" aria-hidden="true">
        <path class="on" d={game.half === "top" ? "M5 1l5 8H0Z" : "M5 9l5-8H0Z"} />
      </svg>
      <b aria-hidden="true">{ordinal(game.inning)}</b>
      <svg viewBox="0 0 26 20" width="30" aria-hidden="true">
        {#each BASES as base (base)}
          <path class:on={runnerOn(game.bases, base)} d="M{BAGS[base]}m0-5.3 5.3 5.3-5.3 5.3-5.3-5.3Z" />
        {/each}
      </svg>
      <span class="outs" aria-hidden="true">{game.outs} out</span>
    {:else}
      <b>{stage(game)}</b>
    {/if}
  </p>

  <p class="teams truncate" aria-hidden="true">{game.setup.teams.away.name} at {game.setup.teams.home.name}</p>

  {#if watchers}
    <span class="watchers num" title="{watchers} watching">
      <Icon icon={Eye} size={15} />{watchers}<span class="sr-only">&nbsp;watching</span>
    </span>
  {/if}
  <button class="button icon aside" aria-label="Scorebook" onclick={() => table.open("record")}>
    <Icon icon={ClipboardList} />
  </button>
  <button
    class="button icon aside"
    aria-label={table.chat.unread ? `Chat, ${table.chat.unread} unread` : "Chat"}
    onclick={() => table.open("chat")}
  >
    <Icon icon={MessageCircle} />{#if table.chat.unread}<i></i>{/if}
  </button>
  <button class="button icon" aria-label="Menu" onclick={() => table.open("menu")}><Icon icon={Menu} /></button>
</header>

<style>
  header {
    --focus: var(--bulb);
    display: flex;
    align-items: center;
    padding-top: env(safe-area-inset-top);
    background: var(--board);
    color: var(--on-board);
  }

  .button {
    position: relative;
    outline-offset: -3px;
  }

  .situation {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 5px;
    min-width: 0;
    white-space: nowrap;
  }

  b {
    font: 700 1.1rem var(--display);
  }

  path {
    fill: #ffffff30;
  }

  .on {
    fill: var(--bulb);
  }

  .outs {
    font-size: 0.85rem;
    font-weight: 600;
  }

  .watchers {
    display: flex;
    align-items: center;
    gap: 3px;
    color: var(--on-board-muted);
    font-size: 0.8rem;
  }

  i {
    position: absolute;
    top: 8px;
    right: 8px;
    width: 10px;
    height: 10px;
    border-radius: 50%;
    background: var(--bulb);
  }

  .teams {
    display: none;
    margin-inline: 14px 8px;
    color: var(--on-board-muted);
    font-size: 0.85rem;
  }

  @media (min-width: 1100px) {
    .teams {
      display: block;
    }

    .situation {
      min-width: max-content;
    }

    .aside {
      display: none;
    }
  }
</style>
