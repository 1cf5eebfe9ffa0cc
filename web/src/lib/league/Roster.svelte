<!-- @component A club's hitters or pitchers with their main ratings. A column that nobody has a value in is left out. -->
<script lang="ts">
  import type { Player } from "@dugout/shared/cards/card";
  import { onBaseAllowed, onBaseRate } from "@dugout/shared/cards/on-base";
  import { formatSteal } from "@dugout/shared/cards/steal";
  import { formatDate } from "@dugout/shared/league/calendar";
  import type { RosterLine } from "@dugout/shared/protocol/players";
  import { glove, gloves, rate } from "#lib/game/player-ratings.ts";
  import WideTable, { type Column } from "#lib/ui/WideTable.svelte";
  import { leaguePath, LIST_NAMES } from "./league.ts";

  let { leagueId, kind, lines }: { leagueId: string; kind: "Hitters" | "Pitchers"; lines: RosterLine[] } = $props();

  const column = (
    heading: string,
    meaning: string,
    value: Column<Player>["value"],
    text = false,
  ): Column<RosterLine> => ({ heading, meaning, text, value: ({ player }) => value(player) });

  const platoon = (card: "batting" | "pitching", onBase: typeof onBaseRate) =>
    (["L", "R"] as const).map((vs) =>
      column(
        `v${vs}`,
        `On-base rate of his card against ${vs === "L" ? "left" : "right"}-handers`,
        (player) => player[card] && rate(onBase(player, vs)),
      ),
    );

  const COLUMNS = {
    Hitters: [
      column("Pos", "Main position", (player) => player.positions?.[0]),
      column("B", "Bats", (player) => player.bats),
      ...platoon("batting", onBaseRate),
      column("Run", "Running, from 1 to 20", (player) => player.running),
      column("Steal", "Steal rating", ({ steal }) => steal && formatSteal(steal), true),
      column("Fielding", "Range, arm and error rating", (player) => gloves(player).join(", ") || null, true),
    ],
    Pitchers: [
      column("T", "Throws", (player) => player.throws),
      ...platoon("pitching", onBaseAllowed),
      column("SP", "Endurance as a starter", (player) => player.starter_rating),
      column("RP", "Endurance in relief", (player) => player.relief_rating),
      column("CP", "Closer rating", (player) => player.closer_rating),
      column("Hold", "Holding runners; lower is better", (player) => player.hold),
      column(
        "Fielding",
        "Range and error rating",
        (player) => glove(player, "P") ?? player.positions?.join(", "),
        true,
      ),
    ],
  };

  const columns = $derived(COLUMNS[kind].filter(({ value }) => lines.some((line) => value(line) != null)));
</script>

<WideTable label={kind} heading={kind} {columns} rows={lines} width="0">
  {#snippet name({ player, status, injury, rests_until })}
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
  {/snippet}
</WideTable>

<style>
  a {
    flex-wrap: wrap;
    align-content: center;
    gap: 0 8px;
    width: min(35vw, 18rem);
    padding-block: 3px;
    color: inherit;
  }
</style>
