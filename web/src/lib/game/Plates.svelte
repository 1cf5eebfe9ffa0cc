<!-- @component The batter and the pitcher, in the corners of the field. Each opens their cards. -->
<script lang="ts">
  import { battingSide, fieldingSide, type Side } from "@dugout/shared/game/baseball";
  import { endsPlateAppearance, type Result } from "@dugout/shared/game/play";
  import { surname } from "@dugout/shared/scoring/names";
  import { teamStyle } from "#lib/ui/team-color.ts";
  import { matchupOf } from "./matchup.ts";
  import type { Table } from "./table.svelte.ts";

  let { table }: { table: Table } = $props();

  // prettier-ignore
  const MARKS: Partial<Record<Result, string>> = {
    single: "1B", double: "2B", triple: "3B", homerun: "HR", walk: "BB", intentional_walk: "IBB", hit_by_pitch: "HBP",
    strikeout: "K", ground_out: "GO", air_out: "FO", sacrifice_bunt: "SH", fielders_choice: "FC", error: "E", interference: "CI",
  };

  const { game } = $derived(table);
  const matchup = $derived(matchupOf(game));
  const outing = $derived(game.clubs[fieldingSide(game)].outing);
  const today = $derived(
    table.history.plays
      .filter(({ event }) => event.batter === matchup?.batter.id && endsPlateAppearance(event.result))
      .map(({ event }) => MARKS[event.result])
      .join(" "),
  );
</script>

{#snippet plate(side: Side, role: string, name: string, hand: string, detail: string, warning = false)}
  <button
    class:right={side === fieldingSide(game)}
    style={teamStyle(game.setup.teams[side].color)}
    onclick={() => table.open("cards")}
  >
    <span class="sr-only">{role}:</span>
    <b class="truncate">{surname(name)}</b>
    <span class="detail truncate num" class:warning>{hand} · {detail}</span>
  </button>
{/snippet}

{#if matchup}
  {@const side = battingSide(game)}
  {@render plate(side, "At bat", matchup.batter.name, `${matchup.bats}HB`, today || `No. ${game.clubs[side].up + 1}`)}
  {#if matchup.pitcher && outing}
    {@const faced = outing.tired ? "tired" : `${outing.batters} faced`}
    {@render plate(fieldingSide(game), "Pitching", matchup.pitcher.name, `${matchup.throws}HP`, faced, outing.tired)}
  {/if}
{/if}

<style>
  button {
    --focus: #fff;
    position: absolute;
    bottom: 6px;
    left: 6px;
    display: grid;
    align-content: center;
    width: min(31%, 11rem);
    padding: 0 8px;
    border-left: 5px solid var(--team);
    border-radius: 6px;
    background: var(--surface);
    box-shadow: 0 1px 4px #0005;
    line-height: 1.25;
    text-align: start;
  }

  .right {
    right: 6px;
    left: auto;
  }

  b {
    font-size: 0.875rem;
  }

  .detail {
    color: var(--muted);
    font-size: 0.72rem;
  }

  .warning {
    color: var(--danger);
    font-weight: 700;
  }
</style>
