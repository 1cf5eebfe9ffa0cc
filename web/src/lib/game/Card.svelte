<!-- @component One side of a player's card, cell by cell as the dice read it. It needs no game. -->
<script lang="ts">
  import type { Ratings } from "@dugout/shared/cards/card";
  import { battingLayout, pitchingLayout } from "@dugout/shared/cards/layout";
  import type { Reading } from "@dugout/shared/cards/outcome";
  import type { Hand } from "@dugout/shared/game/baseball";
  import { teamStyle } from "#lib/ui/team-color.ts";
  import { halves, isLong, printed, spoken, toneOf } from "./cell-label.ts";

  interface Props {
    player: Ratings & { name: string };
    kind: "batting" | "pitching";
    /** The hand of the man he faces. */
    vs: Hand;
    /** The roll. Columns 1-3 light a batting card and 4-6 a pitching card, so both cards may be given the same one. */
    lit?: { column: number; row: number; d20?: number } | null;
    color?: string;
    /** Fills its parent's height. Where that is too little, it shows the rows around the lit one. */
    fitted?: boolean;
  }

  let { player, kind, vs, lit = null, color, fitted = false }: Props = $props();

  const ROWS = [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];
  const layout = $derived(kind === "batting" ? battingLayout(player, vs) : pitchingLayout(player, vs));
  const columns = $derived(kind === "batting" ? [1, 2, 3] : [4, 5, 6]);
  const against = $derived(`${vs === "L" ? "left" : "right"}-handers`);
</script>

{#snippet reading(part: Reading, label: string, missed: boolean)}
  <span class={toneOf(part)} class:missed class:marked={part.fatigue}>{label}</span>
{/snippet}

<div class="card" class:fitted style={teamStyle(color)} style:--row={(lit?.row ?? 7) - 2}>
  <div class="name">
    <b class="truncate">{player.name}</b><span>{player[kind]?.estimated ? "estimated · " : ""}vs {vs}</span>
  </div>
  <div class="table-body" role="table" aria-label="{player.name}'s {kind} card against {against}">
    <div class="head line" role="row">
      <span role="columnheader"><span class="sr-only">Row</span></span>
      {#each columns as column (column)}
        <span role="columnheader" class:called={lit?.column === column}>{column}</span>
      {/each}
    </div>
    <div class="window" role="rowgroup">
      {#each ROWS as row (row)}
        <div class="line" role="row">
          <span role="rowheader" class:called={lit?.row === row && columns.includes(lit.column)}>{row}</span>
          {#each columns as column, index (column)}
            {@const cell = layout[index]?.[row - 2]}
            {@const hit = lit?.column === column && lit.row === row}
            {#if cell}
              {@const d20 = hit ? lit?.d20 : undefined}
              <span
                role="cell"
                class:long={isLong(cell)}
                title={spoken(cell)}
                aria-label={spoken(cell)}
                aria-current={hit || undefined}
              >
                {#if cell.split}
                  {@const [first, second] = halves(cell, cell.split.otherwise)}
                  {@render reading(cell, first, (d20 ?? 0) > cell.split.up_to)}
                  <i>{cell.split.up_to}</i>
                  {@render reading(cell.split.otherwise, second, (d20 ?? 21) <= cell.split.up_to)}
                {:else}
                  {@render reading(cell, printed(cell), false)}
                {/if}
              </span>
            {/if}
          {/each}
        </div>
      {/each}
    </div>
  </div>
</div>

<style>
  .card {
    display: flex;
    flex-direction: column;
    min-width: 0;
    overflow: hidden;
    container-type: inline-size;
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: 0 0 0 1px var(--line);
    color: var(--text);
    font-variant-numeric: tabular-nums;
    text-align: center;
  }

  .name {
    display: flex;
    justify-content: space-between;
    gap: 6px;
    padding: 0.15em 0.6em;
    background: var(--team);
    color: var(--on-team);
    font-size: clamp(11px, 4.8cqw, 15px);
    white-space: nowrap;
  }

  .table-body {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    font-size: clamp(8.5px, 4.1cqw, 14px);
  }

  .line {
    display: grid;
    grid-template-columns: 1.55em repeat(3, minmax(0, 1fr));
    height: 1.85em;
    line-height: 1;
  }

  .line > span {
    display: flex;
    align-items: center;
    justify-content: center;
    overflow: hidden;
    white-space: nowrap;
  }

  .head {
    flex: none;
    height: 1.45em;
  }

  .head,
  [role="rowheader"] {
    background: var(--sunken);
    color: var(--muted);
    font-weight: 650;
  }

  [role="cell"] {
    box-shadow: inset -1px -1px color-mix(in srgb, var(--line) 55%, transparent);
    letter-spacing: -0.02em;
  }

  .long > span {
    font-size: 0.86em;
    letter-spacing: -0.05em;
  }

  .fitted {
    height: 100%;
  }

  .fitted .window {
    flex: 1;
    overflow: hidden;
    container-type: size;
  }

  /* Rows share the window until they reach their least height; then the lit row slides to its middle. */
  .fitted .window .line {
    --height: max(1.5em, 100cqh / 11);
    height: var(--height);
    translate: 0 clamp(100cqh - 11 * var(--height), 50cqh - (var(--row) + 0.5) * var(--height), 0px);
  }

  i {
    margin-inline: 0.15em;
    color: var(--muted);
    font-size: 0.8em;
    font-style: normal;
    translate: 0 -0.25em;
  }

  .out {
    color: var(--muted);
  }

  .hit,
  .homer,
  .walk {
    font-weight: 750;
  }

  .hit {
    color: var(--accent);
  }

  .homer {
    color: var(--clay);
  }

  .walk {
    color: light-dark(#23589a, #9cc4f5);
  }

  .chance {
    color: var(--warn);
    font-weight: 600;
  }

  .marked {
    text-decoration: underline dotted;
  }

  .called {
    color: var(--text);
    font-weight: 800;
  }

  [aria-current] {
    border-radius: 3px;
    background: var(--bulb);
    animation: light calc(var(--motion, 1) * 500ms) ease-out;
  }

  [aria-current] > * {
    color: #1e2621;
    font-weight: 800;
  }

  [aria-current] > .missed {
    font-weight: 400;
    text-decoration: line-through;
  }

  @keyframes light {
    from {
      background: transparent;
    }
  }
</style>
