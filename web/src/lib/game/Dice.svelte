<!-- @component The dice of one roll. They tumble in when `tumble` is set. `--die` sizes them. -->
<script lang="ts">
  import { type Roll, ROLL_KINDS } from "@dugout/shared/dice/roll";

  let { roll, tumble = false }: { roll: Roll; tumble?: boolean } = $props();

  /** For each face, its pips on a grid of three by three. */
  const PIPS = ["", "4", "08", "048", "0268", "02468", "023568"];
  const sides: readonly number[] = $derived(ROLL_KINDS[roll.kind]);
  const label = $derived(roll.dice.map((face, index) => `d${sides[index]}: ${face}`).join(", "));
</script>

<span class="dice" class:tumble role="img" aria-label={label}>
  {#each roll.dice as face, index (roll.n + index)}
    <svg viewBox="0 0 24 24" style:--nth={index} class:column={roll.kind === "plate" && index === 0}>
      {#if sides[index] === 20}
        <path class="d20" d="M12 .5 22.2 6.2v11.6L12 23.5 1.8 17.8V6.2Z" />
        <text x="12" y="16.2">{face}</text>
      {:else}
        <rect x="1.5" y="1.5" width="21" height="21" rx="5" />
        {#each PIPS[face] ?? "" as pip (pip)}
          <circle cx={7 + (Number(pip) % 3) * 5} cy={7 + Math.floor(Number(pip) / 3) * 5} r="1.9" />
        {/each}
      {/if}
    </svg>
  {/each}
</span>

<style>
  .dice {
    display: inline-flex;
    flex: none;
    gap: 1px;
    vertical-align: middle;
  }

  svg {
    width: var(--die, 26px);
    height: var(--die, 26px);
    filter: drop-shadow(0 1px 0.5px #0005);
  }

  rect {
    fill: #b8352b;
  }

  circle,
  text {
    fill: #fffdf8;
  }

  .column rect {
    fill: #fffdf8;
    stroke: #0004;
    stroke-width: 0.8;
  }

  .column circle {
    fill: #1e2621;
  }

  .d20 {
    fill: #2b5489;
  }

  text {
    font-size: 11.5px;
    font-weight: 750;
    text-anchor: middle;
  }

  .tumble svg {
    animation: tumble calc(var(--motion, 1) * (330ms + var(--nth) * 45ms)) cubic-bezier(0.2, 0.7, 0.3, 1);
  }

  @keyframes tumble {
    from {
      opacity: 0;
      transform: translate(-14px, -16px) rotate(calc(-300deg - var(--nth) * 50deg)) scale(0.6);
    }
    65% {
      opacity: 1;
      transform: translate(2px, 1px) rotate(14deg) scale(1.08);
    }
  }
</style>
