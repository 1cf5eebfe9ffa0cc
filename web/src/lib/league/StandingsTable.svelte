<!-- @component One division's standings. `brief` leaves out all but the record. -->
<script lang="ts">
  import type { LeagueHome, Standing, Standings } from "@dugout/shared/protocol/season";
  import { rate } from "#lib/game/player-ratings.ts";
  import WideTable, { type Column } from "#lib/ui/WideTable.svelte";
  import TeamBadge from "#lib/ui/TeamBadge.svelte";
  import { clubOf, leaguePath } from "./league.ts";

  let {
    league,
    division,
    brief = false,
  }: { league: LeagueHome; division: Standings["divisions"][number]; brief?: boolean } = $props();

  const record = ({ wins, losses }: Standing["home"]) => `${wins}–${losses}`;
  const COLUMNS: Column<Standing>[] = [
    { heading: "W", meaning: "Wins", value: (line) => line.wins },
    { heading: "L", meaning: "Losses", value: (line) => line.losses },
    { heading: "GB", meaning: "Games behind", value: ({ games_behind }) => games_behind || "–" },
    {
      heading: "Pct",
      meaning: "Winning percentage",
      value: ({ wins, losses }) => (wins + losses ? rate(wins / (wins + losses)) : "–"),
    },
    { heading: "RS", meaning: "Runs scored", value: (line) => line.runs_scored },
    { heading: "RA", meaning: "Runs allowed", value: (line) => line.runs_allowed },
    { heading: "Home", meaning: "Record at home", value: (line) => record(line.home) },
    { heading: "Away", meaning: "Record on the road", value: (line) => record(line.away) },
    { heading: "L10", meaning: "Last ten games", value: (line) => record(line.last_ten) },
    {
      heading: "Strk",
      meaning: "Streak",
      value: ({ streak }) => (streak ? `${streak > 0 ? "W" : "L"}${Math.abs(streak)}` : "–"),
    },
  ];
  const columns = $derived(brief ? COLUMNS.slice(0, 3) : COLUMNS);
</script>

<WideTable
  label="{division.name ?? 'League'} standings"
  heading={division.name ?? "Team"}
  {columns}
  rows={division.teams}
  width="38%"
  standsOut={(line) => league.viewer.team_ids.includes(line.team_id)}
>
  {#snippet name(line)}
    {@const team = clubOf(league, line.team_id)}
    <a href={leaguePath(league.id, "teams", team.id)}>
      <TeamBadge {team} /><span class="truncate">{team.name}</span>
    </a>
  {/snippet}
</WideTable>

<style>
  a {
    max-width: min(48vw, 14rem);
    color: inherit;
  }
</style>
