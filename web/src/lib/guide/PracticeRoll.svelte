<!-- @component Two real cards and dice to roll against them, with each step of the reading spelled out. -->
<script lang="ts">
  import type { Player } from "@dugout/shared/cards/card";
  import { battingLayout, pitchingLayout } from "@dugout/shared/cards/layout";
  import { readCard } from "@dugout/shared/cards/outcome";
  import { callOut, type Roll } from "@dugout/shared/dice/roll";
  import Card from "#lib/game/Card.svelte";
  import { printed } from "#lib/game/cell-label.ts";
  import Dice from "#lib/game/Dice.svelte";
  import Icon from "#lib/ui/Icon.svelte";
  import { Dices } from "lucide";
  import { MEANINGS, practiceRoll } from "./lesson.ts";

  type Example = { player: Player; color: string };
  let { batter, pitcher }: { batter: Example; pitcher: Example } = $props();

  let roll = $state<Roll>({ n: 0, kind: "plate", dice: [2, 3, 4, 11] });
  const throws = $derived(pitcher.player.throws ?? "R");
  const bats = $derived(batter.player.bats === "L" ? "L" : "R");
  const lit = $derived(callOut(roll));
  const onBatter = $derived(lit.column <= 3);
  const layout = $derived(onBatter ? battingLayout(batter.player, throws) : pitchingLayout(pitcher.player, bats));
  const split = $derived(layout[(lit.column - 1) % 3]?.[lit.row - 2]?.split);
  const reading = $derived(readCard(layout, lit.column, lit.row, lit.d20));
</script>

<div class="practice">
  <div class="cards">
    <div class:unread={!onBatter}>
      <p class="eyebrow">The batter's card</p>
      <Card {...batter} kind="batting" vs={throws} {lit} />
    </div>
    <div class:unread={onBatter}>
      <p class="eyebrow">The pitcher's card</p>
      <Card {...pitcher} kind="pitching" vs={bats} {lit} />
    </div>
  </div>
  <div class="panel stack">
    <div class="row spread">
      <Dice {roll} tumble={roll.n > 0} />
      <button class="button primary" onclick={() => (roll = practiceRoll(roll.n + roll.dice.length))}>
        <Icon icon={Dices} /> Roll
      </button>
    </div>
    <ol aria-live="polite" aria-atomic="true">
      <li>The white die picks <b>column {lit.column}</b>, on the {onBatter ? "batter" : "pitcher"}'s card.</li>
      <li>The red dice add up to <b>row {lit.row}</b>.</li>
      <li>
        {#if split}
          The cell splits at {split.up_to}, so the blue <b>{lit.d20}</b> picks its {lit.d20 <= split.up_to
            ? "left"
            : "right"} half.
        {:else}
          The cell is not split, so the blue die is not needed.
        {/if}
      </li>
      <li><b class="reading">{printed(reading)}</b> {MEANINGS[reading.outcome]}</li>
    </ol>
  </div>
</div>

<style>
  .practice {
    --die: 36px;
    display: grid;
    align-items: start;
    gap: 12px;
  }

  .cards {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 8px;
  }

  ol {
    display: grid;
    gap: 6px;
    padding-left: 1.4em;
    font-size: 0.925rem;
  }

  ::marker {
    color: var(--clay);
    font-weight: 700;
  }

  .reading {
    padding: 1px 6px;
    border-radius: 4px;
    background: var(--bulb);
    color: #1e2621;
  }

  .eyebrow {
    margin-bottom: 4px;
  }

  /* Two cards side by side are too small to learn from on a phone, so it shows the one that the roll landed on. */
  @media (max-width: 559px) {
    .cards {
      grid-template-columns: minmax(0, 1fr);
    }

    .unread {
      display: none;
    }
  }

  @media (min-width: 860px) {
    .practice {
      grid-template-columns: minmax(0, 1fr) 20rem;
    }
  }
</style>
