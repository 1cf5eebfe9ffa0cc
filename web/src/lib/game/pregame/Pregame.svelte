<!-- @component Before the first pitch: the invite, the lineup, and who is still awaited. -->
<script lang="ts">
  import { SIDES } from "@dugout/shared/game/baseball";
  import { findParticipant } from "@dugout/shared/game/setup";
  import Invite from "#lib/lobby/Invite.svelte";
  import TeamBadge from "#lib/ui/TeamBadge.svelte";
  import Clock from "../dock/Clock.svelte";
  import type { Table } from "../table.svelte.ts";
  import LineupEditor from "./LineupEditor.svelte";

  let { table }: { table: Table } = $props();
  const { game, seat, prompt, sync } = $derived(table);
  const seatIsOpen = $derived(SIDES.some((side) => !game.managers[side]));
</script>

<div class="stack">
  {#if sync.invite_code && seatIsOpen}
    <div class="invite stack">
      <Invite game_id={game.setup.id} code={sync.invite_code} />
      <p class="small">Send it to your opponent. The first to accept takes the other seat.</p>
    </div>
  {/if}
  {#if sync.deadline}<p><Clock deadline={sync.deadline} /></p>{/if}

  {#if seat && prompt?.suggested?.type === "submit_lineup"}
    <LineupEditor {table} side={seat} lineup={prompt.suggested.lineup} />
  {:else}
    <h2>{seatIsOpen ? "Waiting for a second manager" : "Waiting for the lineups"}</h2>
    <ul class="panel list">
      {#each SIDES as side (side)}
        {@const team = game.setup.teams[side]}
        {@const starter = team.starter ? findParticipant(team, team.starter) : undefined}
        <li class="item">
          <TeamBadge {team} large />
          <span class="what">
            <b class="truncate">{team.name}</b>
            <span class="muted small truncate">{game.managers[side]?.name ?? "Open seat"}</span>
            {#if starter}<span class="muted small truncate">{starter.name} to start</span>{/if}
          </span>
          <span class="badge" class:good={game.submitted[side]}>
            {game.submitted[side] ? "Lineup in" : "No lineup yet"}
          </span>
        </li>
      {/each}
    </ul>
    <p class="muted small">The game starts by itself once both lineups are in. Each stays hidden until then.</p>
  {/if}
</div>

<style>
  .invite {
    --gap: 6px;
    padding: 12px;
    border-radius: var(--radius-large);
    background: var(--accent-soft);
  }
</style>
