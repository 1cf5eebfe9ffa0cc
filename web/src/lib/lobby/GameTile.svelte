<!-- @component A game in a list, as a line of the out-of-town scoreboard. `seat` is the viewer's own. -->
<script lang="ts">
  import { type Side, SIDES } from "@dugout/shared/game/baseball";
  import type { GameSummary } from "@dugout/shared/protocol/games";
  import { inningName } from "@dugout/shared/client/situation";
  import Bases from "#lib/ui/Bases.svelte";
  import { relativeTime } from "#lib/ui/relative-time.ts";
  import TeamBadge from "#lib/ui/TeamBadge.svelte";

  let { game, seat }: { game: GameSummary; seat?: Side } = $props();

  const STAGES = { pending: "Lineups", paused: "Paused", completed: "Final", cancelled: "Cancelled" };
  const seatOpen = $derived(game.status === "pending" && SIDES.some((side) => !game[side].manager));
  const stage = $derived(seatOpen ? "Seat open" : game.status === "active" ? inningName(game) : STAGES[game.status]);
  const myTurn = $derived(!!seat && game.waiting_on.includes(seat));
</script>

<a class="panel" class:mine={myTurn} href="/games/{game.id}">
  <div class="teams">
    {#each SIDES as side (side)}
      {@const team = game[side]}
      <div class="team" class:beaten={game.winner && game.winner !== side}>
        <TeamBadge {team} />
        <span class="who">
          <b class="truncate">{team.name}</b>
          <span class="truncate muted">{side === seat ? "You" : (team.manager ?? "Nobody yet")}</span>
        </span>
        {#if game.started_at}<span class="score num">{team.score}</span>{/if}
      </div>
    {/each}
  </div>
  <div class="state">
    <b>{stage}</b>
    {#if game.status === "active"}<Bases bases={game.bases} /> <span>{game.outs} out</span>{/if}
    <span class="when">
      {#if myTurn}<span class="badge live">Your turn</span>{:else}{relativeTime(game.updated_at)}{/if}
    </span>
  </div>
  {#if game.reason}
    <p class="note">{game.reason}</p>
  {:else if myTurn && game.deadline}
    <p class="note">The computer decides for you {relativeTime(game.deadline)}.</p>
  {/if}
</a>

<style>
  a {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 6px;
    height: 100%;
    padding: 10px 14px 6px 12px;
    color: inherit;
    text-decoration: none;
    transition: border-color var(--quick);
  }

  a:hover {
    border-color: var(--line-strong);
  }

  a.mine {
    border-color: var(--clay);
  }

  .teams {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px;
    padding-bottom: 8px;
    border-bottom: 1px solid var(--line);
  }

  .team {
    display: flex;
    align-items: center;
    gap: 10px;
  }

  .who {
    display: grid;
    flex: 1;
    min-width: 0;
    font-size: 0.8rem;
    line-height: 1.25;
  }

  .who b {
    font-size: 0.925rem;
    font-weight: 600;
  }

  .score {
    font-size: 1.25rem;
    font-weight: 700;
  }

  .beaten {
    color: var(--muted);
  }

  .state {
    display: flex;
    align-items: center;
    gap: 8px;
    min-height: 22px;
    color: var(--muted);
    font-size: 0.8rem;
  }

  .state b {
    color: var(--text);
    font-size: 0.85rem;
  }

  .when {
    margin-left: auto;
  }

  .note {
    padding-bottom: 4px;
    color: var(--muted);
    font-size: 0.8rem;
  }
</style>
