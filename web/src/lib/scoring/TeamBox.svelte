<!-- @component One side's half of a box score. -->
<script lang="ts">
  import type { Side } from "@dugout/shared/game/baseball";
  import { boxNotes } from "@dugout/shared/scoring/box-notes";
  import type { BoxScore } from "@dugout/shared/scoring/box-score";
  import { fullName } from "@dugout/shared/scoring/names";
  import type { Scorebook } from "@dugout/shared/scoring/scorebook";
  import TeamBadge from "#lib/ui/TeamBadge.svelte";
  import LinesTable from "./LinesTable.svelte";
  import Notes from "./Notes.svelte";

  let { book, box, side }: { book: Scorebook; box: BoxScore; side: Side } = $props();

  const DECISIONS = { w: "W", l: "L", sv: "S", hld: "H", bs: "BS" } as const;

  const { setup } = $derived(book);
  const team = $derived(setup.teams[side]);
  const notes = $derived(boxNotes(book, box, side));

  const batters = $derived(
    box.batting_order[side].map(({ player, starter, positions }) => ({
      id: player,
      name: fullName(setup, player),
      aside: positions.join("-").toLowerCase(),
      mark: notes.footnotes.find((footnote) => footnote.player === player)?.mark,
      substitute: !starter,
      line: box.batting[player],
    })),
  );

  const pitchers = $derived(
    box.pitchers[side].map((id) => {
      const line = box.pitching[id];
      const earned = Object.entries(DECISIONS).filter(([column]) => line?.[column as keyof typeof DECISIONS]);
      return { id, name: fullName(setup, id), aside: earned.map(([, mark]) => mark).join(", "), line };
    }),
  );

  const fielders = $derived(
    [...new Set([...batters, ...pitchers].map(({ id }) => id))].flatMap((id) =>
      Object.entries(box.fielding[id] ?? {}).map(([position, line]) => ({
        id: `${position} ${id}`,
        name: fullName(setup, id),
        aside: position.toLowerCase(),
        line,
      })),
    ),
  );
</script>

<section class="panel flush" aria-label={team.name}>
  <h2><TeamBadge {team} /> {team.name}</h2>
  <LinesTable
    label="{team.name} batting"
    heading="Batting"
    columns={["ab", "r", "h", "rbi", "bb", "so"]}
    rows={batters}
    totals
  />
  <div class="notes">
    {#if notes.footnotes.length > 0}
      <p class="muted">{notes.footnotes.map(({ mark, text }) => `${mark}-${text}`).join(" ")}</p>
    {/if}
    <Notes notes={notes.batting} />
    <Notes notes={notes.fielding} />
  </div>
  <LinesTable
    label="{team.name} pitching"
    heading="Pitching"
    columns={["outs", "h", "r", "er", "bb", "so"]}
    rows={pitchers}
  />
  {#if notes.remarks.length + notes.pitching.length > 0}
    <div class="notes">
      {#if notes.remarks.length > 0}<p class="muted">{notes.remarks.join(" ")}</p>{/if}
      <Notes notes={notes.pitching} />
    </div>
  {/if}
  {#if fielders.length > 0}
    <details>
      <summary>Fielding lines</summary>
      <LinesTable
        label="{team.name} fielding"
        heading="Fielding"
        columns={["outs", "po", "a", "e", "dp"]}
        rows={fielders}
      />
    </details>
  {/if}
</section>

<style>
  h2 {
    display: flex;
    align-items: center;
    gap: 8px;
    padding: 12px 12px 4px;
    font-size: 1.05rem;
  }

  .notes {
    display: grid;
    gap: 4px;
    padding: 8px 12px 12px;
    border-top: 1px solid var(--line);
    font-size: 0.825rem;
  }

  details {
    border-top: 1px solid var(--line);
  }

  summary {
    padding-inline: 12px;
    color: var(--muted);
    font-size: 0.875rem;
    outline-offset: -2px;
  }
</style>
