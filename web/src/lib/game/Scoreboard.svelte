<!-- @component The line score. It keeps its size in extra innings by showing the latest nine. -->
<script lang="ts">
  import { inProgress } from "@dugout/shared/client/situation";
  import { battingSide, type Side, SIDES } from "@dugout/shared/game/baseball";
  import type { Game } from "@dugout/shared/game/state";
  import type { Snippet } from "svelte";
  import { teamStyle } from "#lib/ui/team-color.ts";

  /** `beside` takes the place of each team's full name. */
  let { game, beside }: { game: Game; beside?: Snippet<[Side]> } = $props();

  const MOST_INNINGS = 9;
  const innings = $derived.by(() => {
    const last = Math.max(game.setup.rules.innings, game.inning);
    const count = Math.min(last, MOST_INNINGS);
    return Array.from({ length: count }, (_, index) => last - count + index + 1);
  });

  const isNow = (side: Side, inning: number) =>
    inProgress(game) && inning === game.inning && side === battingSide(game);

  /** An X is the last half-inning, when the home side did not need it. */
  function runs(side: Side, inning: number) {
    const unneeded = game.status === "completed" && !game.reason && inning === game.line.away.length;
    return game.line[side][inning - 1] ?? (unneeded ? "X" : "");
  }
</script>

<div class="board">
  <table aria-label="Line score">
    <thead>
      <tr>
        <th class="team"><span class="sr-only">Team</span></th>
        {#each innings as inning (inning)}<th>{inning}</th>{/each}
        <th class="runs"><abbr title="Runs">R</abbr></th>
        <th><abbr title="Hits">H</abbr></th>
        <th><abbr title="Errors">E</abbr></th>
      </tr>
    </thead>
    <tbody>
      {#each SIDES as side (side)}
        {@const team = game.setup.teams[side]}
        <tr style={teamStyle(team.color)}>
          <th scope="row" class="team">
            <div>
              <b title={team.name}>{team.code}</b>
              <span class="full truncate" class:sr-only={beside}>{team.name}</span>
              {@render beside?.(side)}
            </div>
          </th>
          {#each innings as inning (inning)}
            <td class:now={isNow(side, inning)} class:scored={game.line[side][inning - 1]}>{runs(side, inning)}</td>
          {/each}
          <td class="runs" data-score={side}>{game.score[side]}</td>
          <td>{game.hits[side]}</td>
          <td>{game.errors[side]}</td>
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .board {
    container-type: inline-size;
    padding: 0 6px 6px 10px;
    background: var(--board);
    color: var(--on-board);
  }

  table {
    width: 100%;
    border-collapse: collapse;
    table-layout: fixed;
    font-size: clamp(13px, 2.7cqw, 16px);
    line-height: 1.75;
    text-align: center;
  }

  th,
  td {
    padding: 0;
    color: var(--on-board-muted);
  }

  thead th {
    width: clamp(20px, 4.6cqw, 32px);
    font-size: 0.75em;
    font-weight: 600;
    line-height: 1.5;
  }

  thead .team {
    width: auto;
  }

  thead .runs {
    width: clamp(34px, 7cqw, 48px);
  }

  abbr {
    text-decoration: none;
  }

  .team div {
    display: flex;
    align-items: center;
    gap: 7px;
    color: var(--on-board);
  }

  b {
    flex: none;
    min-width: 3.4em;
    border-radius: 4px;
    background: var(--team);
    color: var(--on-team);
    box-shadow: inset 0 0 0 1px #ffffff38;
    font-size: 0.9em;
    font-weight: 750;
    line-height: 1.65;
  }

  .full {
    font-weight: 600;
  }

  .scored {
    color: var(--on-board);
    font-weight: 700;
  }

  .now {
    border-radius: 4px;
    background: var(--board-line);
    color: var(--on-board);
  }

  td.runs {
    color: var(--bulb);
    font-size: 1.45em;
    font-weight: 800;
    line-height: 1;
  }

  @container (width < 520px) {
    .full {
      position: absolute;
      width: 1px;
      clip-path: inset(50%);
    }
  }
</style>
