<script lang="ts">
  import { batControl, control, gloves, legs, stamina } from "#lib/game/player-ratings.ts";
  import Portrait from "#lib/game/Portrait.svelte";
  import Injuries from "#lib/league/Injuries.svelte";
  import InjurySheet from "#lib/league/InjurySheet.svelte";
  import { activeInjury, clubOf, leaguePath, LIST_NAMES } from "#lib/league/league.ts";
  import Moves from "#lib/league/Moves.svelte";
  import MoveSheet from "#lib/league/MoveSheet.svelte";
  import PlayerCards from "#lib/league/PlayerCards.svelte";
  import PlayerStats from "#lib/scoring/PlayerStats.svelte";
  import Meta from "#lib/ui/Meta.svelte";
  import { teamStyle } from "#lib/ui/team-color.ts";

  let { data } = $props();
  const { league, profile, transactions } = $derived(data);
  const { player, teams, injuries } = $derived(profile);
  const color = $derived(teams[0] && clubOf(league, teams[0].id).color);
  const hurt = $derived(activeInjury(league, injuries));
  let sheet = $state<"injury" | "move">();

  const HANDS = { L: "left", R: "right", S: "both" };
  const facts = $derived([
    player.positions?.join(" "),
    player.bats && `bats ${HANDS[player.bats]}`,
    player.throws && `throws ${HANDS[player.throws]}`,
  ]);
  const ratings = $derived(
    Object.entries({
      Endurance: stamina(player),
      Control: control(player),
      Fielding: player.fielding ? gloves(player) : [],
      Legs: legs(player),
      Bat: [
        ...batControl(player),
        ...(player.weak_power ?? []).map((hand) => `weak power vs ${hand}`),
        ...(player.batting_code && !player.batting ? [player.batting_code] : []),
      ],
      Injury: player.injury_rating ? [player.injury_rating] : [],
    }).filter(([, values]) => values.length),
  );
</script>

<Meta title="{player.name}, {league.name}" />

<section class="stack">
  <div class="who" style={teamStyle(color)}>
    <Portrait {player} />
    <div>
      <h2>{player.name}</h2>
      <p class="muted small">{facts.filter(Boolean).join(" · ")}</p>
    </div>
  </div>
  <div class="row" style:--gap="4px 12px">
    {#each teams as { id, status } (id)}
      <a class="link" href={leaguePath(league.id, "teams", id)}>{clubOf(league, id).name}</a>
      {#if status !== "active"}<span class="badge">{LIST_NAMES[status]}</span>{/if}
    {:else}
      <span class="badge">Free agent</span>
    {/each}
    {#if hurt}<span class="badge bad">Out until {hurt.returns}</span>{/if}
    {#if profile.may_keep_records && !league.service}
      <button class="button" type="button" onclick={() => (sheet = "move")}>Move him</button>
    {/if}
  </div>
  {#if ratings.length}
    <dl class="panel">
      {#each ratings as [name, values] (name)}
        <dt class="muted">{name}</dt>
        <dd class="num">{values.join(" · ")}</dd>
      {/each}
    </dl>
  {/if}
</section>

<PlayerCards {player} {color} />

<section class="stack">
  <h2>Statistics</h2>
  <PlayerStats league_id={league.id} player_id={player.id} />
</section>

<section class="stack">
  <div class="row spread">
    <h2>Injuries</h2>
    <button class="button" type="button" onclick={() => (sheet = "injury")}>Roll for an injury</button>
  </div>
  {#key player.id}<Injuries {league} {injuries} history />{/key}
  {#if injuries.length === 0}<p class="muted">He has never been hurt.</p>{/if}
</section>

{#if transactions.length}
  <section class="stack">
    <h2>Transactions</h2>
    <Moves {league} {transactions} />
  </section>
{/if}

{#if sheet === "injury"}<InjurySheet {league} playerId={player.id} onclose={() => (sheet = undefined)} />{/if}
{#if sheet === "move"}<MoveSheet {league} {profile} onclose={() => (sheet = undefined)} />{/if}

<style>
  .who {
    --portrait: 64px;
    display: flex;
    align-items: center;
    gap: 14px;
    overflow-wrap: anywhere;
  }

  dl {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 6px 16px;
    font-size: 0.925rem;
  }
</style>
