<script lang="ts">
  import { SIDES } from "@dugout/shared/game/baseball";
  import type { PublicSetup } from "@dugout/shared/game/setup";
  import type { BoxScore } from "@dugout/shared/scoring/box-score";
  import Scroller from "#lib/ui/Scroller.svelte";
  import TeamBadge from "#lib/ui/TeamBadge.svelte";

  let { setup, box }: { setup: PublicSetup; box: BoxScore } = $props();

  const innings = $derived(
    Array.from({ length: Math.max(setup.rules.innings, box.line.away.length) }, (_, index) => index),
  );
  const TOTALS = [
    ["r", "Runs"],
    ["h", "Hits"],
    ["e", "Errors"],
  ] as const;

  /** An X marks the half-inning that the home side did not need. */
  const unplayed = (index: number) => (box.winner === "home" && index === box.line.away.length - 1 ? "X" : "");
</script>

<Scroller label="Line score">
  <table class="table pinned">
    <thead>
      <tr>
        <th scope="col"><span class="sr-only">Team</span></th>
        {#each innings as index (index)}<th scope="col">{index + 1}</th>{/each}
        {#each TOTALS as [key, title] (key)}
          <th scope="col" class={key}><abbr {title}>{key.toUpperCase()}</abbr></th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each SIDES as side (side)}
        <tr>
          <th scope="row"><TeamBadge team={setup.teams[side]} /></th>
          {#each innings as index (index)}
            {@const runs = box.line[side][index]}
            <td class:muted={!runs}>{runs ?? unplayed(index)}</td>
          {/each}
          {#each TOTALS as [key] (key)}<td class={key}>{box.totals[side][key]}</td>{/each}
        </tr>
      {/each}
    </tbody>
  </table>
</Scroller>

<style>
  th,
  td {
    padding-inline: 3px;
    text-align: center;
  }

  tr > :first-child {
    width: 1%;
    padding-inline: 8px 4px;
  }

  tr > :last-child {
    padding-right: 8px;
  }

  .r {
    padding-left: 7px;
    border-left: 1px solid var(--line);
  }

  td.r {
    font-weight: 700;
  }
</style>
