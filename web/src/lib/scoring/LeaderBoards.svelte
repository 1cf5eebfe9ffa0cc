<script lang="ts">
  import type { Leaders } from "@dugout/shared/protocol/statistics";
  import { formatStat, isRate, statTitle } from "@dugout/shared/scoring/stat-columns";
  import { leaguePath } from "#lib/league/league.ts";

  interface Props {
    league_id: string;
    leaders: Leaders["leaders"];
    /** The whole list that a board is the top of. */
    listHref: (board: Leaders["leaders"][number]) => string;
  }

  let { league_id, leaders, listHref }: Props = $props();
</script>

<div class="grid" style:--min="17rem">
  {#each leaders as board (`${board.kind} ${board.stat}`)}
    <section class="panel flush">
      <h2><a class="link" href={listHref(board)}>{statTitle(board.stat)}</a></h2>
      {#if board.players.length > 0}
        <ol class="list">
          {#each board.players as { player_id, name, teams, value } (player_id)}
            <li>
              <a class="item" href={leaguePath(league_id, "players", player_id)}>
                <span class="truncate">{name} <small class="muted">{teams.join("/")}</small></span>
                <b class="num">{formatStat(board.stat, value)}</b>
              </a>
            </li>
          {/each}
        </ol>
      {:else}
        <p class="muted small">{isRate(board.stat) ? "Nobody has played enough to qualify." : "Nobody has one yet."}</p>
      {/if}
    </section>
  {/each}
</div>

<style>
  h2 {
    padding-inline: 16px;
    border-bottom: 1px solid var(--line);
    font-size: 1rem;

    a {
      color: inherit;
      font-weight: inherit;
    }
  }

  .item {
    justify-content: space-between;
    min-height: var(--tap);
    font-size: 0.925rem;
  }

  li:first-child b {
    color: var(--clay);
  }

  p {
    padding: 12px 16px;
  }
</style>
