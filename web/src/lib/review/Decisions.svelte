<!-- @component One manager's game: what his decisions gained, and what they cost against the best ones. -->
<script lang="ts">
  import type { Decision, Report } from "@dugout/shared/protocol/review";
  import { points, situation } from "./wording.ts";

  let { report }: { report: Report } = $props();
  let all = $state(false);

  const SHOWN_AT_FIRST = 5;
  const BADGES: Record<Decision["verdict"], [label: string, tone: string]> = {
    best: ["Best", "good"],
    close: ["Close", ""],
    inaccuracy: ["Inaccuracy", "warn"],
    mistake: ["Mistake", "live"],
    blunder: ["Blunder", "bad"],
  };

  const weight = ({ cost, gain }: Decision) => Math.max(cost, gain);
  const heaviest = $derived(report.notable.toSorted((a, b) => weight(b) - weight(a)).slice(0, SHOWN_AT_FIRST));
  const shown = $derived(all ? report.notable : heaviest);
</script>

<dl class="num">
  <div>
    <dt>Sound calls</dt>
    <dd>{report.sound} of {report.decisions}</dd>
  </div>
  <div>
    <dt>Gained over routine play</dt>
    <dd>{points(report.gain, 1)}</dd>
  </div>
  <div>
    <dt>Lost against the best</dt>
    <dd>{points(-report.cost, 1)}</dd>
  </div>
</dl>

{#if shown.length > 0}
  <ol class="list">
    {#each shown as decision (decision)}
      {@const [label, tone] = BADGES[decision.verdict]}
      <li>
        <div class="small">
          <p class="muted where num">
            {decision.area === "lineup" && decision.play === 0 ? "Lineup" : situation(decision)}
          </p>
          <p><strong>{decision.chosen}</strong></p>
          {#if decision.verdict !== "best"}<p class="muted">Better: {decision.best}</p>{/if}
        </div>
        <div class="worth num">
          <span class="badge {tone}">{label}</span>
          <strong>{points(decision.verdict === "best" ? decision.gain : -decision.cost)}</strong>
        </div>
      </li>
    {/each}
  </ol>
{:else}
  <p class="muted small">No decision moved this side’s chances by as much as a tenth of a point.</p>
{/if}

{#if report.notable.length > SHOWN_AT_FIRST}
  <button class="button" type="button" onclick={() => (all = !all)}>
    {all ? "Show only the biggest" : `Show all ${report.notable.length} in order`}
  </button>
{/if}

<style>
  dl {
    display: grid;
    grid-template-columns: repeat(3, 1fr);
    gap: 8px;
    text-align: center;

    div {
      display: flex;
      flex-direction: column-reverse;
      justify-content: start;
      padding: 10px 4px;
      border-radius: var(--radius);
      background: var(--sunken);
    }
  }

  dt,
  .where {
    color: var(--muted);
    font-size: 0.75rem;
  }

  dd {
    font: 700 1.15rem var(--display);
  }

  li {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: center;
    gap: 12px;
    padding-block: 10px;
  }

  .worth {
    display: grid;
    justify-items: end;
    gap: 2px;
  }
</style>
