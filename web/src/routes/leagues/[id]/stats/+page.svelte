<script lang="ts">
  import { POSITIONS } from "@dugout/shared/game/baseball";
  import type { Totals } from "@dugout/shared/protocol/statistics";
  import { isRate, type Kind, KINDS } from "@dugout/shared/scoring/stat-columns";
  import { api } from "#lib/api.ts";
  import LeaderBoards from "#lib/scoring/LeaderBoards.svelte";
  import { KIND_NAMES, seasonName, SHOWN } from "#lib/scoring/stat-views.ts";
  import StatTable from "#lib/scoring/StatTable.svelte";
  import Choice from "#lib/ui/Choice.svelte";
  import Empty from "#lib/ui/Empty.svelte";
  import Meta from "#lib/ui/Meta.svelte";
  import Problem from "#lib/ui/Problem.svelte";
  import { Task } from "#lib/ui/task.svelte.ts";
  import { leaguePath } from "#lib/league/league.ts";
  import { goto } from "$app/navigation";
  import { ChartColumn } from "lucide";
  import type { PageProps } from "./$types";

  let { data, params }: PageProps = $props();

  type Changes = Record<string, string | number | null | undefined>;

  const VIEWS = [
    { value: undefined, label: "Leaders" },
    ...KINDS.map((value) => ({ value, label: KIND_NAMES[value] })),
  ];
  const AFRESH = { split: null, position: null, qualified: null, sort: null, order: null };

  const { path, kind, query, seasons } = $derived(data);
  let list = $derived(data.list);
  const season = $derived(seasons.find((each) => each.season === list.season && each.competition === list.competition));
  const more = new Task();

  function href(changes: Changes): string {
    const wanted: Changes = { view: kind, ...query, ...changes };
    const kept = Object.entries(wanted).filter(([, value]) => value != null && value !== "");
    return `${path}?${new URLSearchParams(kept.map(([name, value]) => [name, `${value}`]))}`;
  }

  const show = (changes: Changes) => goto(href(changes), { replace: true, reset: false });

  function showSeason(index: number) {
    show({ season: seasons[index]?.season, competition: seasons[index]?.competition, team_id: null });
  }

  /** A second tap on a heading turns the order round. */
  const sorterOf = ({ sort, order }: Totals, column: string) => ({
    order: column === sort ? order : undefined,
    href: href({ sort: column, order: column === sort ? (order === "asc" ? "desc" : "asc") : null }),
  });

  async function loadMore(shown: Totals) {
    const page = await api<Totals>(`${path}/${kind}`, { query: { ...query, cursor: shown.next } });
    if (list === shown) list = { ...page, players: [...shown.players, ...page.players] };
  }
</script>

<Meta title="{kind ? KIND_NAMES[kind] : 'Leaders'}{season ? `, ${seasonName(season)}` : ''}" />

{#if seasons.length === 0}
  <Empty title="No statistics yet" icon={ChartColumn}>
    They begin with the league's first finished game. Practice games and private exhibitions do not count.
  </Empty>
{:else}
  <div class="stack">
    <Choice
      label="Statistics"
      hideLabel
      options={VIEWS}
      value={kind}
      onchange={(view: Kind | undefined) => show({ view, ...AFRESH })}
    />
    <div class="grid" style:--min="9rem">
      <label class="field">
        Season
        <select value={season && seasons.indexOf(season)} onchange={(event) => showSeason(+event.currentTarget.value)}>
          {#each seasons as each, index (index)}<option value={index}>{seasonName(each)}</option>{/each}
        </select>
      </label>
      {#if kind}
        <label class="field">
          Team
          <select value={query.team_id ?? ""} onchange={(event) => show({ team_id: event.currentTarget.value })}>
            <option value="">All teams</option>
            {#each season?.teams ?? [] as team (team.id)}<option value={team.id}>{team.name}</option>{/each}
          </select>
        </label>
        {#if kind === "fielding"}
          <label class="field">
            Position
            <select value={query.position ?? ""} onchange={(event) => show({ position: event.currentTarget.value })}>
              <option value="">All positions</option>
              {#each POSITIONS as position (position)}<option>{position}</option>{/each}
            </select>
          </label>
        {:else}
          <label class="field">
            Against
            <select
              value={query.split ?? ""}
              onchange={(event) => show({ split: event.currentTarget.value, sort: null, order: null })}
            >
              <option value="">Everyone</option>
              <option value="vs_l">Left-handers</option>
              <option value="vs_r">Right-handers</option>
            </select>
          </label>
        {/if}
        <label class="check">
          <input
            type="checkbox"
            checked={query.qualified === "true"}
            onchange={(event) => show({ qualified: event.currentTarget.checked ? "true" : null })}
          />
          Qualified only
        </label>
      {/if}
    </div>

    {#if "leaders" in list}
      <LeaderBoards
        league_id={params.id}
        leaders={list.leaders}
        listHref={({ kind: view, stat }) =>
          href({ view, team_id: null, sort: stat, qualified: isRate(stat) ? "true" : null })}
      />
    {:else if kind && list.players.length > 0}
      {@const totals = list}
      <StatTable
        label={KIND_NAMES[kind]}
        heading="Player"
        stats={SHOWN[query.split ? "split" : kind]}
        rows={totals.players.map(({ player_id, name, teams, position, stats }) => ({
          label: name,
          aside: [teams.join("/"), position].filter(Boolean).join(" · "),
          href: leaguePath(params.id, "players", player_id),
          stats,
        }))}
        sorter={(column) => sorterOf(totals, column)}
      />
      <Problem message={more.problem} />
      {#if totals.next}
        <button class="button" type="button" disabled={more.busy} onclick={() => more.run(() => loadMore(totals))}>
          More players
        </button>
      {/if}
    {:else}
      <Empty title="Nobody matches" icon={ChartColumn}>Try another season, or take a filter off.</Empty>
    {/if}
  </div>
{/if}

<style>
  .check {
    align-self: end;
  }
</style>
