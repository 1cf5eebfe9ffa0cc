<!-- @component A league's name on its colours, like a pennant. -->
<script lang="ts">
  import { counted } from "@dugout/shared/client/counted";
  import type { LeagueSummary } from "@dugout/shared/protocol/leagues";
  import { teamStyle } from "#lib/ui/team-color.ts";
  import { seasonLabel } from "./league.ts";

  let { league, teams, heading }: { league: Omit<LeagueSummary, "teams">; teams: number; heading: "h1" | "h2" } =
    $props();

  const BALLPARK_GREEN = "#1d4d35";
  const BRASS = "#e0b04a";
  const facts = $derived([
    league.season && seasonLabel(league.season),
    league.week && `Week ${league.week}`,
    counted(teams, "team"),
  ]);
</script>

<div style="{teamStyle(league.color ?? BALLPARK_GREEN)}{teamStyle(league.second_color ?? BRASS, 'trim')}">
  <svelte:element this={heading}>{league.name}</svelte:element>
  <p class="small">{facts.filter(Boolean).join(" · ")}</p>
</div>

<style>
  div {
    position: relative;
    display: grid;
    gap: 2px;
    padding: 12px 72px 12px 16px;
    overflow: hidden;
    border-radius: var(--radius-large);
    background: var(--team);
    color: var(--on-team);
    overflow-wrap: anywhere;
  }

  div > :first-child {
    font-size: clamp(1.25rem, 4.5vw, 1.9rem);
  }

  div::after {
    content: "";
    position: absolute;
    inset: 0 26px 0 auto;
    width: 34px;
    border-inline: 11px solid var(--trim);
    transform: skewX(-16deg);
  }
</style>
