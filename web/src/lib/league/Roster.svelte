<!-- @component A club's hitters or pitchers with their main ratings. A column that nobody has a value in is left out. -->
<script lang="ts">
  import type { Player } from "@dugout/shared/cards/card";
  import { onBaseAllowed, onBaseRate } from "@dugout/shared/cards/on-base";
  import { formatSteal } from "@dugout/shared/cards/steal";
  import { formatDate } from "@dugout/shared/league/calendar";
  import type { RosterLine } from "@dugout/shared/protocol/players";
  import { glove, gloves, rate } from "#lib/game/player-ratings.ts";
  import Scroller from "#lib/ui/Scroller.svelte";
  import { leaguePath, LIST_NAMES } from "./league.ts";

  let { leagueId, kind, lines }: { leagueId: string; kind: "Hitters" | "Pitchers"; lines: RosterLine[] } = $props();

  type Column = [heading: string, meaning: string, value: (player: Player) => string | number | null | undefined];

  const COLUMNS: Record<typeof kind, Column[]> = {
    Hitters: [
      ["Pos", "Main position", (player) => player.positions?.[0]],
      ["B", "Bats", (player) => player.bats],
      [
        "vL",
        "On-base rate of his card against left-handers",
        (player) => player.batting && rate(onBaseRate(player, "L")),
      ],
      [
        "vR",
        "On-base rate of his card against right-handers",
        (player) => player.batting && rate(onBaseRate(player, "R")),
      ],
      ["Run", "Running, from 1 to 20", (player) => player.running],
      ["Steal", "Steal rating", ({ steal }) => steal && formatSteal(steal)],
      ["Fielding", "Range, arm and error rating", (player) => gloves(player).join(", ") || null],
    ],
    Pitchers: [
      ["T", "Throws", (player) => player.throws],
      [
        "vL",
        "On-base rate of his card against left-handers",
        (player) => player.pitching && rate(onBaseAllowed(player, "L")),
      ],
      [
        "vR",
        "On-base rate of his card against right-handers",
        (player) => player.pitching && rate(onBaseAllowed(player, "R")),
      ],
      ["SP", "Endurance as a starter", (player) => player.starter_rating],
      ["RP", "Endurance in relief", (player) => player.relief_rating],
      ["CP", "Closer rating", (player) => player.closer_rating],
      ["Hold", "Holding runners; lower is better", (player) => player.hold],
      ["Fielding", "Range and error rating", (player) => glove(player, "P") ?? player.positions?.join(", ")],
    ],
  };
  const columns = $derived(COLUMNS[kind].filter(([, , value]) => lines.some(({ player }) => value(player) != null)));
  const isText = (heading: string) => heading === "Fielding" || heading === "Steal";
</script>

<Scroller label={kind}>
  <table class="table pinned">
    <thead>
      <tr>
        <th scope="col">{kind}</th>
        {#each columns as [heading, meaning] (heading)}
          <th scope="col" class:text={isText(heading)}><abbr title={meaning}>{heading}</abbr></th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each lines as { player, status, injury, rests_until } (player.id)}
        <tr>
          <th scope="row">
            <a href={leaguePath(leagueId, "players", player.id)}>
              <span class="truncate">{player.name}</span>
              {#if injury}
                <span class="badge bad">Out until {injury.returns}</span>
              {:else if status !== "active"}
                <span class="badge">{LIST_NAMES[status]}</span>
              {:else if rests_until}
                <span class="badge warn">Rests until {formatDate(rests_until)}</span>
              {/if}
            </a>
          </th>
          {#each columns as [heading, , value] (heading)}<td class:text={isText(heading)}>
              {value(player) ?? ""}
            </td>{/each}
        </tr>
      {/each}
    </tbody>
  </table>
</Scroller>

<style>
  a {
    flex-wrap: wrap;
    align-content: center;
    gap: 0 8px;
    width: min(35vw, 18rem);
    padding-block: 3px;
    color: inherit;
  }

  tbody th {
    width: 0;
  }
</style>
