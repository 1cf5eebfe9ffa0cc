<!-- @component The dice, the cell, the chart rows and the arithmetic of one play. -->
<script lang="ts">
  import { situationInWords } from "@dugout/shared/client/situation";
  import { explain } from "@dugout/shared/game/explain";
  import { describeEvent } from "@dugout/shared/scoring/describe";
  import { ChevronLeft, ChevronRight, Dices } from "lucide";
  import { untrack } from "svelte";
  import Empty from "#lib/ui/Empty.svelte";
  import Icon from "#lib/ui/Icon.svelte";
  import CardPair from "../CardPair.svelte";
  import Dice from "../Dice.svelte";
  import { cardRoll, latestReading, readingOf, rollName } from "../reading.ts";
  import type { Table } from "../table.svelte.ts";

  let { table }: { table: Table } = $props();

  // The game goes on behind the sheet, and must not change what is being read.
  const opened = untrack(() => latestReading(table.game, table.history.moments));
  const asked = $derived(table.sheet?.play);
  const reading = $derived(asked ? readingOf(table.history.plays.find(({ event }) => event.number === asked)) : opened);
  const number = $derived((reading?.before.plays ?? 0) + 1);
  const roll = $derived(cardRoll(reading));
</script>

{#if reading}
  <div class="heading">
    <button
      class="button icon"
      aria-label="The play before"
      disabled={number <= 1}
      onclick={() => table.open("why", number - 1)}
    >
      <Icon icon={ChevronLeft} />
    </button>
    <p class="eyebrow">Play {number} · {situationInWords(reading.before)}</p>
    <button
      class="button icon"
      aria-label="The play after"
      disabled={number >= table.game.plays}
      onclick={() => table.open("why", number + 1)}
    >
      <Icon icon={ChevronRight} />
    </button>
  </div>
  <p><b>{reading.event ? describeEvent(reading.before, reading.event) : reading.before.pending?.question.text}</b></p>

  {#if reading.rolls.length}
    <ul class="row" style="--gap: 8px 18px">
      {#each reading.rolls as each (each.n)}<li class="roll muted"><Dice roll={each} />{rollName(each)}</li>{/each}
    </ul>
  {/if}
  <ol class="steps" aria-label="Steps">
    {#each explain(table.game, reading) as step, index (index)}
      <li>{step}</li>
    {:else}
      <li>It took no dice and no chart.</li>
    {/each}
  </ol>
  {#if reading.event?.type === "play" && reading.event.override}
    {@const { by, replaced, chosen } = reading.event.override}
    <p class="notice warn">{table.game.setup.teams[by].name} overrode the chart's {replaced} with {chosen}.</p>
  {/if}
  {#if roll}<div class="cards"><CardPair game={reading.before} {roll} /></div>{/if}

  {#if table.seat && reading.event?.type === "play"}
    <button class="button" onclick={() => table.open("takeback", number)}>Take back or dispute…</button>
  {/if}
{:else}
  <Empty title="No play to explain" icon={Dices}>
    After a roll, this shows the dice, the cell they hit and each rule that followed.
  </Empty>
{/if}

<style>
  .heading {
    display: flex;
    align-items: center;
    justify-content: space-between;
    margin: -6px -10px;
    text-align: center;
  }

  .roll {
    --die: 30px;
    display: grid;
    justify-items: center;
    font-size: 0.75rem;
  }

  .steps {
    display: grid;
    gap: 4px;
    padding-left: 1.4em;
    font-size: 0.9rem;
  }

  .cards {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 8px;
  }
</style>
