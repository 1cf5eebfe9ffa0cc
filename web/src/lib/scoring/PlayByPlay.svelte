<script lang="ts">
  import { counted } from "@dugout/shared/client/counted";
  import { battingSide } from "@dugout/shared/game/baseball";
  import type { GameEvent } from "@dugout/shared/game/event";
  import type { PublicSetup } from "@dugout/shared/game/setup";
  import { ordinal } from "@dugout/shared/scoring/names";
  import { playByPlay, type Told } from "@dugout/shared/scoring/play-by-play";
  import Empty from "#lib/ui/Empty.svelte";
  import TeamBadge from "#lib/ui/TeamBadge.svelte";
  import { ScrollText } from "lucide";

  interface Props {
    setup: PublicSetup;
    log: readonly GameEvent[];
    newestFirst?: boolean;
    /** Makes each play a button. */
    onplay?: (playNumber: number) => void;
  }

  let { setup, log, newestFirst = false, onplay }: Props = $props();

  const halves = $derived(playByPlay(setup, log).filter(({ lines }) => lines.length > 0));
  const inOrder = <Item,>(items: Item[]) => (newestFirst ? items.toReversed() : items);
</script>

{#snippet telling({ text, play }: Told)}
  <span class="text">{text}</span>
  {#if play?.score || play?.outs}
    <span class="after num">
      {#if play.score}
        <span class="badge live">
          {setup.teams.away.code}
          {play.score.away}, {setup.teams.home.code}
          {play.score.home}
        </span>
      {/if}
      {#if play.outs}<span class="muted">{play.outs} out</span>{/if}
    </span>
  {/if}
{/snippet}

{#each inOrder(halves) as half (`${half.half} ${half.inning}`)}
  <section>
    <h2>
      <TeamBadge team={setup.teams[battingSide(half)]} />
      {half.half === "top" ? "Top" : "Bottom"} of the {ordinal(half.inning)}
      {#if half.runs > 0}<span class="muted runs">{counted(half.runs, "run")}</span>{/if}
    </h2>
    <ol class="list">
      {#each inOrder(half.lines) as line (line.index)}
        {@const { play } = line}
        <li class:aside={!play} class:scoring={play?.score}>
          {#if play && onplay}
            <button type="button" class="line" onclick={() => onplay(play.number)}>{@render telling(line)}</button>
          {:else}
            <div class="line">{@render telling(line)}</div>
          {/if}
        </li>
      {/each}
    </ol>
  </section>
{:else}
  <Empty title="No plays yet" icon={ScrollText}>Each play is written here as it happens.</Empty>
{/each}

<style>
  h2 {
    display: flex;
    align-items: center;
    gap: 8px;
    padding-block: 6px;
    border-bottom: 1px solid var(--line-strong);
    font-size: 0.95rem;
  }

  .runs {
    margin-left: auto;
    font: 500 0.8rem var(--font);
  }

  .line {
    display: flex;
    align-items: center;
    gap: 10px;
    width: 100%;
    padding: 7px 2px;
    font-size: 0.9rem;
    text-align: start;
    outline-offset: -2px;
  }

  @media (hover: hover) {
    button:hover {
      background: var(--sunken);
    }
  }

  .text {
    flex: 1;
    min-width: 0;
  }

  .after {
    display: grid;
    justify-items: end;
    gap: 2px;
    font-size: 0.75rem;
    white-space: nowrap;
  }

  .scoring .text {
    font-weight: 600;
  }

  .aside {
    color: var(--muted);
    font-style: italic;
  }
</style>
