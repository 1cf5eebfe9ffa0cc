<!-- @component A player with the ratings that matter for the job, and his platoon edge against the man he would face. -->
<script lang="ts">
  import { onBaseAllowed, onBaseRate } from "@dugout/shared/cards/on-base";
  import { battingHand, throwingHand } from "@dugout/shared/game/ratings";
  import type { Participant } from "@dugout/shared/game/setup";
  import { batControl, control, gloves, legs, rate, stamina } from "../player-ratings.ts";

  interface Props {
    player: Participant;
    job: "bat" | "run" | "field" | "pitch";
    facing?: Participant | null;
    /** Where he plays. It keeps his ratings to one line, with that position's first. */
    at?: string;
  }

  let { player, job, facing = null, at }: Props = $props();

  const playsAt = (glove: string) => Number(glove.split(" ")[0] === at);
  const pitches = $derived(job === "pitch");
  const hand = $derived(pitches ? player.throws : player.bats);
  const vs = $derived(facing ? (pitches ? battingHand(facing, player) : throwingHand(facing)) : undefined);
  /** A batter does better against the opposite hand, and a pitcher against the same one. */
  const edge = $derived(hand && vs && job !== "run" && (pitches ? hand === vs : hand !== vs));
  const onBase = $derived(
    pitches ? player.pitching && onBaseAllowed(player, vs) : player.batting && onBaseRate(player, vs),
  );
  const ratings = $derived(
    {
      bat: [...gloves(player), ...batControl(player)],
      run: [...legs(player), ...gloves(player)],
      field: gloves(player).toSorted((one, other) => playsAt(other) - playsAt(one)),
      pitch: [...stamina(player), ...control(player)],
    }[job],
  );
</script>

<span class="player">
  <span class="who">
    <b class="truncate">{player.name}</b>
    {#if hand}<span class="muted">{hand}</span>{/if}
    {#if edge}<span class="badge good" title="He has the platoon edge">Edge</span>{/if}
  </span>
  <span class="muted num" class:truncate={at}>{ratings.join(" · ")}</span>
  {#if onBase !== undefined}
    <span class="rate num" title="The share of rolls on his card that put the batter on base">
      {rate(onBase)}<small class="muted">{vs ? `vs ${vs}` : "on base"}</small>
    </span>
  {/if}
</span>

<style>
  .player {
    display: grid;
    flex: 1;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: center;
    min-width: 0;
    column-gap: 6px;
    font-size: 0.75rem;
    line-height: 1.3;
    text-align: start;
  }

  .who {
    display: flex;
    align-items: center;
    gap: 6px;
  }

  b {
    font-size: 0.9rem;
  }

  .badge {
    padding: 0 6px;
    font-size: 0.68rem;
  }

  .rate {
    display: grid;
    grid-area: 1 / 2 / span 2;
    font-size: 0.85rem;
    font-weight: 600;
    text-align: end;
  }

  small {
    font-size: 0.68rem;
    font-weight: 400;
  }
</style>
