<!-- @component One division's standings. `brief` leaves out all but the record. -->
<script lang="ts">
  import type { LeagueHome, Standing, Standings } from "@dugout/shared/protocol/season";
  import { rate } from "#lib/game/player-ratings.ts";
  import Scroller from "#lib/ui/Scroller.svelte";
  import TeamBadge from "#lib/ui/TeamBadge.svelte";
  import { clubOf, leaguePath } from "./league.ts";

  let {
    league,
    division,
    brief = false,
  }: { league: LeagueHome; division: Standings["divisions"][number]; brief?: boolean } = $props();

  const record = ({ wins, losses }: Standing["home"]) => `${wins}–${losses}`;
  const COLUMNS: [heading: string, meaning: string, value: (line: Standing) => string | number][] = [
    ["W", "Wins", (line) => line.wins],
    ["L", "Losses", (line) => line.losses],
    ["GB", "Games behind", ({ games_behind }) => games_behind || "–"],
    ["Pct", "Winning percentage", ({ wins, losses }) => (wins + losses ? rate(wins / (wins + losses)) : "–")],
    ["RS", "Runs scored", (line) => line.runs_scored],
    ["RA", "Runs allowed", (line) => line.runs_allowed],
    ["Home", "Record at home", (line) => record(line.home)],
    ["Away", "Record on the road", (line) => record(line.away)],
    ["L10", "Last ten games", (line) => record(line.last_ten)],
    ["Strk", "Streak", ({ streak }) => (streak ? `${streak > 0 ? "W" : "L"}${Math.abs(streak)}` : "–")],
  ];
  const columns = $derived(brief ? COLUMNS.slice(0, 3) : COLUMNS);
</script>

<Scroller label="{division.name ?? 'League'} standings">
  <table class="table pinned">
    <thead>
      <tr>
        <th scope="col">{division.name ?? "Team"}</th>
        {#each columns as [heading, meaning] (heading)}<th scope="col">
            <abbr title={meaning}>{heading}</abbr>
          </th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each division.teams as line (line.team_id)}
        {@const team = clubOf(league, line.team_id)}
        <tr class:own={league.viewer.team_ids.includes(team.id)}>
          <th scope="row">
            <a href={leaguePath(league.id, "teams", team.id)}>
              <TeamBadge {team} /><span class="truncate">{team.name}</span>
            </a>
          </th>
          {#each columns as [heading, , value] (heading)}<td>{value(line)}</td>{/each}
        </tr>
      {/each}
    </tbody>
  </table>
</Scroller>

<style>
  tbody th {
    width: 38%;
  }

  a {
    max-width: min(48vw, 14rem);
    color: inherit;
  }

  .own,
  .own a {
    font-weight: 750;
  }
</style>
