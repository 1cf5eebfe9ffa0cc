<!-- @component Each side's chance of winning, play by play. Drag across it, or use the arrow keys, to read a play. -->
<script lang="ts">
  import type { BySide } from "@dugout/shared/game/baseball";
  import type { CurvePoint } from "@dugout/shared/protocol/review";
  import { ArrowDown, ArrowUp } from "lucide";
  import Icon from "#lib/ui/Icon.svelte";
  import { teamStyle } from "#lib/ui/team-color.ts";
  import { percent } from "#lib/ui/words.ts";
  import { situation } from "./wording.ts";

  interface Props {
    curve: readonly CurvePoint[];
    teams: BySide<{ code: string; name: string; color: string }>;
    /** Plays to number on the line, in order. */
    marks?: readonly number[];
    /** The play being read, 0 for the first pitch. Null follows the latest. */
    selected?: number | null;
    /** A glance: lower, and without the words of the play, which the page has elsewhere. */
    brief?: boolean;
  }

  let { curve, teams, marks = [], selected = $bindable(null), brief = false }: Props = $props();
  const uid = $props.id();

  /** Past this many innings, not every one is numbered. */
  const MOST_LABELS = 12;

  const x = (play: number) => (100 * play) / Math.max(1, curve.length);
  const y = (play: number) => 100 - 100 * (curve[play - 1]?.home ?? 0.5);

  const line = $derived(`M0 50${curve.map((_, at) => `L${x(at + 1).toFixed(2)} ${y(at + 1).toFixed(2)}`).join("")}`);
  const starts = $derived(curve.flatMap(({ inning }, at) => (inning === curve[at - 1]?.inning ? [] : [at])));
  const every = $derived(Math.ceil(starts.length / MOST_LABELS));

  const shown = $derived(Math.min(selected ?? curve.length, curve.length));
  const point = $derived(curve[shown - 1]);
  const standing = $derived.by(() => {
    const home = point?.home ?? 0.5;
    if (Math.round(home * 100) === 50) return "Even";
    return home > 0.5 ? `${teams.home.code} ${percent(home)}` : `${teams.away.code} ${percent(1 - home)}`;
  });
</script>

<figure class:brief style={teamStyle(teams.home.color, "home") + teamStyle(teams.away.color, "away")}>
  <div class="key">
    <span class="home"><Icon icon={ArrowUp} size={14} /><span class="truncate">{teams.home.name}</span></span>
    <span class="away"><Icon icon={ArrowDown} size={14} /><span class="truncate">{teams.away.name}</span></span>
  </div>
  <div class="plot">
    <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
      <clipPath id="{uid}-area"><path d="{line}V50Z" /></clipPath>
      <g clip-path="url(#{uid}-area)">
        <rect width="100" height="50" fill="var(--home-text)" />
        <rect width="100" height="50" y="50" fill="var(--away-text)" />
      </g>
      <path class="rule" d={starts.map((at) => (at ? `M${x(at)} 0V100` : "")).join("")} />
      <path class="even" d="M0 50H100" />
      <path class="line" d={line} />
      <path class="cursor" d="M{x(shown)} 0V100" />
    </svg>
    <span class="dot" style:left="{x(shown)}%" style:top="{y(shown)}%"></span>
    {#each marks as play, rank (play)}
      <span class="mark" class:on={play === shown} style:left="{x(play)}%" style:top="{y(play)}%" aria-hidden="true">
        {rank + 1}
      </span>
    {/each}
    <input
      type="range"
      min="0"
      max={curve.length}
      value={shown}
      aria-label="Win probability, play by play"
      aria-valuetext="{point ? `${situation(point)}. ${point.text}` : 'First pitch.'} {standing}"
      oninput={({ currentTarget: { valueAsNumber } }) =>
        (selected = valueAsNumber < curve.length ? valueAsNumber : null)}
    />
  </div>
  <div class="innings num" aria-hidden="true">
    {#each starts as at, index (at)}
      {#if index % every === 0}
        <span style:left="{x((at + (starts[index + 1] ?? curve.length)) / 2)}%">{curve[at]?.inning}</span>
      {/if}
    {/each}
  </div>
  <figcaption>
    {#if !brief}<p class="muted num">{point ? situation(point) : "First pitch"}</p>{/if}
    <strong class="num">{standing}</strong>
    {#if !brief}<p class="text">{point?.text ?? "Before the first pitch, either side is as likely to win."}</p>{/if}
  </figcaption>
</figure>

<style>
  .plot {
    position: relative;
    height: clamp(170px, 30vw, 250px);
    border-radius: var(--radius);
    background: color-mix(in srgb, var(--sunken) 55%, transparent);

    &:has(:focus-visible) {
      outline: 2px solid var(--accent);
      outline-offset: 2px;
    }

    > * {
      position: absolute;
    }
  }

  svg,
  input {
    width: 100%;
    height: 100%;
    margin: 0;
    overflow: visible;
  }

  input {
    opacity: 0;
    cursor: ew-resize;
    touch-action: pan-y;
  }

  g {
    opacity: 0.4;
  }

  svg > path {
    fill: none;
    stroke: var(--line-strong);
    vector-effect: non-scaling-stroke;

    &.rule {
      stroke: var(--line);
    }

    &.even {
      stroke-dasharray: 3 4;
    }

    &.line {
      stroke: var(--text);
      stroke-width: 2;
      stroke-linejoin: round;
    }

    &.cursor {
      stroke: var(--clay);
    }
  }

  .key {
    display: flex;
    justify-content: space-between;
    gap: 8px;
    margin-bottom: 10px;
    font-size: 0.75rem;
    font-weight: 700;

    > span {
      display: flex;
      align-items: center;
      gap: 2px;
      min-width: 0;
    }
  }

  .home {
    color: var(--home-text);
  }

  .away {
    color: var(--away-text);
  }

  .dot,
  .mark {
    width: 10px;
    aspect-ratio: 1;
    border-radius: 50%;
    background: var(--clay);
    box-shadow: 0 0 0 2px var(--surface);
    translate: -50% -50%;
  }

  .mark {
    width: 18px;
    color: var(--surface);
    font: 700 0.7rem / 18px var(--font);
    text-align: center;

    &:not(.on) {
      background: var(--text);
    }
  }

  .innings {
    position: relative;
    height: 24px;
    color: var(--muted);
    font-size: 0.75rem;

    span {
      position: absolute;
      top: 8px;
      translate: -50%;
    }
  }

  figcaption {
    display: grid;
    grid-template-columns: 1fr auto;
    align-content: start;
    align-items: baseline;
    gap: 2px 12px;
    /* Tall enough for a long play, so that the page stays still under a dragging thumb. */
    min-height: clamp(2.8rem, 8.5rem - 14vw, 5.2rem);
    margin-top: 8px;

    .muted {
      font-size: 0.78rem;
    }

    .text {
      grid-column: span 2;
      font-size: 0.925rem;
    }
  }

  .brief {
    .plot {
      height: 104px;
    }

    figcaption {
      min-height: 0;
    }
  }
</style>
