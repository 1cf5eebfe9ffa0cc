<!-- @component Starts a scheduled game, or takes a seat in one. It asks only what the league leaves open. -->
<script lang="ts">
  import { otherSide } from "@dugout/shared/game/baseball";
  import type { Fixture, FixtureGame, LeagueHome } from "@dugout/shared/protocol/season";
  import { goto } from "$app/navigation";
  import { api } from "#lib/api.ts";
  import { RESOLUTIONS } from "#lib/lobby/terms.ts";
  import { ensureSignedIn } from "#lib/site/sign-in.svelte.ts";
  import Choice from "#lib/ui/Choice.svelte";
  import Problem from "#lib/ui/Problem.svelte";
  import Sheet from "#lib/ui/Sheet.svelte";
  import { Task } from "#lib/ui/task.svelte.ts";
  import ClockField from "#lib/lobby/ClockField.svelte";
  import { untrack } from "svelte";
  import { matchup, sidesFor } from "./fixtures.ts";
  import { clubOf, leaguePath } from "./league.ts";

  let { league, fixture, onclose }: { league: LeagueHome; fixture: Fixture; onclose: () => void } = $props();

  const OPPONENTS = [
    { value: "human", label: "A person", hint: "The seat stays open for whoever joins from the schedule." },
    { value: "computer", label: "The computer" },
  ];

  const { game } = $derived(fixture);
  const allowed = $derived(sidesFor(league, fixture));
  const vacant = $derived(allowed.filter((side) => !game?.[side].manager));
  const sides = $derived(vacant.length ? vacant : allowed);
  const resolutions = $derived(RESOLUTIONS.filter(({ value }) => league.rules.resolutions.includes(value)));

  let seat = $state(untrack(() => sides.at(-1) ?? "home"));
  let opponent = $state("human");
  let resolution = $state(untrack(() => league.rules.resolutions[0]));
  let clock_minutes = $state<number | null>(null);
  const rival = $derived(clubOf(league, fixture[`${otherSide(seat)}_team_id`]));
  const task = new Task();

  async function play() {
    const body = { seat, opponent: rival.managers.length ? "human" : opponent, resolution, clock_minutes };
    const path = leaguePath(league.id, "schedule", fixture.id, "play");
    if (await ensureSignedIn()) await goto(`/games/${(await api<FixtureGame>(path, { body })).id}`);
  }
</script>

<Sheet open title={matchup(league, fixture)} {onclose}>
  {#if sides.length > 1}
    {@const options = sides.map((value) => ({ value, label: clubOf(league, fixture[`${value}_team_id`]).name }))}
    <Choice label="You manage" {options} bind:value={seat} />
  {:else}
    <p>You manage <b>{clubOf(league, fixture[`${seat}_team_id`]).name}</b>.</p>
  {/if}
  {#if game?.[seat].manager}
    <p class="muted">{game[seat].manager} has that seat now, and can take it back from the schedule.</p>
  {:else if !game}
    {#if rival.managers[0]}
      <p class="muted">{rival.managers[0].name} is seated for {rival.name}, and will find the game waiting.</p>
    {:else}
      <Choice label="Who manages {rival.name}" options={OPPONENTS} bind:value={opponent} />
    {/if}
    {#if resolutions.length > 1}<Choice label="Reading the cards" options={resolutions} bind:value={resolution} />{/if}
    <ClockField bind:minutes={clock_minutes} />
  {/if}
  <Problem message={task.problem} />
  {#snippet footer()}
    <button class="button primary large wide" type="button" disabled={task.busy} onclick={() => task.run(play)}>
      {game ? "Take the seat" : "Start the game"}
    </button>
  {/snippet}
</Sheet>
