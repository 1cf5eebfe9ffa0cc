<!-- @component The latest dice and what came of them. It opens the whole explanation. -->
<script lang="ts">
  import { OUTCOME_NAMES } from "@dugout/shared/cards/outcome";
  import { callOut } from "@dugout/shared/dice/roll";
  import { describeEvent } from "@dugout/shared/scoring/describe";
  import { CircleHelp } from "lucide";
  import Icon from "#lib/ui/Icon.svelte";
  import Dice from "./Dice.svelte";
  import { cardRoll, outcomeSoFar, type Reading, rollName } from "./reading.ts";
  import type { Table } from "./table.svelte.ts";

  let { table, reading }: { table: Table; reading: Reading | null } = $props();

  const plate = $derived(cardRoll(reading));
  /** The roll that settled the play, when that was not the card's. */
  const roll = $derived(reading?.rolls.findLast(({ kind }) => kind !== "chaos" && kind !== "strategy") ?? plate);
  const caption = $derived.by(() => {
    if (roll?.kind !== "plate") return roll && rollName(roll);
    const { column, row, d20 } = callOut(roll);
    return plate ? `${column}-${row} · d20 ${d20}` : `d20 ${d20}`;
  });
  const text = $derived.by(() => {
    if (!reading) return "";
    if (reading.event) return describeEvent(reading.before, reading.event);
    const { outcome, location } = outcomeSoFar(reading);
    return outcome ? `${OUTCOME_NAMES[outcome]}${location ? ` to ${location}` : ""}…` : "The play is on…";
  });
</script>

{#if reading}
  <button
    class="last"
    data-play={reading.before.plays + (reading.event?.type === "play" ? 1 : 0)}
    onclick={() => table.open("why")}
  >
    {#if roll}
      <span class="roll num">
        <Dice {roll} tumble />{caption}
      </span>
    {/if}
    <span class="text">{text}</span>
    <span class="why"><Icon icon={CircleHelp} size={18} />Why?</span>
  </button>
{:else}
  <p class="last muted">{table.game.plays === 0 && table.game.status === "active" ? "Play ball!" : ""}</p>
{/if}

<style>
  .last {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 10px;
    width: 100%;
    height: 100%;
    padding: 0 10px;
    outline-offset: -2px;
  }

  p {
    font-family: var(--display);
  }

  .roll,
  .why {
    display: grid;
    flex: none;
    justify-items: center;
    gap: 2px;
    color: var(--muted);
    font-size: 0.7rem;
    font-weight: 600;
    line-height: 1.1;
  }

  .roll {
    width: calc(var(--die) * 4 + 3px);
  }

  .why {
    color: var(--accent);
  }

  .text {
    display: -webkit-box;
    flex: 1;
    overflow: hidden;
    font-size: var(--commentary);
    font-weight: 550;
    line-height: 1.25;
    text-align: start;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 3;
    line-clamp: 3;
  }
</style>
