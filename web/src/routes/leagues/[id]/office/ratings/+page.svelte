<script lang="ts">
  import { counted } from "@dugout/shared/client/counted";
  import type { RowOutcome } from "@dugout/shared/protocol/sheets";
  import { planRatings } from "@dugout/shared/sheets/ratings/plan";
  import { readRatings, type SheetPlayer } from "@dugout/shared/sheets/ratings/read-ratings";
  import Card from "#lib/game/Card.svelte";
  import { leaguePath } from "#lib/league/league.ts";
  import Report from "#lib/league/office/Report.svelte";
  import SaveBar from "#lib/league/office/SaveBar.svelte";
  import SheetPicker from "#lib/league/office/SheetPicker.svelte";
  import { Upload } from "#lib/league/office/upload.svelte.ts";
  import Choice from "#lib/ui/Choice.svelte";
  import Problem from "#lib/ui/Problem.svelte";
  import Sheet from "#lib/ui/Sheet.svelte";

  let { data } = $props();

  const EXISTING = [
    { value: "update", label: "Update it" },
    { value: "skip", label: "Skip him" },
  ] as const;

  const upload = new Upload(() => data.league.id, readRatings);
  const { read, saved, task } = $derived(upload);
  let existing = $state<"update" | "skip">("update");
  // Choices belong to one file's rows, so they start afresh with each.
  let chosen = $derived<Record<number, string> | undefined>(read && {});
  let shown = $state.raw<SheetPlayer>();

  const plan = $derived(read && planRatings(read.sheet, read.players, { existing, chosen }));
  const byRow = $derived(new Map(read?.sheet.players.map((player) => [player.row, player])));

  const save = () => upload.save("ratings", { kind: read?.sheet.kind, cards: plan?.cards });

  const SCORE_NAMES: Record<string, string> = { vs_l: "vL", vs_r: "vR", total: "total" };
  const summary = ({ hand, positions, steal_grade, scores }: SheetPlayer) =>
    [hand, positions.join("/"), steal_grade && `steals ${steal_grade}`]
      .concat(Object.entries(scores).map(([name, score]) => `${SCORE_NAMES[name]} ${Math.round(score)}`))
      .filter(Boolean)
      .join(" · ");
</script>

{#snippet more({ row, candidates, status }: RowOutcome)}
  {@const player = byRow.get(row)}
  {#if candidates.length && !saved}
    <label class="field">
      Who is row {row}?
      <select
        value=""
        disabled={task.busy}
        onchange={({ currentTarget }) => (chosen = { ...chosen, [row]: currentTarget.value })}
      >
        <option value="">Nobody: leave it out</option>
        {#each candidates as { id, name, team } (id)}<option value={id}>
            {name}, {team ?? "free agent"} ({id})
          </option>{/each}
      </select>
    </label>
  {:else if player && status === "imported"}
    <div class="row spread">
      <span class="muted small">{summary(player)}</span>
      {#if player.totals}<button class="button small" type="button" onclick={() => (shown = player)}>
          Estimated card
        </button>{/if}
    </div>
  {/if}
{/snippet}

<h2>Import ratings</h2>
<p class="muted">
  A sheet of hitters or of pitchers. Each row is matched by <code>player_id</code> or by name, and gives the player his ratings
  and an estimated card that keeps the sheet's totals.
</p>
<SheetPicker {upload} />

{#if read && plan}
  {#if read.players.length === 0}
    <p class="notice warn">
      This league has no players yet.
      {#if !data.league.service}
        <a href={leaguePath(data.league.id, "office", "rosters")}>Load the rosters</a> first: this sheet will do, if it has
        a team column.
      {/if}
    </p>
  {/if}
  {#if !saved}
    <fieldset disabled={task.busy}>
      <Choice label="If a player already has a card" options={EXISTING} bind:value={existing} />
    </fieldset>
  {/if}
  <Report report={plan.report} {saved} {more} />
  <SaveBar>
    <Problem message={task.problem} />
    {#if saved}
      <p class="notice good" role="status">
        Saved the ratings of {counted(plan.cards.length, "player")}. New games use them.
      </p>
    {:else}
      <button class="button primary large" type="button" disabled={task.busy || plan.cards.length === 0} onclick={save}>
        {task.busy ? "Saving…" : `Save ${counted(plan.cards.length, read.sheet.kind.slice(0, -1))}`}
      </button>
    {/if}
  </SaveBar>
{:else}
  <Problem message={task.problem} />
{/if}

{#if shown}
  {@const player = { ...shown.ratings, name: shown.name }}
  <Sheet open wide title="Estimated card" onclose={() => (shown = undefined)}>
    <div class="grid">
      {#each ["L", "R"] as const as vs (vs)}<Card {player} kind={player.batting ? "batting" : "pitching"} {vs} />{/each}
    </div>
  </Sheet>
{/if}
