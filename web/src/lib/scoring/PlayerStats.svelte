<!-- @component A player's seasons, platoon splits and game log. It fetches them itself. -->
<script lang="ts">
  import type { Career, CareerLine, GameLog } from "@dugout/shared/protocol/statistics";
  import { type Kind, KINDS, lowerIsBetter } from "@dugout/shared/scoring/stat-columns";
  import { api } from "#lib/api.ts";
  import Empty from "#lib/ui/Empty.svelte";
  import Loading from "#lib/ui/Loading.svelte";
  import Problem from "#lib/ui/Problem.svelte";
  import { Task } from "#lib/ui/task.svelte.ts";
  import { ChartColumn } from "lucide";
  import { untrack } from "svelte";
  import { KIND_NAMES, seasonName, SHOWN, sortedRows, type SortOrder, type StatRow } from "./stat-views.ts";
  import StatTable from "./StatTable.svelte";

  let { league_id, player_id }: { league_id: string; player_id: string } = $props();

  const GAME_COLUMNS = {
    batting: ["ab", "r", "h", "rbi", "hr", "bb", "so", "2b", "3b", "sb", "cs"],
    pitching: ["outs", "h", "r", "er", "bb", "so", "hr", "w", "l", "sv", "hld", "bs"],
  };
  const SPLIT_NAMES = { vs_l: "vs left", vs_r: "vs right" };
  const day = new Intl.DateTimeFormat("en", { month: "short", day: "numeric" });

  const path = $derived(`/leagues/${encodeURIComponent(league_id)}/stats/players/${encodeURIComponent(player_id)}`);
  let task = $state(new Task());
  let record = $state.raw<{ career: Career; log: GameLog } | null>(null);

  /** By a table's title. Without one, its rows stand as they came. */
  let sorts = $state<Record<string, SortOrder | undefined>>({});

  /** The next page of the log or, with `whole`, all that is left of it. */
  const load = (whole = false) =>
    task.run(async () => {
      const asked = path;
      do {
        const shown = record;
        const [career, page] = await Promise.all([
          shown?.career ?? api<Career>(asked),
          api<GameLog>(`${asked}/games`, { query: { limit: whole ? 500 : 20, cursor: shown?.log.next } }),
        ]);
        if (asked !== path) return;
        record = { career, log: { ...page, games: [...(shown?.log.games ?? []), ...page.games] } };
      } while (whole && record.log.next);
    });

  /** The best come first, and a second tap turns the order round. The first column's heading undoes the sort. */
  async function sort({ title, kind, heading }: (typeof tables)[number], by: string) {
    // His best game may be one that has not been fetched.
    if (heading === "Game" && by !== "name" && record?.log.next) {
      await load(true);
      if (record?.log.next) return;
    }
    const now = sorts[title];
    const ascending = now?.by === by ? now.order === "desc" : lowerIsBetter(kind, by);
    sorts[title] = by === "name" ? undefined : { by, order: ascending ? "asc" : "desc" };
  }

  $effect(() => {
    void path;
    untrack(() => {
      [task, record, sorts] = [new Task(), null, {}];
      load();
    });
  });

  const seasonRow = (line: CareerLine): StatRow => ({
    label: seasonName(line),
    aside: [line.team, line.position, line.split && SPLIT_NAMES[line.split]].filter(Boolean).join(" · "),
    stats: line.stats,
  });

  function gameRows(kind: Exclude<Kind, "fielding">): StatRow[] {
    return (record?.log.games ?? []).flatMap((game) => {
      const stats = game[kind];
      if (!stats) return [];
      const label = `${day.format(game.played_at)} ${game.side === "home" ? "vs" : "at"} ${game.opponent_code}`;
      const aside = `${game.won ? "Won" : "Lost"} ${game.runs_for}–${game.runs_against}`;
      return { label, aside, href: `/games/${game.game_id}/box`, stats };
    });
  }

  const tables = $derived.by(() => {
    if (!record) return [];
    const { career } = record;
    // A pitcher's own figures come before his batting.
    const pitches = (career.pitching[0]?.stats.bf ?? 0) > (career.batting[0]?.stats.pa ?? 0);
    const kinds: readonly Kind[] = pitches ? ["pitching", "batting", "fielding"] : KINDS;
    return kinds
      .flatMap((kind) => {
        const lines = (split: boolean) => career[kind].filter((line) => Boolean(line.split) === split).map(seasonRow);
        const totals = { kind, title: KIND_NAMES[kind], heading: "Season", columns: SHOWN[kind], rows: lines(false) };
        if (kind === "fielding") return totals;
        return [
          totals,
          { kind, title: `${KIND_NAMES[kind]} splits`, heading: "Season", columns: SHOWN.split, rows: lines(true) },
          {
            kind,
            title: `${KIND_NAMES[kind]} log`,
            heading: "Game",
            columns: GAME_COLUMNS[kind],
            rows: gameRows(kind),
          },
        ];
      })
      .filter(({ rows }) => rows.length > 0);
  });
</script>

{#each tables as table (table.title)}
  {@const { title, heading, columns, rows } = table}
  {@const sorted = sorts[title]}
  <section class="stack">
    <h3>{title}</h3>
    <StatTable
      label={title}
      {heading}
      stats={columns}
      rows={sorted ? sortedRows(rows, sorted) : rows}
      sorter={(by) =>
        rows.length > 1 || record?.log.next
          ? { order: sorted?.by === by ? sorted.order : undefined, onclick: () => sort(table, by) }
          : undefined}
    />
  </section>
{:else}
  {#if record}
    <Empty title="No statistics yet" icon={ChartColumn}>They begin with the first game that he finishes.</Empty>
  {:else if !task.problem}
    <Loading label="Loading statistics" />
  {/if}
{/each}
<Problem message={task.problem} retry={() => load()} />
{#if record?.log.next}<button class="button" type="button" disabled={task.busy} onclick={() => load()}>
    Earlier games
  </button>{/if}
