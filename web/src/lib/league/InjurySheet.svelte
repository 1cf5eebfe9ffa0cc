<!-- @component Rolls for an injury, which anyone may do, and records it. Without a player it first asks which. -->
<script lang="ts">
  import { counted } from "@dugout/shared/client/counted";
  import { GAMES_PER_WEEK, formatDate, injuryDates } from "@dugout/shared/league/calendar";
  import type { InjuryOffer, InjuryRoll, NewInjury, SavedInjury } from "@dugout/shared/protocol/injuries";
  import type { PlayerProfile } from "@dugout/shared/protocol/players";
  import type { LeagueHome } from "@dugout/shared/protocol/season";
  import { refreshAll } from "$app/navigation";
  import { api } from "#lib/api.ts";
  import Dice from "#lib/game/Dice.svelte";
  import Choice from "#lib/ui/Choice.svelte";
  import Loading from "#lib/ui/Loading.svelte";
  import Problem from "#lib/ui/Problem.svelte";
  import Sheet from "#lib/ui/Sheet.svelte";
  import { Task } from "#lib/ui/task.svelte.ts";
  import { onMount, untrack } from "svelte";
  import { activeInjury, leaguePath } from "./league.ts";
  import PlayerSearch from "./PlayerSearch.svelte";

  interface Props {
    league: LeagueHome;
    playerId?: string;
    /** Rolled already, in a game. */
    offer?: InjuryOffer;
    onclose: (saved?: SavedInjury) => void;
  }

  let { league, playerId, offer, onclose }: Props = $props();

  const GAMES = Array.from({ length: GAMES_PER_WEEK }, (_, index) => ({ value: index + 1, label: `${index + 1}` }));
  const task = new Task();
  let profile = $state.raw<PlayerProfile>();
  let rating = $state("");
  let rolls = $state.raw<InjuryRoll[]>([]);
  const hurt = $state(
    untrack(() => ({ week: league.week || 1, game: 1, ...offer?.hurt, games: offer?.games ?? null })),
  );

  const roll = $derived(rolls.at(-1));
  const active = $derived(activeInjury(league, profile?.injuries ?? []));
  const mayRecord = $derived(profile?.may_keep_records && !active);
  const back = $derived(
    hurt.week >= 1 && hurt.games && hurt.games >= 1 ? formatDate(injuryDates(hurt, hurt.games).back) : null,
  );

  const choose = (id: string) =>
    task.run(async () => {
      profile = await api<PlayerProfile>(leaguePath(league.id, "players", id));
      rating = profile.player.injury_rating ?? "";
    });

  onMount(() => void (playerId && choose(playerId)));

  function submit(work: (player_id: string) => Promise<void>) {
    return (event: Event) => {
      event.preventDefault();
      task.run(async () => profile && work(profile.player.id));
    };
  }

  const throwDice = submit(async (player_id) => {
    const made = await api<InjuryRoll>(leaguePath(league.id, "injuries", "roll"), { body: { player_id, rating } });
    rolls = [...rolls, made];
    hurt.games = typeof made.result === "number" ? made.result : null;
  });

  const record = submit(async (player_id) => {
    const body: NewInjury = { ...hurt, games: hurt.games ?? 0, player_id, game_id: offer?.game_id };
    const saved = await api<SavedInjury>(leaguePath(league.id, "injuries"), { body });
    await refreshAll();
    onclose(saved);
  });

  function reading({ result }: InjuryRoll): string {
    if (typeof result === "number") return `Out for ${counted(result, "game")}`;
    return result === "OK" ? "He is fine" : "Out for the rest of this game; a pitcher is tired instead";
  }
</script>

<Sheet open title={profile?.player.name ?? "Who is hurt?"} onclose={() => onclose()}>
  {#if profile}
    {#if !offer}
      <form class="roll" onsubmit={throwDice}>
        <label class="field">
          Injury rating <input required placeholder="4p50" autocapitalize="off" bind:value={rating} />
        </label>
        <button class="button" class:primary={!roll} disabled={task.busy}>Roll</button>
      </form>
      <div class="row result" role="status">
        {#if roll}
          <Dice roll={{ n: 3 * rolls.length, kind: "injury", dice: roll.dice }} tumble />
          <b>{reading(roll)}</b>
        {:else}
          <span class="muted small">The first digit is the games that he has played in this series.</span>
        {/if}
      </div>
    {/if}
    {#if mayRecord}
      <form class="stack" onsubmit={record}>
        <div class="grid" style:--min="7rem">
          <label class="field">
            Games missed <input type="number" inputmode="numeric" min="1" max="200" required bind:value={hurt.games} />
          </label>
          <label class="field">
            Hurt in week <input type="number" inputmode="numeric" min="1" max="200" required bind:value={hurt.week} />
          </label>
        </div>
        <Choice label="Hurt in game" options={GAMES} bind:value={hurt.game} />
        <button class="button primary large" disabled={task.busy || !back}>
          {back ? `Record it: back in ${back}` : "Record it"}
        </button>
      </form>
    {:else if active}
      <p class="notice warn">
        He is already out until {active.returns}. That injury must be cleared before another is recorded.
      </p>
    {:else}
      <p class="notice">Only his team's managers and the commissioners can record an injury.</p>
    {/if}
  {:else if !playerId}
    <!-- It keeps its height, so the field stays put while the matches change. -->
    <div class="stack" style:min-height="80dvh"><PlayerSearch {league} onpick={({ id }) => choose(id)} /></div>
  {:else if !task.problem}
    <Loading />
  {/if}
  <Problem message={task.problem} />
</Sheet>

<style>
  .roll {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 7rem;
    align-items: end;
    gap: 12px;
  }

  .result {
    --die: 34px;
    min-height: var(--tap);
  }
</style>
