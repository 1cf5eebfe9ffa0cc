<script lang="ts">
  import { page } from "$app/state";
  import { inProgress } from "@dugout/shared/client/situation";
  import { fieldingSide, SIDES } from "@dugout/shared/game/baseball";
  import {
    Bandage,
    Ban,
    Flag,
    Hand,
    type IconNode,
    IdCard,
    Lightbulb,
    ListChecks,
    Pause,
    PencilRuler,
    Play,
    Settings,
    Undo2,
  } from "lucide";
  import Credit from "#lib/ui/Credit.svelte";
  import Icon from "#lib/ui/Icon.svelte";
  import ShareLink from "#lib/ui/ShareLink.svelte";
  import type { Table } from "../table.svelte.ts";
  import GameLinks from "./GameLinks.svelte";

  let { table }: { table: Table } = $props();

  const { game, seat, sync } = $derived(table);
  const { setup, status } = $derived(game);

  /** Each needs a second tap, and the first two take a reason. */
  const STOPS = {
    pause: ["Pause the game", "Either manager can resume it."],
    cancel: ["Cancel the game", "It ends with no result."],
    resign: ["Resign the game", "The other side wins. This cannot be undone."],
  };
  let stopping = $state<keyof typeof STOPS | null>(null);
  let reason = $state("");

  const items = $derived.by(() => {
    const active = seat !== null && status === "active";
    const manual = active && setup.resolution === "manual";
    const playing = seat !== null && inProgress(game);
    const waiting = seat !== null && status === "pending";
    const all: [offered: boolean, label: string, icon: IconNode, run: () => unknown][] = [
      [
        active && seat === fieldingSide(game) && !game.time,
        "Call time",
        Hand,
        () => table.finish({ type: "call_time" }),
      ],
      [table.prompt !== null && setup.game_mode !== "ranked", "Advice", Lightbulb, () => table.open("advice")],
      [playing || waiting, "Standing orders", ListChecks, () => table.open("orders")],
      [manual, "Record a play", PencilRuler, () => table.open("builder")],
      [manual && Object.keys(game.entered).length > 0, "Ratings entered", IdCard, () => table.open("ratings")],
      [manual && setup.rules.injuries, "Call an injury", Bandage, () => table.open("injury")],
      [active || (seat !== null && status === "completed"), "Take back", Undo2, () => table.open("takeback")],
      [true, "Settings and keys", Settings, () => table.open("settings")],
      [active, "Pause", Pause, () => (stopping = "pause")],
      [playing && !active, "Resume", Play, () => table.finish({ type: "resume" })],
      [waiting || (playing && game.plays === 0 && game.dice.next === 0), "Cancel", Ban, () => (stopping = "cancel")],
      [playing, "Resign", Flag, () => (stopping = "resign")],
    ];
    return all.filter(([offered]) => offered);
  });

  const facts = $derived(
    [
      `${setup.resolution === "auto" ? "Automatic" : "Manual"} ${setup.game_mode} game`,
      SIDES.map((side) => game.managers[side]?.name ?? "an open seat").join(" at "),
      setup.park?.name,
    ].filter(Boolean),
  );

  function stop(event: SubmitEvent) {
    event.preventDefault();
    if (stopping) void table.finish(stopping === "resign" ? { type: stopping } : { type: stopping, reason });
  }
</script>

{#if stopping}
  {@const [label, consequence] = STOPS[stopping]}
  <form class="stack" onsubmit={stop}>
    <p tabindex="-1" {@attach (words) => words.focus()}><b>{label}?</b> {consequence}</p>
    {#if stopping !== "resign"}
      <label class="field">Reason <input bind:value={reason} maxlength="200" placeholder="Optional" /></label>
    {/if}
    <button class="button large danger">{label}</button>
    <button class="button" type="button" onclick={() => (stopping = null)}>Back</button>
  </form>
{:else}
  <div class="grid" style="--min: 9.5rem; --gap: 6px">
    {#each items as [, label, icon, run] (label)}
      <button class="button entry" onclick={run}><Icon {icon} size={18} />{label}</button>
    {/each}
  </div>
  {#if game.plays}<GameLinks {game} />{/if}
  {#if sync.visibility !== "private"}<ShareLink
      label="Link for spectators"
      url="{page.url.origin}/games/{setup.id}"
    />{/if}
  <p class="muted small">
    {facts.join(" · ")}. <a href="/leagues/{encodeURIComponent(setup.league_id)}">The league</a>
  </p>
  <Credit text={setup.credit} />
{/if}

<style>
  .entry {
    justify-content: start;
    padding-inline: 10px 4px;
    font-size: 0.875rem;
  }

  p {
    outline: none;
  }
</style>
