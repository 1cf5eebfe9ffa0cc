<!-- @component One week's games between two clubs. Only the next can be started, since its pitchers depend on the last. -->
<script lang="ts">
  import { inningName } from "@dugout/shared/client/situation";
  import { SIDES } from "@dugout/shared/game/baseball";
  import type { Fixture, LeagueHome } from "@dugout/shared/protocol/season";
  import { page } from "$app/state";
  import Icon from "#lib/ui/Icon.svelte";
  import TeamBadge from "#lib/ui/TeamBadge.svelte";
  import { Ellipsis } from "lucide";
  import { entryTo, isPlayed, matchup, sidesFor } from "./fixtures.ts";
  import { clubOf, leaguePath } from "./league.ts";

  interface Props {
    league: LeagueHome;
    games: [Fixture, ...Fixture[]];
    showWeek: boolean;
    onplay: (fixture: Fixture) => void;
    onrule: (fixture: Fixture) => void;
  }

  let { league, games, showWeek, onplay, onrule }: Props = $props();
  const first = $derived(games[0]);
  const clubs = $derived({ away: clubOf(league, first.away_team_id), home: clubOf(league, first.home_team_id) });
  const next = $derived(games.find((game) => !isPlayed(game)));
  const overdue = $derived(next && league.week !== null && first.week < league.week);

  function stage({ game }: Fixture): string {
    if (!game || game.status === "completed") return "Final";
    return game.status === "active" ? inningName(game) : game.status === "paused" ? "Paused" : "Lineups";
  }
</script>

{#snippet score(fixture: Fixture)}
  {@const runs = {
    away: fixture.away_score ?? fixture.game?.away.score ?? 0,
    home: fixture.home_score ?? fixture.game?.home.score ?? 0,
  }}
  {#if isPlayed(fixture) || fixture.game?.started_at}
    {#each SIDES as side (side)}
      <span class="runs num" class:ahead={runs[side] > runs[side === "away" ? "home" : "away"]}>
        {clubs[side].code}
        {runs[side]}
      </span>
    {/each}
  {/if}
  <span class="badge" class:live={stage(fixture) !== "Final"}>{stage(fixture)}</span>
{/snippet}

<section class="panel list" aria-label="{matchup(league, first)}, week {first.week}">
  <header>
    {#if showWeek || overdue || first.season_type !== "regular"}
      <p class="row">
        <span class="eyebrow">Week {first.week}</span>
        {#if first.season_type !== "regular"}<span class="badge">Postseason</span>{/if}
        {#if overdue}<span class="badge warn">Overdue</span>{/if}
      </p>
    {/if}
    {#each SIDES as side (side)}
      <a href={leaguePath(league.id, "teams", clubs[side].id)}>
        <TeamBadge team={clubs[side]} />
        <b class="truncate">
          {#if side === "home"}<span class="muted">at&nbsp;</span>{/if}{clubs[side].name}
        </b>
      </a>
    {/each}
  </header>
  {#each games as fixture, index (fixture.id)}
    {@const name = `Game ${fixture.game_num ?? index + 1}`}
    {@const entry = entryTo(league, fixture, page.data.user)}
    {@const canStart = fixture === next && !fixture.game && sidesFor(league, fixture).length > 0}
    <div class="game">
      <svelte:element this={fixture.game ? "a" : "div"} class="item" href={fixture.game && `/games/${fixture.game.id}`}>
        <span class="number muted small">{name}</span>
        {#if fixture.game || isPlayed(fixture)}{@render score(fixture)}{/if}
      </svelte:element>
      {#if entry || canStart}
        <button
          class="button"
          class:primary={league.viewer.team_ids.includes(clubs.away.id) ||
            league.viewer.team_ids.includes(clubs.home.id)}
          type="button"
          onclick={() => onplay(fixture)}
        >
          {entry ?? "Play"}<span class="sr-only">&nbsp;{name}</span>
        </button>
      {:else if league.service === "sba" && fixture.game?.status === "completed"}
        <a class="link small" href="/games/{fixture.game.id}/result">Result</a>
      {/if}
      {#if league.viewer.commissioner && !(isPlayed(fixture) && (fixture.game || league.service === "sba"))}
        <button class="button icon quiet" type="button" aria-label="Rule on {name}" onclick={() => onrule(fixture)}>
          <Icon icon={Ellipsis} />
        </button>
      {/if}
    </div>
  {/each}
</section>

<style>
  header {
    padding: 6px 16px;
  }

  header p {
    padding-top: 6px;
  }

  header a {
    display: flex;
    align-items: center;
    gap: 10px;
    min-height: var(--tap);
    color: inherit;
    text-decoration: none;
  }

  .game {
    display: flex;
    align-items: center;
    gap: 4px;
    padding-right: 6px;
  }

  .item {
    flex: 1;
    flex-wrap: wrap;
    gap: 0 10px;
    width: 0;
    padding-right: 4px;
  }

  .number {
    min-width: 3.4em;
  }

  .runs {
    color: var(--muted);
    font-size: 0.925rem;
  }

  .ahead {
    color: var(--text);
    font-weight: 700;
  }
</style>
