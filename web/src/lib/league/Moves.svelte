<!-- @component Transactions, a panel for each move and a line for each player in it. -->
<script lang="ts">
  import type { LeagueHome, Transaction } from "@dugout/shared/protocol/season";
  import Icon from "#lib/ui/Icon.svelte";
  import { ArrowRight } from "lucide";
  import { leaguePath, seasonLabel } from "./league.ts";

  let { league, transactions }: { league: LeagueHome; transactions: Transaction[] } = $props();

  const moves = $derived([...Map.groupBy(transactions, ({ move_id }) => move_id)]);
  const place = ({ team_id, name }: Transaction["to"]) =>
    name ?? league.teams.find(({ id }) => id === team_id)?.name ?? "Free agency";
  const when = ({ season, week }: Transaction) =>
    [season !== (league.season ?? 0) && seasonLabel(season), week ? `Week ${week}` : "Off season"]
      .filter(Boolean)
      .join(", ");
</script>

<ul class="panel list">
  {#each moves as [id, lines] (id)}
    <li>
      {#each lines as line, index (line.player_id)}
        <a class="item" href={leaguePath(league.id, "players", line.player_id)}>
          <span class="what" class:cancelled={line.cancelled}>
            <b class="truncate">{line.player_name ?? `Player ${line.player_id}`}</b>
            <span class="muted small">
              {place(line.from)}
              <Icon icon={ArrowRight} size={13} label="to" />
              {place(line.to)}
            </span>
          </span>
          {#if line.cancelled}<span class="badge warn">Cancelled</span>{/if}
          {#if index === 0}<span class="badge">{when(line)}</span>{/if}
        </a>
      {/each}
    </li>
  {/each}
</ul>

<style>
  .what :global(svg) {
    display: inline;
    vertical-align: -2px;
  }

  .cancelled b {
    text-decoration: line-through;
  }
</style>
