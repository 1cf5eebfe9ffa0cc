<!-- @component The field of a game. It fills its parent, which must have a height. With `play`, the ball and the runners act it out. -->
<script lang="ts">
  import { inProgress, situationInWords } from "@dugout/shared/client/situation";
  import { BASES, battingSide, fieldingSide, isOutfield, isPosition, runnerOn } from "@dugout/shared/game/baseball";
  import type { PlayEvent } from "@dugout/shared/game/event";
  import { endsPlateAppearance } from "@dugout/shared/game/play";
  import { participant } from "@dugout/shared/game/setup";
  import type { Game } from "@dugout/shared/game/state";
  import { surname } from "@dugout/shared/scoring/names";
  import { teamStyle } from "#lib/ui/team-color.ts";
  import { fly, run, stepIn } from "./field/animate.ts";
  import { baseSpot, fielderSpot, MOUND, type Spot } from "./field/ballpark.ts";
  import Grounds from "./field/Grounds.svelte";
  import Token from "./field/Token.svelte";
  import { matchupOf } from "./matchup.ts";

  /** `play.before` is the game just before that play. Pass the same object until the next one. */
  let { game, play = null }: { game: Game; play?: { event: PlayEvent; before: Game } | null } = $props();

  const { setup } = $derived(game);
  const live = $derived(inProgress(game));
  const club = $derived(game.clubs[fieldingSide(game)]);
  const matchup = $derived(live ? matchupOf(game) : null);
  const pull = $derived(matchup?.bats === "L" ? 1 : -1);
  const box: Spot = $derived([50 + pull * 6.5, 82]);
  const batterId = $derived(matchup?.batter.id);

  const movers = $derived(
    play?.event.moves.flatMap((move) => {
      const id = move.from === 0 ? play.event.batter : runnerOn(play.before.bases, move.from);
      return id ? [{ id, motion: run(play.event, move) }] : [];
    }) ?? [],
  );
  const onBase = (id: string) => live && game.bases.includes(id);
  const label = $derived(
    [
      situationInWords(game),
      ...BASES.flatMap((base) => {
        const id = live && runnerOn(game.bases, base);
        return id ? [`${participant(setup, id).name} on base ${base}`] : [];
      }),
    ].join(". "),
  );
</script>

<div class="park" role="img" aria-label="The field. {label}.">
  <Grounds />

  <div class="side" style={teamStyle(setup.teams[fieldingSide(game)].color)}>
    {#each live ? club.slots : [] as { player, position } (player)}
      {#if isPosition(position) && position !== "P"}
        {@const man = participant(setup, player)}
        {@const spot = fielderSpot(position, club.defense, pull)}
        {#if position === "C"}
          <Token player={man} {spot} />
        {:else}
          <Token player={man} {spot} look="dot" caption={surname(man.name)} above={!isOutfield(position)} />
        {/if}
      {/if}
    {/each}
    {#if matchup?.pitcher}<Token player={matchup.pitcher} spot={MOUND} />{/if}
  </div>

  <div class="side" style={teamStyle(setup.teams[battingSide(game)].color)}>
    {#each live ? BASES : [] as base (base)}
      {@const id = runnerOn(game.bases, base)}
      {#if id}
        {@const man = participant(setup, id)}
        {@const motion = movers.find((mover) => mover.id === id)?.motion}
        {@const held = club.defense.hold_runners.includes(base)}
        <Token player={man} spot={baseSpot(base)} look="runner" caption={surname(man.name)} {held} {motion} />
      {/if}
    {/each}
    {#key batterId}
      {#if matchup}
        {@const follows = play && endsPlateAppearance(play.event.result)}
        <Token player={matchup.batter} spot={box} motion={follows ? stepIn : undefined} />
      {/if}
    {/key}
  </div>

  {#if play}
    <div class="side" style={teamStyle(setup.teams[battingSide(play.event)].color)}>
      {#each movers as { id, motion } (id)}
        {#if !onBase(id)}<Token player={participant(setup, id)} spot={box} gone {motion} />{/if}
      {/each}
      <div class="ball" {@attach fly(play.event)}></div>
    </div>
  {/if}
</div>

<style>
  .park {
    position: relative;
    height: 100%;
    overflow: hidden;
    container-type: size;
  }

  .side {
    --portrait: clamp(24px, min(9cqw, 11.5cqh), 46px);
    position: absolute;
    inset: 0;
    font-size: clamp(9.5px, min(2.7cqw, 3.8cqh), 13px);
  }

  .ball {
    position: absolute;
    width: 0.85em;
    height: 0.85em;
    border-radius: 50%;
    background: #fff;
    box-shadow: 0 2px 3px #0008;
    opacity: 0;
    translate: -50% -50%;
  }

  @media (prefers-reduced-motion: reduce) {
    .park {
      --motion: 0;
    }
  }
</style>
