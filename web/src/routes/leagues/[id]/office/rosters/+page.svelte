<script lang="ts">
  import { counted } from "@dugout/shared/client/counted";
  import type { LeagueHome } from "@dugout/shared/protocol/season";
  import { planRosters } from "@dugout/shared/sheets/rosters/plan";
  import { readRosters } from "@dugout/shared/sheets/rosters/read-rosters";
  import { messageOf } from "#lib/api.ts";
  import { leaguePath } from "#lib/league/league.ts";
  import Report from "#lib/league/office/Report.svelte";
  import SaveBar from "#lib/league/office/SaveBar.svelte";
  import SheetPicker from "#lib/league/office/SheetPicker.svelte";
  import { Upload } from "#lib/league/office/upload.svelte.ts";
  import Choice from "#lib/ui/Choice.svelte";
  import Problem from "#lib/ui/Problem.svelte";
  import TeamBadge from "#lib/ui/TeamBadge.svelte";

  let { data } = $props();
  const { league } = $derived(data);

  const UNLISTED = [
    { value: "keep", label: "Keep them" },
    { value: "release", label: "Release them", hint: "A club that the sheet names keeps only the players in it." },
  ] as const;
  const EXAMPLE =
    "Team,Name,Positions,Bats,Throws,Status,Color,Division\nBay Herons,Ada Ruiz,SS/2B,L,R,active,#1f4e8c,East\n";

  const upload = new Upload(() => league.id, readRosters);
  const { read, saved, task } = $derived(upload);
  let unlisted = $state<"keep" | "release">("keep");

  function tryPlan({ teams }: LeagueHome) {
    try {
      return { plan: read && planRosters(read.sheet, { teams, players: read.players }, unlisted) };
    } catch (failure) {
      return { refusal: messageOf(failure) };
    }
  }

  const { plan, refusal } = $derived(tryPlan(league));
  const released = $derived(
    plan?.update.released.map(({ player_id }) => read?.players.find(({ id }) => id === player_id)?.name),
  );

  const save = () => upload.save("rosters", plan?.update);
</script>

<h2>Load teams and rosters</h2>
{#if league.service}
  <p class="notice">This league's service keeps its teams and rosters.</p>
{:else}
  <p class="muted">
    A row for each player, with columns headed Team and Name; see
    <a href="data:text/csv;charset=utf-8,{encodeURIComponent(EXAMPLE)}" download="rosters.csv">an example</a> for the others.
    A ratings sheet with a team column will do.
  </p>
  <SheetPicker {upload} />

  {#if plan}
    {@const { teams, players } = plan.update}
    <ul class="row" style:--gap="8px 16px" aria-label="Teams in the sheet">
      {#each teams as team (team.id)}
        <li class="row small">
          <TeamBadge {team} />
          {team.name === team.code ? "" : team.name}
          {#if !league.teams.some(({ id }) => id === team.id)}<span class="badge good">New</span>{/if}
        </li>
      {/each}
    </ul>
    {#if !saved && read?.players.length}
      <fieldset disabled={task.busy}>
        <Choice label="Players that the sheet leaves out" options={UNLISTED} bind:value={unlisted} />
      </fieldset>
    {/if}
    {#if released?.length}<p class="notice warn">Released: {released.join("; ")}.</p>{/if}
    <Report report={plan.report} {saved} />
    <SaveBar>
      <Problem message={task.problem} />
      {#if saved}
        <p class="notice good" role="status">
          Saved {counted(teams.length, "team")} and {counted(players.length, "player")}. Next,
          <a href={leaguePath(league.id, "office", "ratings")}>import their ratings</a>.
        </p>
      {:else}
        <button class="button primary large" type="button" disabled={task.busy || players.length === 0} onclick={save}>
          Save {counted(teams.length, "team")} and {counted(players.length, "player")}
        </button>
      {/if}
    </SaveBar>
  {:else}
    <Problem message={task.problem ?? refusal} />
  {/if}
{/if}
