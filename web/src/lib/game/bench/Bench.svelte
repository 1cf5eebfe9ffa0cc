<script lang="ts">
  import { type Base, baseName, battingSide, occupied, runnerOn } from "@dugout/shared/game/baseball";
  import { rated } from "@dugout/shared/game/ratings";
  import { untrack } from "svelte";
  import Choice from "#lib/ui/Choice.svelte";
  import Tabs from "#lib/ui/Tabs.svelte";
  import { matchupOf } from "../matchup.ts";
  import type { Table } from "../table.svelte.ts";
  import DoubleSwitch from "./DoubleSwitch.svelte";
  import OneChange from "./OneChange.svelte";
  import Realign from "./Realign.svelte";

  let { table }: { table: Table } = $props();

  const { game, seat: side } = $derived(table);
  const matchup = $derived(matchupOf(game));
  const runners = $derived(occupied(game.bases));
  const tabs = $derived.by(() => {
    const batting = side === battingSide(game);
    const pitcherBats = side !== null && game.clubs[side].slots.some(({ position }) => position === "P");
    return [
      { id: "hit", label: "Pinch hit", offered: batting },
      { id: "run", label: "Pinch run", offered: batting && runners.length > 0 },
      { id: "pitch", label: "Bullpen", offered: !batting },
      { id: "double", label: "Double switch", offered: !batting && pitcherBats },
      { id: "field", label: "Positions", offered: true },
    ].filter(({ offered }) => offered);
  });

  let wanted = $state(untrack(() => (table.prompt?.area === "lineup" ? "field" : "")));
  const tab = $derived((tabs.find(({ id }) => id === wanted) ?? tabs[0])?.id ?? "field");
  let wantedBase = $state<Base>();
  const base = $derived(runners.find((each) => each === wantedBase) ?? runners[0]);
</script>

{#if side && matchup}
  {@const { batter, pitcher } = matchup}
  <Tabs label="Kind of change" {tabs} bind:selected={() => tab, (id) => (wanted = id)}>
    {#if tab === "hit"}
      <OneChange
        {table}
        {side}
        job="bat"
        leaving={batter}
        facing={pitcher}
        command={(player) => ({ type: "request_pinch_hitter", player, for_player: batter.id })}
      />
    {:else if tab === "run" && base}
      {#if runners.length > 1}
        {@const options = runners.toReversed().map((value) => ({ value, label: `On ${baseName(value)}` }))}
        <Choice label="For the runner" {options} value={base} onchange={(chosen) => (wantedBase = chosen)} />
      {/if}
      <OneChange
        {table}
        {side}
        job="run"
        leaving={rated(game, runnerOn(game.bases, base) ?? batter.id)}
        facing={pitcher}
        command={(player) => ({ type: "request_pinch_runner", player, base })}
      />
    {:else if tab === "pitch"}
      <OneChange
        {table}
        {side}
        job="pitch"
        leaving={pitcher}
        facing={batter}
        command={(player) => ({ type: "request_pitching_change", player })}
      />
    {:else if tab === "double"}
      <DoubleSwitch {table} {side} facing={batter} />
    {:else}
      <Realign {table} {side} />
    {/if}
  </Tabs>
{/if}
